import { isElement, native, type Undo, undoAll } from '../../../src/base/index.js';
import {
  dropIfEmpty,
  pageBox,
  probeMatrix,
  styleOf,
  suspendTransitions,
} from '../../../src/dom/index.js';
import { Placement } from '../../../src/drag/index.js';
import {
  AXES,
  type Axis,
  IDENTITY,
  type Matrix,
  NUDGE,
  near,
  ORIGIN,
  type Point,
  perAxis,
} from '../../../src/geometry/index.js';
import { numberOf, type Property, propertyOf, unitOf, withUnit } from './properties.js';
import { transformNamed } from './transform-list.js';

export const TRANSLATIONS = { x: 'translateX', y: 'translateY' } as const;

interface Channel {
  property: Property;
  unit: string;
  /** The direction in which the property translates the element, if it does. */
  moves?: Axis;
  /** The property of an axis that is off stays the page's. */
  isOff: boolean;
}

/** Shows the two values on the target, in the properties that the axes are mapped to. */
export class Surface {
  readonly element?: HTMLElement;
  /** What the two properties hold now. */
  shown: Point;
  readonly #channels: Record<Axis, Channel>;
  readonly #undos: Undo[];
  /** The transform has a share in the element's first position, and must stay as it is. */
  readonly #keepsTransform: boolean;
  /** The engine's own placement translates an element on which `transform` cannot. */
  #standIn?: { placement: Placement; remove: Undo };
  #hasShown = false;

  constructor(target: object, names: Record<Axis, string>, off: Axis[]) {
    const element = isElement(target) ? target : undefined;
    const channelOf = (own: Axis): Channel => {
      const name = names[own];
      const isOff = off.includes(own);
      // A plain object receives only what `mapTo` sends to it.
      const isUnmapped = Object.values<string>(TRANSLATIONS).includes(name);
      const property = propertyOf(element || !isUnmapped ? target : {}, name);
      const translates = (axis: Axis): boolean => transformNamed(name) === TRANSLATIONS[axis];
      const moves = element && !isOff ? AXES.find(translates) : undefined;
      return { property, unit: unitOf(property.read()), moves, isOff };
    };
    this.element = element;
    this.#channels = { x: channelOf('x'), y: channelOf('y') };
    const channels = Object.values(this.#channels);
    this.#undos = channels.map(({ property }) => property.save());
    this.#keepsTransform = channels.some(
      ({ moves, unit }) => moves && (unit !== 'px' || element?.hasAttribute('transform')),
    );
    this.shown = perAxis((axis) => {
      const { moves, property } = this.#channels[axis];
      return moves && this.#keepsTransform ? 0 : numberOf(property.read());
    });
  }

  /** How far the values translate the element, in its own pixels. */
  get translation(): Point {
    const translation = { ...ORIGIN };
    for (const axis of AXES) {
      const { moves } = this.#channels[axis];
      if (moves) translation[moves] = this.shown[axis];
    }
    return translation;
  }

  show(values: Point): void {
    this.shown = values;
    for (const axis of AXES) {
      const { property, unit, moves, isOff } = this.#channels[axis];
      if (!isOff && !(moves && this.#standIn)) property.write(withUnit(values[axis], unit));
      // As in Anime.js, the page finds `translate(x, y)` whichever axes are on.
      else if (isOff && !this.#hasShown && !this.#standIn) property.write(property.read());
    }
    this.#hasShown = true;
    const placement = this.#standIn?.placement;
    if (!placement) return;
    placement.hold({ positioning: 'translate' });
    // Measuring is what makes a placement turn to `left` and `top` for an inline box.
    placement.measure();
    placement.write(this.translation);
    placement.release();
  }

  /** Keeps a transition on `transform` from making the element lag. */
  suspendTransitions(): Undo | undefined {
    const { element } = this;
    const resume = element && suspendTransitions(element);
    if (resume && styleOf(element).transitionProperty !== 'none') {
      const transition = `${styleOf(element).transition}, transform 0s`;
      styleOf(element).setProperty('transition', transition, 'important');
    }
    return resume;
  }

  /** Runs `read` while the target shows (0, 0), with the map from its pixels to the page's. */
  measureAtOrigin(read: (matrix: Matrix) => void): void {
    const { element, shown } = this;
    const resume = this.suspendTransitions();
    this.#standIn?.remove();
    this.#standIn = undefined;
    const matrix = element && probeMatrix(element);
    if (element && (this.#keepsTransform || (matrix && !this.#followsTransform(element)))) {
      const placement = new Placement(element);
      this.#standIn = { placement, remove: placement.mark().restore };
    }
    this.show(ORIGIN);
    read(matrix ?? IDENTITY);
    this.show(shown);
    resume?.();
  }

  /** Not so for an inline box, under a CSS animation, or inside the `rotate` and `scale` properties. */
  #followsTransform(element: HTMLElement): boolean {
    const axis = AXES.find((each) => this.#channels[each].moves);
    if (!axis) return true;
    this.show({ ...ORIGIN, [axis]: NUDGE });
    const nudged = pageBox(element).corner;
    this.show(ORIGIN);
    const { rotate, scale } = getComputedStyle(element);
    return rotate === 'none' && scale === 'none' && !near(pageBox(element).corner, nudged);
  }

  markDisabled(isDisabled: boolean): void {
    if (!this.element) return;
    native(this.element, 'classList').toggle('is-disabled', isDisabled);
    dropIfEmpty(this.element, 'class');
  }

  /** Puts back what the properties held at first. */
  restore(): void {
    this.#standIn?.remove();
    undoAll(this.#undos);
    if (this.element) dropIfEmpty(this.element, 'style');
  }
}

import { attempt, type Undo } from '../../../src/base/index.js';
import { matches, setStyle, styleOf } from '../../../src/dom/index.js';
import { Drag, type Release, readInsets } from '../../../src/drag/index.js';
import { autoScroll, ghost } from '../../../src/features/index.js';
import {
  add,
  distance,
  fromPagePoint,
  lockAxis,
  ORIGIN,
  type Point,
  perAxis,
  subtract,
} from '../../../src/geometry/index.js';
import { CLICK_SLACK, mouseEventOf, type PointerGesture } from '../../../src/input/index.js';
import { roundPoint } from '../shared/numbers.js';
import { Draggables, notify } from './draggables.js';
import { dropAt, hover, hoverAt, type Pointer } from './droppables.js';
import { type EngineOptions, engineOptions } from './engine-options.js';
import { dim, endFade, rememberOpacity, undim } from './fade.js';
import { callOption } from './options.js';
import { snapped } from './snap.js';
import type { Draggable } from './types.js';

const CONTROLS = 'input,select,option,button,textarea';

const tidy = (point: Point): Point => roundPoint(point, 2);

const insetsOf = (element: HTMLElement): Point => tidy(fromPagePoint(readInsets(element)));

export const toDelta = ({ x, y }: Point): [left: number, top: number] => [
  Math.trunc(x) || 0,
  Math.trunc(y) || 0,
];

const pointerOf = ({ pointer }: Drag): Pointer => [pointer.x, pointer.y];

/** Turns the engine's hooks into a draggable's callbacks and effects. */
export class Controller {
  /** The element's `left` and `top` at the engine's offset zero. */
  #home = ORIGIN;
  /** The `left` and `top` that the engine's own revert leads to. */
  #origin = ORIGIN;
  /** The page's own `reverteffect` ran last, and may not have got the element to `delta` yet. */
  #isLeftToPage = false;
  #release?: Release;
  #ghost?: HTMLElement;
  #lower?: Undo;
  /** The pointer when the page stopped the scrolling. A move makes a new point. */
  #scrollStoppedAt?: Point;
  #isTouch = false;
  #snapHasFailed = false;
  #isDestroyed = false;
  readonly #draggable: Draggable;
  readonly #drag: Drag<EngineOptions>;

  constructor(draggable: Draggable) {
    this.#draggable = draggable;
    this.#drag = new Drag(
      draggable.element,
      engineOptions(draggable, () => !this.#isScrollStopped),
      {
        press: (event) => this.#press(event),
        tap: () => this.#deactivate(),
        start: () => this.#start(),
        lifted: () => this.#lifted(),
        constrain: (offset) => this.#steer(offset),
        placed: () => this.#placed(),
        end: (release) => this.#end(release),
      },
      [ghost, autoScroll],
    );
    this.#drag.update();
  }

  /** Of the drag in progress. */
  get #gesture(): PointerGesture {
    return this.#drag.gesture as PointerGesture;
  }

  get #event(): Event {
    return mouseEventOf(this.#gesture.event);
  }

  /** The `left` and `top` of what the user sees moving. */
  position(): Point {
    const { element, offset } = this.#drag;
    return this.#ghost ? tidy(add(this.#home, offset)) : insetsOf(element);
  }

  /** The default `reverteffect`. */
  glideBy(way: Point): void {
    const drag = this.#drag;
    this.#isLeftToPage = false;
    drag.options.duration = 20 * Math.sqrt(Math.abs(way.x) + Math.abs(way.y)) || 1;
    // `delta` is in whole pixels. The engine knows the start exactly, and in the page's own units.
    const isStart = distance(add(this.position(), way), this.#origin) < 2;
    if (isStart && this.#release) this.#release.revert({ animate: true });
    else drag.moveTo(() => add(drag.offset, way), true);
  }

  stopScrolling(): void {
    this.#scrollStoppedAt = this.#drag.gesture?.point;
  }

  get #isScrollStopped(): boolean {
    return !!this.#scrollStoppedAt && this.#scrollStoppedAt === this.#drag.gesture?.point;
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.#drag.destroy();
    this.#deactivate();
    if (this.#draggable.options.endeffect === undim) endFade(this.#drag.element);
  }

  #press(event: PointerEvent): boolean {
    if (matches(event.composedPath()[0] as Element, CONTROLS)) return false;
    this.#isTouch = event.pointerType === 'touch';
    Draggables.activeDraggable = this.#draggable;
    return true;
  }

  #deactivate(): void {
    if (Draggables.activeDraggable === this.#draggable) Draggables.activeDraggable = null;
  }

  #start(): void {
    const draggable = this.#draggable;
    const { element, offset, marks } = this.#drag;
    if (!marks) return;
    // An element that was caught on its way home still belongs there.
    this.#origin = tidy(add(insetsOf(element), subtract(marks[0].offset, offset)));
    if (!this.#isLeftToPage) draggable.delta = toDelta(this.#origin);
    this.#snapHasFailed = false;
    draggable.dragging = true;
    this.#raise();
    if (draggable.options.endeffect === undim) rememberOpacity(element);
    notify('onStart', draggable, this.#event);
    const { options } = draggable;
    // Before a ghost is made, so that it shows the effect too.
    if (options.starteffect !== dim) callOption(options, 'starteffect', element);
  }

  #raise(): void {
    const draggable = this.#draggable;
    const { element, options } = draggable;
    if (!options.zindex) return;
    const level = Number(getComputedStyle(element).zIndex) || 0;
    const undo = setStyle(element, { zIndex: options.zindex });
    draggable.originalZ = level;
    this.#lower = () => {
      undo();
      if (draggable.originalZ !== level) styleOf(element).zIndex = `${draggable.originalZ}`;
    };
  }

  #lifted(): void {
    const { element, body, offset } = this.#drag;
    this.#home = subtract(insetsOf(element), offset);
    this.#ghost = body === element ? undefined : body;
    if (this.#draggable.options.starteffect === dim) dim(body);
  }

  #steer(offset: Point): Point {
    const draggable = this.#draggable;
    const drag = this.#drag;
    const isHeld = (): boolean => drag.state === 'held';
    if (isHeld() && !draggable.options.quiet) hoverAt(pointerOf(drag), drag.element);
    if (isHeld()) notify('onDrag', draggable, this.#event);
    if (!isHeld() || !draggable.options.snap) return offset;
    const wanted = subtract(this.#snap(tidy(add(this.#home, offset))), this.#home);
    const usable = perAxis((axis) => (Number.isFinite(wanted[axis]) ? wanted : drag.offset)[axis]);
    return lockAxis(usable, drag.options.axis, drag.offset);
  }

  /** A snap function that fails holds the element still, and is reported once a drag. */
  #snap(position: Point): Point {
    try {
      return snapped(position, this.#draggable);
    } catch (error) {
      if (!this.#snapHasFailed) reportError(error);
      this.#snapHasFailed = true;
      return { x: Number.NaN, y: Number.NaN };
    }
  }

  #placed(): void {
    const { state, element } = this.#drag;
    if (state !== 'held') return;
    // An `onHover` that moves the element in the document hides it until it is placed again.
    if (styleOf(element).visibility === 'hidden') styleOf(element).visibility = '';
    callOption(this.#draggable.options, 'change', this.#draggable);
  }

  #end(release: Release): void {
    const draggable = this.#draggable;
    const { element } = draggable;
    const gesture = this.#gesture;
    const event = this.#event;
    draggable.dragging = false;
    if (this.#ghost) endFade(this.#ghost);
    this.#ghost = undefined;
    if (!this.#isTouch && distance(gesture.point, gesture.origin) < CLICK_SLACK)
      gesture.swallowsClick = false;
    const dropped = !release.cancelled && !this.#isDestroyed && this.#drop(event);
    notify('onEnd', draggable, event);
    this.#release = release;
    attempt(() => this.#revert(dropped));
    this.#release = undefined;
    this.#lower?.();
    this.#lower = undefined;
    callOption(draggable.options, 'endeffect', element);
    this.#deactivate();
    hover(null);
  }

  #drop(event: Event): boolean {
    const { element, options } = this.#draggable;
    const pointer = pointerOf(this.#drag);
    if (options.quiet) hoverAt(pointer, element);
    const dropped = dropAt(pointer, element, event);
    if (dropped) callOption(options, 'onDropped', element);
    return dropped;
  }

  #revert(dropped: boolean): void {
    const draggable = this.#draggable;
    const { element, options } = draggable;
    const revert = typeof options.revert === 'function' ? options.revert(element) : options.revert;
    const [left, top] = draggable.currentDelta();
    const [homeLeft, homeTop] = draggable.delta ?? [left, top];
    this.#isLeftToPage = false;
    if (revert && options.reverteffect && !(dropped && revert === 'failure')) {
      this.#isLeftToPage = true;
      options.reverteffect(element, top - homeTop, left - homeLeft);
    } else {
      draggable.delta = [left, top];
    }
  }
}

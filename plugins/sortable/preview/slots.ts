import {
  boxInFrame,
  pageBox,
  pageScroll,
  probeMatrix,
  viewportBox,
} from '../../../src/dom/index.js';
import {
  type Axis,
  across,
  apply,
  type Box,
  centreOf,
  extent,
  IDENTITY,
  invert,
  type Matrix,
  type Point,
  subtract,
} from '../../../src/geometry/index.js';
import { shiftOf } from './slides.js';

/** How many items on either side of one are always looked at, to learn how they flow. */
const FEW = 12;

/** Sizes and spaces that differ by less than this, in px, are meant to be equal. */
export const SLACK = 1.1;

/** Where an item lies while nothing has slid aside, in the list's own pixels. */
export interface Slot {
  index: number;
  item: HTMLElement;
  centre: Point;
  size: Point;
}

/** Slots that follow each other, and the way in which most of them do. */
export interface Stretch {
  slots: Slot[];
  axis: Axis;
  /** 1, or -1 for a flow that goes left or up. */
  sign: number;
}

/** How far a point lies outside a slot along an axis. */
const outside = ({ centre, size }: Slot, point: Point, axis: Axis): number =>
  Math.max(0, Math.abs(point[axis] - centre[axis]) - size[axis] / 2);

/** The room between two slots along an axis; negative where they overlap. */
export const spacing = (a: Slot, b: Slot, axis: Axis): number =>
  Math.abs(a.centre[axis] - b.centre[axis]) - (a.size[axis] + b.size[axis]) / 2;

function flowOf(slots: Slot[]): Stretch {
  const votes = { x: 0, y: 0 };
  slots.slice(1).forEach((slot, before) => {
    const previous = slots[before] as Slot;
    const axis = spacing(previous, slot, 'x') > spacing(previous, slot, 'y') ? 'x' : 'y';
    // A step that is apart on both axes starts a new line.
    if (spacing(previous, slot, across(axis)) < -1)
      votes[axis] += Math.sign(slot.centre[axis] - previous.centre[axis]);
  });
  const axis = votes.x && Math.abs(votes.x) >= Math.abs(votes.y) ? 'x' : 'y';
  return { slots, axis, sign: Math.sign(votes[axis]) || 1 };
}

/**
 * The layout of a list's items, each measured when it is first needed. All is counted from one of
 * them, the anchor, so that scrolling changes nothing.
 */
export class Slots {
  /** From the page's pixels to the list's own. */
  readonly inverse: Matrix;
  readonly #frame: Matrix;
  readonly #anchor: HTMLElement;
  /** `null` for a hidden item. */
  readonly #known: (Slot | null)[] = [];
  /** The latest stretch, and the slot that it was measured around. */
  #last?: { middle: Slot; stretch: Stretch };
  /** The axis along which the list grows, and the window's length along it. */
  #reach?: { axis: Axis; length: number };

  constructor(
    readonly items: HTMLElement[],
    anchor: HTMLElement,
  ) {
    this.#anchor = anchor;
    this.#frame = probeMatrix(anchor) ?? IDENTITY;
    this.inverse = invert(this.#frame);
  }

  #origin(): Point {
    const anchor = this.#anchor;
    return subtract(apply(this.inverse, centreOf(pageBox(anchor))), shiftOf(anchor));
  }

  toOwn(onPage: Point): Point {
    return subtract(apply(this.inverse, onPage), this.#origin());
  }

  /** An element's box as it is shown, along the list's axes. */
  boxOf(element: HTMLElement, scroll?: Point): Box {
    return boxInFrame(element, pageBox(element, scroll), this.#frame, () => this.#frame);
  }

  /** The slots from an index on, in steps of 1 or -1, for as long as they pass a test. */
  #walk(from: number, step: number, goesOn: (slot: Slot, count: number) => boolean): Slot[] {
    const slots: Slot[] = [];
    let ground: { origin: Point; scroll: Point } | undefined;
    for (let index = from; this.items[index]; index += step) {
      if (this.#known[index] === undefined) {
        ground ??= { origin: this.#origin(), scroll: pageScroll(this.#anchor) };
        const item = this.items[index] as HTMLElement;
        const box = this.boxOf(item, ground.scroll);
        const centre = subtract(subtract(centreOf(box), ground.origin), shiftOf(item));
        this.#known[index] =
          box.size.x || box.size.y ? { index, item, centre, size: box.size } : null;
      }
      const slot = this.#known[index];
      if (slot && !goesOn(slot, slots.push(slot))) break;
    }
    return slots;
  }

  /** The slot at an index, or if that item is hidden, the next one in the direction of `step`. */
  at(index: number, step = 1): Slot | undefined {
    return this.#walk(index, step, () => false)[0];
  }

  #stretch(index: number, goesOn: (slot: Slot, count: number) => boolean): Stretch {
    return flowOf([
      ...this.#walk(index - 1, -1, goesOn).reverse(),
      ...this.#walk(index, 1, goesOn),
    ]);
  }

  #measureReach(index: number): { axis: Axis; length: number } {
    const { axis: flow } = this.#stretch(index, (_slot, count) => count < FEW);
    const [first, last] = [this.at(0), this.at(this.items.length - 1, -1)];
    const wraps = first && last && spacing(first, last, across(flow)) > -1;
    const axis = wraps ? across(flow) : flow;
    return { axis, length: extent(this.inverse, viewportBox(this.#anchor).size)[axis] };
  }

  /** All that may be in view along with an item, and no more, so that a long list costs no more. */
  around(index: number): Stretch {
    const middle = this.at(index) ?? this.at(index, -1);
    if (!middle) return flowOf([]);
    this.#reach ??= this.#measureReach(index);
    const { axis, length } = this.#reach;
    const away = (slot: Slot): number => spacing(slot, middle, axis);
    if (!this.#last || away(this.#last.middle) > length / 4) {
      const stretch = this.#stretch(
        index,
        (slot, count) => count < FEW || away(slot) < 1.25 * length,
      );
      this.#last = { middle, stretch };
    }
    return this.#last.stretch;
  }

  /** The same for the item in the middle of the window. It is the same object until that has gone far. */
  inView(): Stretch {
    const middle = this.toOwn(centreOf(viewportBox(this.#anchor)));
    const from = this.#last?.middle.index ?? this.items.indexOf(this.#anchor);
    return this.around(this.nearest(middle, from)?.index ?? from);
  }

  /** The slot that a point means. The search starts at the index `from`, and follows the trail. */
  nearest(point: Point, from: number): Slot | undefined {
    const stretch = this.around(from);
    const { slots, axis, sign } = stretch;
    let best: Slot | undefined;
    let least = Infinity;
    for (const slot of slots) {
      // The rest of the last line belongs to the last item.
      const isPastEnd =
        slot.index === this.items.length - 1 && (point[axis] - slot.centre[axis]) * sign > 0;
      const along = isPastEnd ? 0 : outside(slot, point, axis);
      const away = along ** 2 + outside(slot, point, across(axis)) ** 2;
      if (away < least) [best, least] = [slot, away];
    }
    const isFar = best && least && this.around(best.index) !== stretch;
    return isFar ? this.nearest(point, (best as Slot).index) : best;
  }

  /** Whether a point is past the middle of a slot, in the direction of the flow. */
  isPast(point: Point, { index, centre }: Slot): boolean {
    const { axis, sign } = this.around(index);
    return (point[axis] - centre[axis]) * sign > 1;
  }
}

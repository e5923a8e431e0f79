import { boxInFrame, hasBox, pageBox, pageScroll, probeMatrix } from '../../src/dom/index.js';
import {
  type Axis,
  across,
  apply,
  type Box,
  centreOf,
  IDENTITY,
  invert,
  type Matrix,
  ORIGIN,
  type Point,
  subtract,
} from '../../src/geometry/index.js';

/** How many items on either side of one are looked at, so that a long list costs no more. */
const REACH = 200;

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
  /** How far the anchor has been slid from its slot. */
  anchorShift = ORIGIN;
  readonly #frame: Matrix;
  readonly #anchor: HTMLElement;
  /** `null` for a hidden item. */
  readonly #known: (Slot | null)[] = [];
  #last?: { index: number; stretch: Stretch };

  constructor(
    readonly items: HTMLElement[],
    anchor: HTMLElement,
  ) {
    this.#anchor = anchor;
    this.#frame = probeMatrix(anchor) ?? IDENTITY;
    this.inverse = invert(this.#frame);
  }

  #origin(): Point {
    return subtract(apply(this.inverse, centreOf(pageBox(this.#anchor))), this.anchorShift);
  }

  toOwn(onPage: Point): Point {
    return subtract(apply(this.inverse, onPage), this.#origin());
  }

  /** An element's box as it is shown, along the list's axes. */
  boxOf(element: HTMLElement, scroll?: Point): Box {
    return boxInFrame(element, pageBox(element, scroll), this.#frame, () => this.#frame);
  }

  /** Up to `count` slots from an index on, in steps of 1 or -1. */
  walk(from: number, step: number, count: number): Slot[] {
    const origin = this.#origin();
    const scroll = pageScroll(this.#anchor);
    const slots: Slot[] = [];
    for (let index = from; this.items[index] && slots.length < count; index += step) {
      if (this.#known[index] === undefined) {
        const item = this.items[index] as HTMLElement;
        const box = this.boxOf(item, scroll);
        const slot = { index, item, centre: subtract(centreOf(box), origin), size: box.size };
        this.#known[index] = box.size.x || box.size.y ? slot : null;
      }
      const slot = this.#known[index];
      if (slot) slots.push(slot);
    }
    return slots;
  }

  around(index: number): Stretch {
    if (this.#last?.index !== index) {
      const slots = [...this.walk(index - 1, -1, REACH).reverse(), ...this.walk(index, 1, REACH)];
      this.#last = { index, stretch: flowOf(slots) };
    }
    return this.#last.stretch;
  }

  /** The slot that a point means. The search starts at the index `from`, and follows the trail. */
  nearest(point: Point, from: number): Slot | undefined {
    const { slots, axis, sign } = this.around(from);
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
    const isFar = best && least && Math.abs(best.index - from) > REACH / 2;
    return isFar ? this.nearest(point, (best as Slot).index) : best;
  }

  /** Whether a point is past the middle of a slot, in the direction of the flow. */
  isPast(point: Point, { index, centre }: Slot): boolean {
    const { axis, sign } = this.around(index);
    return (point[axis] - centre[axis]) * sign > 1;
  }
}

/** The index at which something that arrives at a point of the page goes in among `items`. */
export function entryIndex(items: HTMLElement[], onPage: Point): number {
  const anchor = items.find(hasBox);
  if (!anchor) return items.length;
  const slots = new Slots(items, anchor);
  const point = slots.toOwn(onPage);
  const slot = slots.nearest(point, 0);
  return slot ? slot.index + Number(slots.isPast(point, slot)) : 0;
}

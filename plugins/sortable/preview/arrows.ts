import { apply, type Point } from '../../../src/geometry/index.js';
import { type Slot, type Slots, spacing } from './slots.js';

/** An arrow in a list's own terms. */
export interface Heading {
  isAlongFlow: boolean;
  /** The indexes that it leads to, nearest first. */
  indexes: number[];
}

/** Along the flow, an arrow goes to the next item. Across it, it goes to the next line. */
export function headingOf(slots: Slots, index: number, arrow: Point): Heading {
  const { slots: shown, axis: flow, sign } = slots.around(index);
  // In a turned ancestor, the arrow means the list's axis that lies closest to it on screen.
  const direction = apply(slots.inverse, arrow);
  const axis = Math.abs(direction.x) > Math.abs(direction.y) ? 'x' : 'y';
  const way = Math.sign(direction[axis]);
  const isAlongFlow = axis === flow;
  const from = slots.at(index);
  if (!from) return { isAlongFlow, indexes: [] };
  const ahead = isAlongFlow
    ? shown.filter((slot) => (slot.index - from.index) * way * sign > 0)
    : shown.filter(
        (slot) =>
          (slot.centre[axis] - from.centre[axis]) * way > 0 && spacing(from, slot, axis) > -2,
      );
  const costOf = (slot: Slot): number =>
    isAlongFlow
      ? Math.abs(slot.index - from.index)
      : 10 * spacing(from, slot, axis) + Math.abs(slot.centre[flow] - from.centre[flow]);
  const indexes = ahead.sort((a, b) => costOf(a) - costOf(b)).map((slot) => slot.index);
  return { isAlongFlow, indexes };
}

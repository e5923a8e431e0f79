import { across, near, ORIGIN, type Point, subtract } from '../../../src/geometry/index.js';
import { withAt } from '../list/index.js';
import {
  type Shifts,
  SLACK,
  type Slot,
  type Slots,
  type Stretch,
  spacing,
  tryOut,
} from '../preview/index.js';

/**
 * An item's first `translate` makes the browser lay out the whole list. In a list of more than `LONG`
 * items, a `BATCH` of them get theirs at once, with a shift of zero until their turn comes.
 */
const LONG = 200;
const BATCH = 32;

/** The room between neighbours, if all lie on one line and equally far apart. */
function evenSpacing({ slots, axis, sign }: Stretch): number | undefined {
  const [first, second] = slots;
  const room = first && second ? spacing(first, second, axis) : 0;
  const isEven = slots.slice(1).every((slot, before) => {
    const previous = slots[before] as Slot;
    const isNext = (slot.centre[axis] - previous.centre[axis]) * sign > 0;
    const isBeside = spacing(previous, slot, across(axis)) < 0;
    return isNext && isBeside && Math.abs(spacing(previous, slot, axis) - room) < SLACK;
  });
  return isEven ? room : undefined;
}

/**
 * Where the gap and the items of a `stretch` go if the gap moves from `home` to `index`. A line
 * and a grid are worked out from their slots. Any other layout is left to the browser.
 */
export function predict(slots: Slots, home: number, index: number, stretch: Stretch): Shifts {
  const way = Math.sign(index - home);
  const gap = slots.at(home);
  const target = way ? slots.at(index, -way) : undefined;
  if (!gap || !target || gap === target) return new Map();
  const { slots: shown, axis, sign } = stretch;
  const room = evenSpacing(stretch);
  const isGrid =
    shown.every(({ size }) => near(size, gap.size, SLACK)) &&
    shown.some((slot) => spacing(slot, shown[0] as Slot, across(axis)) > -SLACK);
  if (room === undefined && !isGrid) {
    const others = slots.items.filter((item) => item !== gap.item);
    return tryOut(slots, withAt(others, [gap.item], index), [gap.item], shown);
  }
  const shifts: Shifts = new Map();
  const along = (distance: number): Point => ({ ...ORIGIN, [axis]: distance });
  const passed = Math.abs(index - home);
  const ready = slots.items.length > LONG ? Math.ceil(passed / BATCH) * BATCH : 0;
  shown.forEach((slot, at) => {
    const steps = (slot.index - home) * way;
    if (steps > passed && steps <= ready) shifts.set(slot.item, ORIGIN);
    if (steps <= 0 || steps > passed) return;
    const freed = shown[at - way] ?? slot;
    shifts.set(
      slot.item,
      room === undefined
        ? subtract(freed.centre, slot.centre)
        : along(-way * sign * (gap.size[axis] + room)),
    );
  });
  const toTarget = subtract(target.centre, gap.centre);
  const toFarEdge = (way * sign * (target.size[axis] - gap.size[axis])) / 2;
  return shifts.set(gap.item, room === undefined ? toTarget : along(toTarget[axis] + toFarEdge));
}

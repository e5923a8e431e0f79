import { native, undoAll } from '../../src/base/index.js';
import { detach, layoutSize, pageBox, setStyle } from '../../src/dom/index.js';
import { across, apply, near, ORIGIN, type Point, subtract } from '../../src/geometry/index.js';
import { gapFor, sizeLike } from './copies.js';
import { inOrder, layOut, nodesOf, withAt } from './rearrange.js';
import { type Slot, type Slots, type Stretch, spacing } from './slots.js';

/** How far each element has to slide. */
export type Shifts = Map<HTMLElement, Point>;

/** Sizes and spaces that differ by less than this, in px, are meant to be equal. */
const SLACK = 1.1;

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

/** Lets the browser lay the list out with a stand-in at the new index, and takes that back at once. */
function tryOut(slots: Slots, gap: HTMLElement, index: number, shown: Slot[]): Shifts {
  const parent = native(gap, 'parentNode') as HTMLElement;
  const [standIn] = gapFor(gap);
  const others = slots.items.filter((item) => item !== gap);
  const nodes = nodesOf(parent);
  // Children that are no items may give way too.
  const watched = [standIn];
  let element: Element | null | undefined = shown[0]?.item;
  for (; element; element = element !== shown.at(-1)?.item ? element.nextElementSibling : null)
    if (element !== gap) watched.push(element as HTMLElement);
  const read = (): Point[] => watched.map((each) => pageBox(each, ORIGIN).corner);
  const { x, y } = layoutSize(gap);
  // Unlike `display: none`, this costs the item neither its focus nor its scroll positions.
  const outOfFlow = { position: 'fixed', boxSizing: 'border-box', width: x, height: y };
  const undos = [setStyle(gap, { ...outOfFlow, transition: 'none' }, 'important')];
  // Rules for an id hold for the stand-in too, and no script gets to see two of them.
  if (gap.hasAttribute('id')) standIn.setAttribute('id', gap.getAttribute('id') as string);
  parent.insertBefore(standIn, native(gap, 'nextSibling'));
  sizeLike(standIn, gap);
  // Both readings have the extra child, so most of what it does to rules like `li + li` cancels out.
  const before = read();
  const withStandIn = nodes.map((node) => (node === gap ? standIn : node));
  layOut(parent, inOrder(withStandIn, withAt(others, standIn, index)), others);
  const after = read();
  detach(standIn);
  layOut(parent, nodes, slots.items);
  undoAll(undos);
  const shifts: Shifts = new Map();
  watched.forEach((each, at) => {
    const shift = apply(slots.inverse, subtract(after[at] as Point, before[at] as Point));
    if (!near(shift, ORIGIN, 0.1)) shifts.set(at ? each : gap, shift);
  });
  return shifts;
}

/**
 * Where the gap and the items `around` an index go if the gap moves from `home` to `index`. A line
 * and a grid are worked out from their slots. Any other layout is left to the browser.
 */
export function predict(slots: Slots, home: number, index: number, around: number): Shifts {
  const way = Math.sign(index - home);
  const [gap] = slots.walk(home, 1, 1);
  const [target] = way ? slots.walk(index, -way, 1) : [];
  if (!gap || !target || gap === target) return new Map();
  const stretch = slots.around(around);
  const { slots: shown, axis, sign } = stretch;
  const room = evenSpacing(stretch);
  const isGrid =
    shown.every(({ size }) => near(size, gap.size, SLACK)) &&
    shown.some((slot) => spacing(slot, shown[0] as Slot, across(axis)) > -SLACK);
  if (room === undefined && !isGrid) return tryOut(slots, gap.item, index, shown);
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

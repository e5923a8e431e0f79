import { isWithin, pageBox } from '../../src/dom/index.js';
import type { Space } from '../../src/drag/index.js';
import {
  add,
  apply,
  centreOf,
  distance,
  fromPagePoint,
  length,
  lockAxis,
  ORIGIN,
  type PagePoint,
  type Point,
  scale,
  subtract,
} from '../../src/geometry/index.js';
import { now } from '../../src/throw/index.js';
import type { Probe } from '../../src/zones/index.js';
import type { List } from './list.js';
import { listAt } from './list-at.js';
import type { Preview } from './preview.js';
import { DURATION } from './slides.js';
import { entryIndex } from './slots.js';
import type { Guide, Sort } from './sort.js';

/** How far the pointer goes, in px, to mean a list that has come to it and not it to the list. */
const INTENT = 12;

/**
 * The index that a point over a slot means. It goes by where the items are laid out and not by
 * where they have slid to, so no move of the gap can change the answer.
 */
function indexAt(preview: Preview, onPage: Point, inner: HTMLElement[]): number {
  const { slots, home } = preview;
  const point = slots.toOwn(add(onPage, preview.drift));
  const slot = slots.nearest(point, preview.index);
  if (!slot) return preview.index;
  const way = Math.sign(slot.index - home);
  const { axis, sign } = slots.around(slot.index);
  const ahead = (to: Point, from: Point): number => (to[axis] - from[axis]) * sign * way;
  const gapSize = slots.walk(home, 1, 1)[0]?.size[axis] ?? 0;
  // A large item gives way once the gap can reach the pointer from the item's middle.
  let turn = slot.size[axis] > gapSize + 1 ? -gapSize / 2 : -Infinity;
  // What comes from another list goes before an item or after it, by the half that is pointed at.
  if (preview.isForGuest) turn = -1;
  // One with a list or a zone in it waits until the pointer has had its chance to go in.
  for (const element of way ? inner.filter((each) => isWithin(each, slot.item)) : []) {
    const box = slots.boxOf(element);
    if (box.size.x || box.size.y)
      turn = ahead(centreOf(box), centreOf(slots.boxOf(slot.item))) + box.size[axis] / 2;
  }
  return ahead(point, slot.centre) < turn ? slot.index - way : slot.index;
}

/** Keeps the gap where the pointer is, also while the page scrolls under it. */
export class PointerGuide implements Guide {
  /** From the ghost's middle to the point by which it is held. */
  #reach: Point;
  /** How far the pointer is beyond that point, when walls have held the ghost back. */
  #excess = ORIGIN;
  #hasMoved = false;
  #slidesUntil = 0;
  /** The list that came to lie under the pointer through the last change of lists. */
  #echo?: { list?: List; point: Point };
  readonly #sort: Sort;

  constructor(sort: Sort, press: PointerEvent) {
    this.#sort = sort;
    const middle = centreOf(pageBox(sort.item, ORIGIN));
    this.#reach = subtract({ x: press.clientX, y: press.clientY }, middle);
  }

  proposed(corner: PagePoint): void {
    const { drag } = this.#sort;
    const { home, matrix, inverse } = drag.space as Space;
    const held = add(add(fromPagePoint(corner), scale(home.size, 0.5)), this.#reach);
    const excess = apply(inverse, subtract(drag.pointer, held));
    this.#excess = apply(matrix, lockAxis(excess, drag.options.axis, ORIGIN));
  }

  placed(): void {
    this.#hasMoved = true;
    this.#aim(true);
  }

  frame(): void {
    // A list that slides past a resting pointer is not meant.
    if (!this.#hasMoved && this.#sort.check()) this.#aim(now() >= this.#slidesUntil);
    this.#hasMoved = false;
  }

  #probe(): Probe {
    const { item, drag } = this.#sort;
    const box = pageBox(drag.body);
    const pointer = add(centreOf(box), this.#reach);
    return { element: drag.body, original: item, box, pointer, matrix: (drag.space as Space).axes };
  }

  #aim(maySwitch: boolean): void {
    const sort = this.#sort;
    if (!sort.drag.space) return;
    const present = sort.preview.list;
    const targets = sort.targets();
    const probe = this.#probe();
    const pointed = listAt(targets, present, probe);
    const zone = sort.zones?.zone;
    sort.hover(zone && !(pointed && isWithin(pointed.element, zone)) ? zone : undefined);
    if (sort.zone) return;
    const hit = pointed ?? this.#listPushedAway(targets, probe);
    const echo = this.#echo;
    const isEcho = echo && hit === echo.list && distance(probe.pointer, echo.point) < INTENT;
    // Beside a tree, the pointer means its outermost list.
    const outermost = (): List =>
      targets.reduce((best, list) => (isWithin(best.element, list.element) ? list : best), present);
    const list = maySwitch && !isEcho ? (hit ?? outermost()) : present;
    const point = add(probe.pointer, this.#excess);
    const preview = list === present ? sort.preview : sort.previewOf(list);
    const index = preview
      ? indexAt(preview, point, sort.landings())
      : entryIndex(list.items(), point);
    const isNew = list !== present || index !== sort.preview.index;
    if (!sort.offer({ list, index }) || !isNew) return;
    this.#slidesUntil = now() + DURATION;
    if (list === present) return;
    this.#echo = { list: listAt(targets, list, probe), point: probe.pointer };
    // Beside a single item, only the gap shows which way the list flows.
    if (sort.preview.slots.items.length === 2) this.#aim(false);
  }

  /** The list that would be under the pointer, had the present one not grown by the gap. */
  #listPushedAway(targets: List[], probe: Probe): List | undefined {
    const { list, growth } = this.#sort.preview;
    if (!length(growth)) return;
    return listAt(targets, list, { ...probe, pointer: add(probe.pointer, growth) });
  }
}

import { WeakList } from '../../src/base/index.js';
import { pageBox } from '../../src/dom/index.js';
import { distance, ORIGIN, type Point, toPageRect } from '../../src/geometry/index.js';
import { now } from '../../src/throw/index.js';

/** Up to this many boxes, each is looked at for every move. */
const FEW = 50;
/** How far the mouse may go, in px, and how long it may take, in ms, before all are looked at again. */
const RANGE = 150;
const PATIENCE = 250;

/** Narrows many boxes down to those that a hovering mouse could soon reach. */
export class Nearby<Item extends object> {
  #last?: { items: WeakList<Item>; point: Point; time: number };
  readonly #all: WeakList<Item>;
  readonly #elementOf: (item: Item) => Element;

  constructor(all: WeakList<Item>, elementOf: (item: Item) => Element) {
    this.#all = all;
    this.#elementOf = elementOf;
  }

  at(point: Point): Item[] {
    const last = this.#last;
    if (last && now() - last.time <= PATIENCE && distance(point, last.point) <= RANGE)
      return last.items.all();
    const all = this.#all.all();
    if (all.length <= FEW) return all;
    const items = new WeakList<Item>();
    for (const item of all) {
      const { left, top, right, bottom } = toPageRect(pageBox(this.#elementOf(item), ORIGIN));
      const gap = Math.max(left - point.x, point.x - right, top - point.y, point.y - bottom);
      // With room for the handles, which reach past their box.
      if (gap < 1.5 * RANGE) items.add(item);
    }
    this.#last = { items, point, time: now() };
    return items.all();
  }

  /** For when an item has left the list. */
  forget(): void {
    this.#last = undefined;
  }
}

import { distance, type Point } from '../../src/geometry/index.js';
import { now } from '../../src/throw/index.js';

/** Up to this many boxes, each is looked at for every move. */
const FEW = 50;
/** How far the mouse may go, in px, and how long it may take, in ms, before all are looked at again. */
const RANGE = 150;
const PATIENCE = 250;

/** Gives a function that narrows many boxes down to those that a hovering mouse could soon reach. */
export function nearbyFilter<Item>(
  all: Set<Item>,
  elementOf: (item: Item) => Element | undefined,
): (pointer: Point) => Iterable<Item> {
  let last: { items: Item[]; point: Point; time: number } | undefined;
  return (point) => {
    if (all.size <= FEW) return all;
    if (!last || now() - last.time > PATIENCE || distance(point, last.point) > RANGE) {
      const items = [...all].filter((item) => {
        const {
          left = 0,
          top = 0,
          right = 0,
          bottom = 0,
        } = elementOf(item)?.getBoundingClientRect() ?? {};
        // With room for the handles, which reach past their box.
        return (
          Math.max(left - point.x, point.x - right, top - point.y, point.y - bottom) < 1.5 * RANGE
        );
      });
      last = { items, point, time: now() };
    }
    return last.items.filter((item) => all.has(item));
  };
}

import { computedStyle, pageBox } from '../../src/dom/index.js';
import { intersection, type Point } from '../../src/geometry/index.js';

/** Sideways, the arrows follow the order of the items. Up and down, they keep to the column. */
export function itemTowards(items: HTMLElement[], from: HTMLElement, { x, y }: Point): HTMLElement {
  const home = pageBox(from);
  let best = items[items.indexOf(from) + (computedStyle(from).direction === 'rtl' ? -x : x)];
  let least = Infinity;
  for (const item of y ? items : []) {
    const box = pageBox(item);
    // By the tops and not by the centres, which would skip the children of a tall branch.
    const way = (box.corner.y - home.corner.y) * y;
    const overlap = intersection(box, home).size.x;
    const cost = way + (overlap > 1 ? 0 : 1e6) - overlap / 1e3;
    if (way > 1 && cost < least) [best, least] = [item, cost];
  }
  return best ?? from;
}

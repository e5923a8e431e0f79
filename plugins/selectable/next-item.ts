import { computedStyle, nameOf, pageBox } from '../../src/dom/index.js';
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

/** Letters that come within this many ms make one word. */
const TYPING_PAUSE = 700;

/** Gives a function that finds the next item whose name starts with what has been typed. */
export function typeAhead(): (
  items: HTMLElement[],
  from: HTMLElement,
  event: KeyboardEvent,
) => HTMLElement | undefined {
  let typed = '';
  let lastTime = 0;
  return (items, from, { key, timeStamp }) => {
    const letter = key.toLowerCase();
    // The same letter again steps through the items that start with it.
    typed = timeStamp - lastTime < TYPING_PAUSE && typed !== letter ? typed + letter : letter;
    lastTime = timeStamp;
    const start = items.indexOf(from) + (typed === letter ? 1 : 0);
    return [...items.slice(start), ...items].find((item) =>
      nameOf(item).toLowerCase().startsWith(typed),
    );
  };
}

import { computedStyle, nameOf, pageBox } from '../../src/dom/index.js';
import {
  across,
  dot,
  intersection,
  ORIGIN,
  type Point,
  subtract,
} from '../../src/geometry/index.js';

/** The nearest item that an arrow points at. Sideways, the end of a line leads on to the next. */
export function itemTowards(items: HTMLElement[], from: HTMLElement, arrow: Point): HTMLElement {
  const side = across(arrow.x ? 'x' : 'y');
  const home = pageBox(from, ORIGIN);
  const forward = computedStyle(from).direction === 'rtl' ? -arrow.x : arrow.x;
  let best = items[items.indexOf(from) + forward] ?? from;
  let least = Infinity;
  for (const item of items) {
    const box = pageBox(item, ORIGIN);
    // By corners and not by centres, which would skip the children of a tall branch.
    const way = subtract(box.corner, home.corner);
    const overlap = intersection(box, home).size;
    const isInLine = overlap[side] > 1;
    const isAhead = dot(way, arrow) > 1 && (isInLine || (!forward && overlap.y <= 1));
    const cost = dot(way, arrow) + (isInLine ? Math.abs(way[side]) / 100 : 1e6 - overlap[side]);
    if (isAhead && cost < least) [best, least] = [item, cost];
  }
  return best;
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

// Fixed and sticky bars hide the edges of what scrolls under them. All is in viewport pixels.

import { computedStyle, elementsAt, isWithin, lineOf, matches, pageBox } from '../../dom/index.js';
import {
  type Axis,
  across,
  type Box,
  centreOf,
  intersection,
  ORIGIN,
  type Point,
} from '../../geometry/index.js';

/** How far inside an edge a bar is looked for, in px. One may float a little way off the edge. */
const DEPTHS = [4, 20];

/** A table's head, or its first column, sticks cell by cell. */
const CELLS = 'th,td,[role$=header],[role$=cell]';

/** All that is at a point, top first, but for what is being dragged. */
export const elementsUnder = (body: HTMLElement, point: Point): HTMLElement[] =>
  elementsAt(point, body).filter((element) => !isWithin(element, body));

/** The bar that an element is part of: one that lies across `view`, and takes little of it along an axis. */
export const barAround = (element: HTMLElement, view: Box, axis: Axis): HTMLElement | undefined =>
  lineOf(element).find((layer) => {
    if (!/fixed|sticky/.test(computedStyle(layer).position)) return false;
    const { size } = intersection(pageBox(layer, ORIGIN), view);
    const spans = (side: Axis): boolean => size[side] > view.size[side] / 2;
    return !spans(axis) && (spans(across(axis)) || matches(layer, CELLS));
  });

/** The way, in px, by which bars move the edge of a pane's `view` that is nearer to the pointer: below 0 at its end. */
export function depthOfBars(
  pane: HTMLElement,
  view: Box,
  axis: Axis,
  pointer: Point,
  body: HTMLElement,
  original: HTMLElement,
): number {
  const inwards = pointer[axis] < centreOf(view)[axis] ? 1 : -1;
  const sideOf = (box: Box, side: number): number =>
    centreOf(box)[axis] + (side * box.size[axis]) / 2;
  const edge = sideOf(view, -inwards);
  /** Bars may be stacked, so the search goes on from the end of each. */
  const endOfBars = (from: number): number => {
    for (const depth of DEPTHS) {
      const stack = elementsUnder(body, { ...pointer, [axis]: from + inwards * depth });
      // Not only the topmost: a sliding item is drawn over a bar that has no `z-index`.
      const [bar] = stack
        .slice(0, stack.indexOf(pane))
        .flatMap((element) => barAround(element, view, axis) ?? []);
      const end = bar ? sideOf(pageBox(bar, ORIGIN), inwards) : from;
      // A drag within a bar, such as of its tabs, has no business with what is behind.
      const isAtHome = bar && isWithin(original, bar) && (end - pointer[axis]) * inwards > 0;
      if ((end - from) * inwards > 0 && !isAtHome) return endOfBars(end);
    }
    return from;
  };
  return endOfBars(edge) - edge;
}

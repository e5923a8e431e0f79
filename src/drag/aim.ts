import { isShape, layoutSize, pageBox } from '../dom/index.js';
import { add, apply, centreOf, ORIGIN, type Point, scale, subtract } from '../geometry/index.js';
import { travelFrom } from '../track/index.js';
import type { Mover } from './mover.js';
import type { Space } from './space.js';

/** Works out the offset that follows the pointer. Pointers are in viewport pixels. */
export interface Aim {
  /** Whether the page has moved since `space` was measured. */
  hasShifted(space: Space): boolean;
  offsetFor(pointer: Point, space: Space): Point;
  /** After each write. */
  placed?(): void;
}

const centreInView = (element: Element): Point => centreOf(pageBox(element, ORIGIN));

/** Keeps the grabbed point under the pointer. Without a `press`, that point is the centre. */
export function aimAtGrabbedPoint(element: HTMLElement, mover: Mover, press?: Point): Aim {
  const reach = press ? subtract(press, centreInView(element)) : ORIGIN;
  const sizeAtPress = layoutSize(element);
  /** The reach in the element's own pixels, which stays true when an ancestor zooms or turns. */
  let grab: Point | undefined;
  let measuredIn: Space | undefined;
  let toCorner = ORIGIN;
  return {
    hasShifted: (space) => space.hasShifted(),
    offsetFor(pointer, space) {
      if (space !== measuredIn) {
        measuredIn = space;
        grab ??= apply(space.inverse, reach);
        // An element whose content grows keeps its corner, and so its centre moves.
        const body = mover.body.element;
        const isComparable = press && isShape(body) === isShape(element);
        const growth = isComparable ? subtract(layoutSize(body), sizeAtPress) : ORIGIN;
        const toCentre = apply(space.matrix, subtract(scale(growth, 0.5), grab));
        toCorner = add(space.scroll, subtract(toCentre, scale(space.home.size, 0.5)));
      }
      return space.offsetAt(add(pointer, toCorner));
    },
  };
}

/** For a `render` function, after which the element's box says nothing about its offset. */
export function aimByTravel(element: HTMLElement, mover: Mover, press?: Point): Aim {
  const travel = travelFrom(element, press ?? centreInView(element));
  let start: Point | undefined;
  return {
    hasShifted: travel.hasShifted,
    offsetFor(pointer, space) {
      start ??= mover.offset;
      return add(start, travel.to(pointer, space.inverse));
    },
    placed: travel.settle,
  };
}

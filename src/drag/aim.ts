import { layoutSize, pageBox, pageScroller, parentOf, scrollOffset } from '../dom/index.js';
import {
  add,
  apply,
  centreOf,
  near,
  ORIGIN,
  type Point,
  scale,
  subtract,
} from '../geometry/index.js';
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
    hasShifted: (space) => space.hasShifted(mover.body),
    offsetFor(pointer, space) {
      if (space !== measuredIn) {
        measuredIn = space;
        grab ??= apply(space.inverse, reach);
        // An element whose content grows keeps its corner, and so its centre moves.
        const growth = press ? subtract(layoutSize(mover.body.element), sizeAtPress) : ORIGIN;
        const toCentre = apply(space.matrix, subtract(scale(growth, 0.5), grab));
        toCorner = add(space.scroll, subtract(toCentre, scale(space.home.size, 0.5)));
      }
      return space.offsetAt(add(pointer, toCorner));
    },
  };
}

/**
 * For a `render` function, after which the element's box says nothing about its offset. This adds
 * up the pointer's way across the parent, leaving out what the function itself does to the parent.
 */
export function aimByTravel(element: HTMLElement, mover: Mover, press?: Point): Aim {
  const parent = getComputedStyle(element).position === 'fixed' ? undefined : parentOf(element);
  const scrolls = parent && parent !== pageScroller(element);
  const ground = (): { corner: Point; scroll: Point } => ({
    corner: parent ? pageBox(parent, ORIGIN).corner : ORIGIN,
    scroll: scrolls ? scrollOffset(parent) : ORIGIN,
  });
  let lastGround = ground();
  let lastPointer = press ?? centreInView(element);
  let offset: Point | undefined;
  return {
    hasShifted() {
      const { corner, scroll } = ground();
      return !near(corner, lastGround.corner) || !near(scroll, lastGround.scroll);
    },
    offsetFor(pointer, space) {
      const { corner, scroll } = ground();
      const way = subtract(subtract(pointer, lastPointer), subtract(corner, lastGround.corner));
      const step = add(apply(space.inverse, way), subtract(scroll, lastGround.scroll));
      lastPointer = pointer;
      offset = add(offset ?? mover.offset, step);
      return offset;
    },
    placed() {
      lastGround = ground();
    },
  };
}

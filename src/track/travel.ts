import {
  computedStyle,
  pageBox,
  pageScroller,
  parentOf,
  scrollOffset,
  withBox,
} from '../dom/index.js';
import { add, apply, type Matrix, near, ORIGIN, type Point, subtract } from '../geometry/index.js';

/** Adds up a pointer's way across an element's parent. Pointers are in viewport pixels. */
export interface Travel {
  /** Whether the parent has moved or scrolled since `settle`. */
  hasShifted(): boolean;
  /** The whole way so far. `toOwn` maps the page's pixels to the element's. */
  to(pointer: Point, toOwn: Matrix): Point;
  /** After the way has been drawn. What that did to the parent is no travel. */
  settle(): void;
}

export function travelFrom(element: HTMLElement, press: Point): Travel {
  const isFixed = computedStyle(element).position === 'fixed';
  const parent = isFixed ? undefined : withBox(parentOf(element));
  const scrolls = parent && parent !== pageScroller(element);
  const readGround = (): { corner: Point; scroll: Point } => ({
    corner: parent ? pageBox(parent, ORIGIN).corner : ORIGIN,
    scroll: scrolls ? scrollOffset(parent) : ORIGIN,
  });
  let ground = readGround();
  let lastPointer = press;
  let travel = ORIGIN;
  return {
    hasShifted() {
      const { corner, scroll } = readGround();
      return !near(corner, ground.corner) || !near(scroll, ground.scroll);
    },
    to(pointer, toOwn) {
      const before = ground;
      ground = readGround();
      const way = subtract(subtract(pointer, lastPointer), subtract(ground.corner, before.corner));
      travel = add(travel, add(apply(toOwn, way), subtract(ground.scroll, before.scroll)));
      lastPointer = pointer;
      return travel;
    },
    settle() {
      ground = readGround();
    },
  };
}

import { type Box, type Point, perAxis } from '../geometry/index.js';
import { pageScroll } from './read-box.js';

export const pageScroller = (element: Element): HTMLElement =>
  (element.ownerDocument.scrollingElement ?? element.ownerDocument.documentElement) as HTMLElement;

export const clientSize = (element: Element): Point => ({
  x: element.clientWidth,
  y: element.clientHeight,
});

export const scrollOffset = (element: Element): Point => ({
  x: element.scrollLeft,
  y: element.scrollTop,
});

/** The visible part of the page, without its scrollbars. */
export const viewportBox = (element: Element): Box => ({
  corner: pageScroll(element),
  size: clientSize(pageScroller(element)),
});

/** How far the user can scroll an element along each axis. */
export function scrollRange(element: Element): Point {
  const { overflowX, overflowY } = getComputedStyle(element);
  const overflow = { x: overflowX, y: overflowY };
  const content = { x: element.scrollWidth, y: element.scrollHeight };
  const scrolls = element === pageScroller(element) ? /auto|scroll|visible/ : /auto|scroll/;
  return perAxis((axis) =>
    scrolls.test(overflow[axis]) ? content[axis] - clientSize(element)[axis] : 0,
  );
}

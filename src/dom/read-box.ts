import { add, type Box, type Point, scale } from '../geometry/index.js';
import { detach, isShape, lineOf, parentOf, windowOf } from './elements.js';
import { computedStyle } from './style.js';

export function pageScroll(element: Element): Point {
  // Not `scrollX`: a page's own global variable of that name replaces it.
  const { pageXOffset, pageYOffset } = windowOf(element);
  return { x: pageXOffset, y: pageYOffset };
}

/** The CSS `zoom` of the element and its ancestors together. */
export const zoomOf = (element: Element): number =>
  element.currentCSSZoom ??
  lineOf(element).reduce((zoom, node) => zoom * (+computedStyle(node).zoom || 1), 1);

/** Unknown until a pointer has met a zoom, since adding zooms up would slow every other page. */
let rectsLackZoom: boolean | undefined;

/** Older WebKit divides an element's place on the page by its zoom, but not a pointer's. */
export function lookForZoom(pointedAt: Element): void {
  if (rectsLackZoom !== undefined || zoomOf(pointedAt) === 1) return;
  const page = pointedAt.ownerDocument;
  const probe = page.documentElement.appendChild(page.createElement('div'));
  probe.style.cssText = 'position:fixed;zoom:9;width:9px';
  rectsLackZoom = probe.getBoundingClientRect().width < probe.offsetWidth + 1;
  detach(probe);
}

/** The bounding box in page pixels. */
export function pageBox(element: Element, scroll: Point = pageScroll(element)): Box {
  const { x, y, width, height } = element.getBoundingClientRect();
  const box = { corner: add({ x, y }, scroll), size: { x: width, y: height } };
  if (!rectsLackZoom) return box;
  const zoom = zoomOf(element);
  const lost = scale(add({ x, y }, pageScroll(element)), zoom - 1);
  return { corner: add(box.corner, lost), size: scale(box.size, zoom) };
}

/** False while the element is hidden or out of the document. */
export const hasBox = (element: Element): boolean => element.getClientRects().length > 0;

/** Text in a line, which takes no size. A picture or a drawing is inline too, but has a client area. */
export const isInlineText = (element: Element, { display } = computedStyle(element)): boolean =>
  display === 'inline' && !element.clientWidth;

/** The size before any transform. */
export function layoutSize(element: HTMLElement): Point {
  const shape = isShape(element) && (element as Element as Partial<SVGGraphicsElement>).getBBox?.();
  if (shape) return { x: shape.width, y: shape.height };
  // An `<svg>` has no offset size.
  return {
    x: element.offsetWidth ?? element.clientWidth + 2 * element.clientLeft,
    y: element.offsetHeight ?? element.clientHeight + 2 * element.clientTop,
  };
}

/** Skips slots and other parents that draw no box. */
export function withBox(element: HTMLElement | undefined): HTMLElement | undefined {
  return element && computedStyle(element).display === 'contents'
    ? withBox(parentOf(element))
    : element;
}

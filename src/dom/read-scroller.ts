import { native } from '../base/index.js';
import { type Axis, add, type Bounds, type Box, type Point, perAxis } from '../geometry/index.js';
import { isInlineText, layoutSize, pageScroll } from './read-box.js';
import { computedStyle } from './style.js';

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

/** What an element's border and scrollbars leave of `box`: its border box, at any scale. */
export function insideBorder(element: HTMLElement, { corner, size }: Box): Box {
  const own = layoutSize(element);
  const client = clientSize(element);
  const border = { x: element.clientLeft, y: element.clientTop };
  const scaled = (lengths: Point): Point =>
    perAxis((axis) => (lengths[axis] * size[axis]) / own[axis] || 0);
  return { corner: add(corner, scaled(border)), size: scaled(client) };
}

/** The visible part of the page, without its scrollbars. With no doctype, the body tells its size. */
export function viewportBox(element: Element): Box {
  const { compatMode, body, documentElement } = element.ownerDocument;
  const size = clientSize(compatMode === 'BackCompat' ? body : documentElement);
  return { corner: pageScroll(element), size };
}

/** Whether the body's `overflow` is the viewport's, as it is unless the root has one of its own. */
const lendsOverflow = ({ documentElement }: Document): boolean =>
  computedStyle(documentElement).overflow === 'visible';

export const containsPaint = ({ contain, contentVisibility }: CSSStyleDeclaration): boolean =>
  /paint|strict|content/.test(contain) || contentVisibility === 'auto';

/** What the element's own box does with overflow along each axis. The page's counts as no element's. */
export function overflowOf(element: Element): Record<Axis, string> {
  const page = element.ownerDocument;
  const style = computedStyle(element);
  const { overflowX, overflowY, display } = style;
  const isPage = element === page.documentElement || (element === page.body && lendsOverflow(page));
  const isExempt =
    isPage || isInlineText(element, style) || /^(contents|table-.*(row|group))$/.test(display);
  const used = (value: string): string =>
    isExempt ? 'visible' : value === 'visible' && containsPaint(style) ? 'clip' : value;
  return { x: used(overflowX), y: used(overflowY) };
}

/** How far the user can scroll an element, or the page for its `pageScroller`, along each axis. */
export function scrollRange(element: Element): Point {
  const page = element.ownerDocument;
  const isPage = element === pageScroller(element);
  const source = (lendsOverflow(page) && page.body) || page.documentElement;
  const { overflowX, overflowY } = computedStyle(source);
  const overflow = isPage ? { x: overflowX, y: overflowY } : overflowOf(element);
  const scrolls = isPage ? /auto|scroll|visible/ : /auto|scroll/;
  return perAxis((axis) => {
    if (!scrolls.test(overflow[axis])) return 0;
    return element[axis === 'x' ? 'scrollWidth' : 'scrollHeight'] - clientSize(element)[axis];
  });
}

/** Not `scrollTo`, which Prototype.js replaces on every element. */
export const scrollAlong = (element: Element, axis: Axis, to: number): void =>
  void Reflect.apply(native(element, 'scroll'), element, [
    {
      [axis === 'x' ? 'left' : 'top']: to,
      behavior: 'instant',
    },
  ]);

/** Whether an element's scrolling starts from its right or its bottom edge. */
function startsAtEnd(element: Element, axis: Axis): boolean {
  const isPage = element === pageScroller(element);
  // The page takes its writing mode from the body.
  const style = computedStyle((isPage && element.ownerDocument.body) || element);
  const { writingMode, flexDirection } = style;
  const isInlineAxis = (axis === 'x') === /^h/.test(writingMode);
  const runsBack = isInlineAxis
    ? (style.direction === 'rtl') !== (writingMode === 'sideways-lr')
    : /-rl/.test(writingMode);
  const flow = isInlineAxis === /row/.test(flexDirection) ? flexDirection : style.flexWrap;
  return runsBack !== (!isPage && /flex/.test(style.display) && /reverse/.test(flow));
}

/** The offsets that the user can scroll to. Direction, writing mode and flex can each make them negative. */
export function scrollBounds(element: Element): Bounds {
  const range = scrollRange(element);
  const offset = scrollOffset(element);
  const min = perAxis((axis) => {
    if (!range[axis]) return offset[axis];
    return (offset[axis] ? offset[axis] < 0 : startsAtEnd(element, axis)) ? -range[axis] : 0;
  });
  return { min, max: add(min, range) };
}

import {
  ancestorsOf,
  computedStyle,
  elementsAt,
  insideBorder,
  isInert,
  isWithin,
  lineOf,
  pageBox,
  pageScroller,
  parentOf,
  scrollRange,
  viewportBox,
} from '../dom/index.js';
import {
  type Axis,
  type Box,
  clamp,
  length,
  ORIGIN,
  type Point,
  perAxis,
} from '../geometry/index.js';

/** A hit test is slow on a large page, so one serves for this many ms. */
const LOOK_INTERVAL = 150;

/** What a pane, or the page, shows of itself, in viewport pixels. */
export const viewOf = (pane: HTMLElement): Box =>
  pane === pageScroller(pane) ? { ...viewportBox(pane), corner: ORIGIN } : pageBox(pane, ORIGIN);

/** The same, inside a pane's border and scrollbars. */
export const contentViewOf = (pane: HTMLElement): Box =>
  pane === pageScroller(pane) ? viewOf(pane) : insideBorder(pane, viewOf(pane));

/** Whether the page has asked that scrolling does not pass from this pane to those around it. */
export const keepsScrolling = (pane: HTMLElement, axis: Axis): boolean =>
  /contain|none/.test(computedStyle(pane).getPropertyValue(`overscroll-behavior-${axis}`)) &&
  scrollRange(pane)[axis] > 0;

/** How far a point lies outside a pane along each axis. */
function gapTo(pane: HTMLElement, point: Point): Point {
  const { corner, size } = viewOf(pane);
  return perAxis((axis) =>
    Math.abs(point[axis] - clamp(point[axis], corner[axis], corner[axis] + size[axis])),
  );
}

const isPane = (element: HTMLElement): boolean =>
  element !== pageScroller(element) && length(scrollRange(element)) > 0;

/** The panes that an element is, or is in, innermost first. */
const panesAround = (element: HTMLElement | undefined): HTMLElement[] =>
  (element ? lineOf(element) : []).filter(isPane);

/** The panes at a point. With `targets`, only those that hold one of them. */
function panesUnder(point: Point, body: HTMLElement, targets?: HTMLElement[]): HTMLElement[] {
  const wanted = targets && [...new Set(targets.flatMap(lineOf))];
  if (wanted && !wanted.some(isPane)) return [];
  const panes = panesAround(elementsAt(point, body).find((element) => !isWithin(element, body)));
  return panes.filter((pane) => wanted?.includes(pane) ?? true);
}

/**
 * Gives a function that lists what the user means to scroll, innermost first: the panes under the
 * pointer, then the page. A pane that the pointer has just overshot, by up to `reach`, still counts.
 * So do those that hold `body`, while the pointer is on no other.
 */
export function panesAt(
  body: HTMLElement,
  reach: number,
  targets?: () => HTMLElement[],
  original = body,
): (pointer: Point, elapsed: number) => HTMLElement[] {
  const isFixed = computedStyle(body).position === 'fixed';
  const holders = isFixed ? [] : panesAround(parentOf(body));
  // Behind a modal, the page is nothing that the user can point at.
  const page = isInert(pageScroller(body), original) ? [] : [pageScroller(body)];
  let pointed: HTMLElement[] = [];
  let panes = holders;
  let age = Infinity;
  return (pointer, elapsed) => {
    age += elapsed;
    if (age > LOOK_INTERVAL || (pointed[0] && length(gapTo(pointed[0], pointer)))) {
      age = 0;
      pointed = panesUnder(pointer, body, targets?.());
      panes = [...new Set([...pointed, ...panes, ...holders])];
    }
    const isAround = (pane: HTMLElement): boolean => !pointed[0] || isWithin(pane, pointed[0]);
    panes = panes.filter((pane) => {
      if (pointed.includes(pane)) return true;
      const { x, y } = gapTo(pane, pointer);
      // Straight past an edge along which it scrolls, and not off to its side.
      const range = scrollRange(pane);
      const isOvershot = x + y < reach && (x ? !y && range.x : y && range.y);
      return isAround(pane) && (isOvershot || holders.includes(pane));
    });
    const depthOf = (pane: HTMLElement): number => ancestorsOf(pane).length;
    return [...panes.sort((a, b) => depthOf(b) - depthOf(a)), ...page];
  };
}

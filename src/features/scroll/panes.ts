import {
  ancestorsOf,
  computedStyle,
  insideBorder,
  isModal,
  isWithin,
  lineOf,
  pageBox,
  pageScroller,
  parentOf,
  scrollRange,
  viewportBox,
} from '../../dom/index.js';
import {
  AXES,
  type Axis,
  type Box,
  clamp,
  length,
  ORIGIN,
  type Point,
  perAxis,
} from '../../geometry/index.js';
import { barAround, elementsUnder } from './bars.js';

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

/** The panes at a point. A bar that is in none is looked through. */
function panesUnder(point: Point, body: HTMLElement): HTMLElement[] {
  const view = viewOf(pageScroller(body));
  return panesAround(
    elementsUnder(body, point).find(
      (element) => panesAround(element)[0] || !AXES.some((axis) => barAround(element, view, axis)),
    ),
  );
}

/**
 * Gives a function that lists what the user means to scroll, innermost first: the panes under the
 * pointer, then the page. A pane that the pointer has just overshot, by up to `reach`, still counts.
 * So do those that hold `body`, while the pointer is on no other. With `targets`, only a pane that
 * holds one of them can be pointed at.
 */
export function panesAt(
  body: HTMLElement,
  reach: number,
  original: HTMLElement,
  targets?: () => HTMLElement[],
): (pointer: Point, looksAgain: boolean) => HTMLElement[] {
  const isFixed = computedStyle(body).position === 'fixed';
  const holders = isFixed ? [] : panesAround(parentOf(body));
  // Behind a modal, the page is nothing that the user can point at.
  const page = lineOf(original).some(isModal) ? [] : [pageScroller(body)];
  let pointed: HTMLElement[] = [];
  let panes = holders;
  let lookedAt: Point | undefined;
  /** There may be hundreds of targets, so a resting pointer asks for them once for each pane. */
  const wanted = new Map<HTMLElement, boolean>();
  const isWanted = (pane: HTMLElement): unknown => {
    if (!wanted.has(pane))
      wanted.set(pane, targets?.().some((each) => isWithin(each, pane)) ?? true);
    return wanted.get(pane);
  };
  return (pointer, looksAgain) => {
    if (looksAgain || (pointed[0] && length(gapTo(pointed[0], pointer)))) {
      if (pointer !== lookedAt) wanted.clear();
      lookedAt = pointer;
      pointed = panesUnder(pointer, body).filter(isWanted);
      panes = [...new Set([...pointed, ...panes, ...holders])];
    }
    const isAround = (pane: HTMLElement): boolean => !pointed[0] || isWithin(pane, pointed[0]);
    panes = panes.filter((pane) => {
      if (pointed.includes(pane)) return true;
      const { x, y } = gapTo(pane, pointer);
      // Straight past an edge along which it scrolls, and not off to its side.
      const range = scrollRange(pane);
      // On the scrollbar of a pane around it, WebKit finds that pane alone.
      const isOvershot = x + y < reach && (x ? !y && range.x : (y || pointed[0]) && range.y);
      return isAround(pane) && (isOvershot || holders.includes(pane));
    });
    const depthOf = (pane: HTMLElement): number => ancestorsOf(pane).length;
    return [...panes.sort((a, b) => depthOf(b) - depthOf(a)), ...page];
  };
}

import { undoAll } from '../base/index.js';
import {
  computedStyle,
  elementsAt,
  impose,
  isShape,
  isWithin,
  lineOf,
  pageScroll,
  setStyle,
} from '../dom/index.js';
import { type Point, subtract } from '../geometry/index.js';

const TAKES_POINTER = { pointerEvents: 'all' };

/** Rows and SVG groups are hit only in their parts, so the gaps between those go by the box around. */
function surfaceOf(zone: HTMLElement): HTMLElement {
  const isSolid = (element: HTMLElement): boolean =>
    isShape(element)
      ? 'isPointInFill' in element
      : !/^table-.*(row|group)$/.test(computedStyle(element).display);
  return lineOf(zone).find(isSolid) ?? zone;
}

/**
 * What lies on a zone at a point of the page, apart from the `ignored` elements. Gives nothing if
 * the browser does not find the zone there, since it is clipped or inert.
 */
export function elementsAbove(
  zone: HTMLElement,
  point: Point,
  ignored: HTMLElement[],
): HTMLElement[] | undefined {
  const surface = surfaceOf(zone);
  // A zone need not take the pointer, nor a shape have a fill, to take a drop.
  const isMissed = (): boolean => computedStyle(surface).pointerEvents === 'none';
  const undos = isShape(surface) || isMissed() ? [impose(surface, TAKES_POINTER)] : [];
  if (isMissed()) undos.push(setStyle(surface, TAKES_POINTER, 'important'));
  const stack = elementsAt(subtract(point, pageScroll(zone)), zone).filter(
    (element) => !ignored.some((other) => isWithin(element, other)),
  );
  undoAll(undos);
  const depth = stack.findIndex((element) => element === surface || isWithin(element, zone));
  return depth < 0 ? undefined : stack.slice(0, depth);
}

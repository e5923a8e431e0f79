import { isElement } from '../dom/elements.js';
import { length } from '../geometry/point.js';
import { scrollRange } from '../geometry/read-scroller.js';

/** The side of the corner grip that CSS `resize` adds. */
const RESIZER = 15;

/** The page hears presses on scrollbars and resize grips too, though the browser acts on them. */
export function isOnBrowserControl({ target, offsetX, offsetY, isTrusted }: PointerEvent): boolean {
  if (!isTrusted || !isElement(target)) return false;
  const toRight = target.clientWidth - offsetX;
  const toBottom = target.clientHeight - offsetY;
  const { resize, overflow } = getComputedStyle(target);
  const hasResizer = resize !== 'none' && overflow !== 'visible';
  if (hasResizer && Math.max(toRight, toBottom) < RESIZER) return true;
  return Math.min(offsetX, toRight, toBottom) < 0 && length(scrollRange(target)) > 0;
}

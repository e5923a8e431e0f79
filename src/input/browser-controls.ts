import { isElement } from '../base/index.js';
import { pageScroller, scrollRange } from '../dom/index.js';

/** The side of the corner grip that CSS `resize` adds. */
const RESIZER = 15;

/** The page hears presses on scrollbars and resize grips too, though the browser acts on them. */
export function isOnBrowserControl(press: PointerEvent): boolean {
  const { target } = press;
  if (!press.isTrusted || !isElement(target)) return false;
  const isPage = target === pageScroller(target);
  const zoom = target.currentCSSZoom ?? 1;
  const x = isPage ? press.clientX : press.offsetX / zoom;
  const toRight = target.clientWidth - x;
  const toBottom = target.clientHeight - (isPage ? press.clientY : press.offsetY / zoom);
  const { resize, overflow, direction } = getComputedStyle(target);
  const hasResizer = resize !== 'none' && overflow !== 'visible';
  if (hasResizer && Math.max(toRight, toBottom) < RESIZER) return true;
  const isBesideContent = (direction === 'rtl' ? Math.min(x, toRight) : toRight) < 0;
  const range = scrollRange(target);
  return (isBesideContent && range.y > 0) || (toBottom < 0 && range.x > 0);
}

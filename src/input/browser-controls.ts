import { isElement } from '../base/index.js';
import { computedStyle, pageScroller, scrollRange } from '../dom/index.js';

/** The side of the corner grip that CSS `resize` adds. */
const RESIZER = 15;

/** On a Mac, a click with Ctrl opens the context menu. */
export const isContextClick = ({ ctrlKey }: PointerEvent): boolean =>
  ctrlKey && /Mac/.test(navigator.platform + navigator.userAgent);

/** The page hears presses on scrollbars and resize grips too, though the browser acts on them. */
export function isOnBrowserControl(press: PointerEvent): boolean {
  const { target } = press;
  if (!press.isTrusted || !isElement(target)) return false;
  const isPage = target === pageScroller(target);
  const zoom = target.currentCSSZoom ?? 1;
  const { resize, overflow, direction, borderLeftWidth } = computedStyle(target);
  // Right to left, both controls are on the left, where `offsetX` counts the scrollbar in.
  const leftBar = target.clientLeft - Number.parseFloat(borderLeftWidth);
  const x = isPage ? press.clientX : press.offsetX / zoom - leftBar;
  const toRight = target.clientWidth - x;
  const toBottom = target.clientHeight - (isPage ? press.clientY : press.offsetY / zoom);
  const isRtl = direction === 'rtl';
  const hasResizer = resize !== 'none' && overflow !== 'visible';
  if (hasResizer && Math.max(isRtl ? x : toRight, toBottom) < RESIZER) return true;
  const isBesideContent = (isRtl ? Math.min(x, toRight) : toRight) < 0;
  const range = scrollRange(target);
  return (isBesideContent && range.y > 0) || (toBottom < 0 && range.x > 0);
}

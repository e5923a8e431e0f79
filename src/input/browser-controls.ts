import { isElement } from '../base/index.js';
import { computedStyle, matches, pageScroller, scrollRange, zoomOf } from '../dom/index.js';

/** The side of the corner grip that CSS `resize` adds. */
const RESIZER = 15;
/** The widest scrollbar that lies over its pane's content, which is WebKitGTK's. */
const OVERLAY_BAR = 21;
/** The height of a player's bar of controls. */
const MEDIA_BAR = 48;

/** On a Mac, a click with Ctrl opens the context menu. */
export const isContextClick = ({ ctrlKey }: PointerEvent): boolean =>
  ctrlKey && /Mac/.test(navigator.platform + navigator.userAgent);

/** Whether a pane's scrollbars take no room, though the page has not hidden them. */
function hasOverlayBars(pane: HTMLElement): boolean {
  const style = computedStyle(pane);
  let room = pane.offsetWidth - pane.clientWidth + pane.offsetHeight - pane.clientHeight;
  for (const side of ['left', 'right', 'top', 'bottom'])
    room -= Number.parseFloat(style.getPropertyValue(`border-${side}-width`));
  return (
    room < 3 &&
    style.scrollbarWidth !== 'none' &&
    computedStyle(pane, '::-webkit-scrollbar').display !== 'none'
  );
}

/**
 * The page hears presses on scrollbars, resize grips and a player's controls too, though the browser
 * acts on them. Their target is the element that has the control, and never a child under it.
 */
export function isOnBrowserControl(press: PointerEvent): boolean {
  const { target } = press;
  if (!press.isTrusted || !isElement(target)) return false;
  const isPage = target === pageScroller(target);
  const zoom = zoomOf(target);
  const { resize, overflow, direction, borderLeftWidth } = computedStyle(target);
  // Right to left, both controls are on the left, where `offsetX` counts the scrollbar in.
  const leftBar = target.clientLeft - Number.parseFloat(borderLeftWidth);
  const x = isPage ? press.clientX : press.offsetX / zoom - leftBar;
  const toRight = target.clientWidth - x;
  const toBottom = target.clientHeight - (isPage ? press.clientY : press.offsetY / zoom);
  const isRtl = direction === 'rtl';
  const hasResizer = resize !== 'none' && overflow !== 'visible';
  if (hasResizer && Math.max(isRtl ? x : toRight, toBottom) < RESIZER) return true;
  if (matches(target, 'video[controls],audio')) return toBottom < MEDIA_BAR;
  const range = scrollRange(target);
  const reach =
    !isPage && press.pointerType !== 'touch' && hasOverlayBars(target) ? OVERLAY_BAR : 0;
  const isAtSide = (isRtl ? Math.min(x, toRight) : toRight) < reach;
  return (isAtSide && range.y > 0) || (toBottom < reach && range.x > 0);
}

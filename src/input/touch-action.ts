import type { Undo } from '../base/index.js';
import { dropIfEmpty, setStyle, styleOf, toElements } from '../dom/index.js';
import { across } from '../geometry/index.js';
import { delayFor } from './delay.js';
import { holdsField } from './fields.js';
import type { PressAreaSettings } from './press-area.js';
import { NO_LONG_PRESS } from './press-styles.js';

/** Several draggables may share a handle or a catch area, and go in any order. */
const claims = new WeakMap<Element, { users: number; before: string; undoHold?: Undo }>();

/** Whether a part of the area may belong to the page. What a selector matches may come later. */
const isShared = (area: HTMLElement, { cancel, dragsFields }: PressAreaSettings): boolean =>
  (cancel && (typeof cancel === 'string' || toElements(cancel, area).length > 0)) ||
  (!dragsFields && holdsField(area));

/**
 * Sets what the browser may still do with a finger on `area`. No descendant can allow more, so where
 * that depends on the place or the time of the press, the gesture cancels `touchmove` instead.
 */
export function claimTouch(area: HTMLElement, settings: PressAreaSettings): Undo {
  const { axis, blocksZoom, keepSelection } = settings;
  const given = settings.delay;
  // A pen on a screen scrolls as a finger does.
  const delay = typeof given === 'function' || delayFor(given, 'touch') || delayFor(given, 'pen');
  const style = styleOf(area);
  const claim = claims.get(area) ?? { users: 0, before: style.touchAction };
  const shared = isShared(area, settings);
  const allowed = axis ? `pan-${across(axis)}${blocksZoom ? '' : ' pinch-zoom'}` : 'none';
  claims.set(area, claim);
  claim.users++;
  style.touchAction = delay || shared ? 'manipulation' : allowed;
  if (delay && !shared && !keepSelection) {
    // Anew each time, since a morph may have stripped it.
    claim.undoHold?.();
    claim.undoHold = setStyle(area, NO_LONG_PRESS);
  }
  return () => {
    if (--claim.users) return;
    claims.delete(area);
    claim.undoHold?.();
    style.touchAction = claim.before;
    dropIfEmpty(area, 'style');
  };
}

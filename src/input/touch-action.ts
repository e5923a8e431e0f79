import type { Undo } from '../base/index.js';
import { dropIfEmpty } from '../dom/index.js';
import { across } from '../geometry/index.js';
import type { PressAreaSettings } from './press-area.js';

/** Several draggables may share a handle or a catch area, and go in any order. */
const claims = new WeakMap<Element, { users: number; before: string }>();

/** Sets what the browser may still do with a finger on `area`. */
export function claimTouch(area: HTMLElement, { axis, delay }: PressAreaSettings): Undo {
  const claim = claims.get(area) ?? { users: 0, before: area.style.touchAction };
  claims.set(area, claim);
  claim.users++;
  area.style.touchAction = delay ? 'manipulation' : axis ? `pan-${across(axis)}` : 'none';
  return () => {
    if (--claim.users) return;
    claims.delete(area);
    area.style.touchAction = claim.before;
    dropIfEmpty(area, 'style');
  };
}

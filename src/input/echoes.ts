// One press can arrive as a `pointerdown`, a `touchstart` and a `mousedown`, and counts only once.

import { listen } from '../base/index.js';
import { windowOf } from '../dom/index.js';
import { CLAIMED, type Claimable } from './claims.js';
import type { PointerGesture } from './pointer.js';

/** The latest `pointerdown`, until its release. */
let down: Claimable | undefined;
let latestType = 'mouse';
const watched = new WeakSet<Window>();

export function watchPresses(near: Element): void {
  const view = windowOf(near);
  if (watched.has(view)) return;
  watched.add(view);
  const note = (event: PointerEvent): void => {
    down = event.type === 'pointerdown' ? event : undefined;
    if (down && event.isTrusted) latestType = event.pointerType;
  };
  listen(view, 'pointerdown pointerup pointercancel mouseup', note, true);
}

/** A pen, and a finger that has tapped, send a real `mousedown` too. */
export const isMouseInUse = (): boolean => latestType === 'mouse';

/** The gesture that follows a press along `path`, or the `pointerdown` which that press repeats. */
export function holderOf(press: Claimable, path: unknown[]): PointerGesture | undefined {
  const claims = [press[CLAIMED], path.includes(down?.target) ? down?.[CLAIMED] : null];
  // A script may send one event again and again, with the mark of a gesture that is over.
  return claims.find((claim) => claim?.active) ?? undefined;
}

/** A press that the page has passed on is used up, and moves nothing where it really was. */
export function claimRealPress(gesture: PointerGesture): void {
  if (down?.isTrusted) down[CLAIMED] ||= gesture;
}

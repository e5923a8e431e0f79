// One press can arrive as a `pointerdown`, a `touchstart` and a `mousedown`, and counts only once.

import { listen } from '../base/index.js';
import { windowOf } from '../dom/index.js';
import { CLAIMED, type Claimable, type Holder } from './claims.js';
import type { LooseEvent } from './stand-in.js';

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

/** The browser's event inside jQuery's, if there is one. */
const originOf = (event: Event): Claimable => (event as LooseEvent).originalEvent ?? event;

/** What has taken a press along `path`, or the `pointerdown` which that press repeats. */
export function holderOf(press: Event, path: unknown[]): Holder | undefined {
  const claims = [originOf(press)[CLAIMED], path.includes(down?.target) ? down?.[CLAIMED] : null];
  // A script may send one event again and again, with the mark of a gesture that is over.
  return claims.find((holder) => holder?.active) ?? undefined;
}

/** Marks an event as used up. So is the real press, if the page has only passed that on. */
export function claim(event: Event, holder: Holder): void {
  originOf(event)[CLAIMED] = holder;
  if (down?.isTrusted) down[CLAIMED] ??= holder;
}

// One press can arrive as a `pointerdown`, a `touchstart` and a `mousedown`, and counts only once.

import { listen, type Undo } from '../base/index.js';
import { distance } from '../geometry/index.js';
import { CLAIMED, type Claimable, type Holder } from './claims.js';
import type { LooseEvent } from './stand-in.js';

/** The `mousedown` of a tap comes within this many ms and px of the finger's press. */
const TAP_TIME = 1500;
const TAP_REACH = 40;

/** The latest `pointerdown`. It must not keep its target from being collected. */
let latest: WeakRef<PointerEvent & Claimable> | undefined;

/** Notes each `pointerdown` in `element`, ahead of any child that stops it. */
export function watchPresses(element: Element): Undo {
  const note = (event: PointerEvent): void => {
    latest = new WeakRef(event);
  };
  return listen(element, 'pointerdown', note, true);
}

/** A pen, and a finger that has tapped, send a real `mousedown` too. */
export function isByMouse(press: MouseEvent): boolean {
  const down = latest?.deref();
  const isOther = down?.isTrusted && down.pointerType !== 'mouse';
  // A mouse's own `pointerdown` goes unnoted on an element that its `mousedown` makes draggable.
  const isEcho =
    isOther && press.timeStamp - down.timeStamp < TAP_TIME && distance(press, down) < TAP_REACH;
  return press.isTrusted && !isEcho;
}

/** The browser's event inside jQuery's, if there is one. */
const originOf = (event: Event): Claimable => (event as LooseEvent).originalEvent ?? event;

/** What has taken a press along `path`, or the `pointerdown` which that press repeats. */
export function holderOf(press: Event, path: unknown[]): Holder | undefined {
  const down = latest?.deref();
  const claims = [originOf(press)[CLAIMED], path.includes(down?.target) ? down?.[CLAIMED] : null];
  // A script may send one event again and again, with the mark of a gesture that is over.
  return claims.find((holder) => holder?.active) ?? undefined;
}

/** Marks an event as used up. So is the real press, if the page has only passed that on. */
export function claim(event: Event, holder: Holder): void {
  const down = latest?.deref();
  originOf(event)[CLAIMED] = holder;
  if (down?.isTrusted) down[CLAIMED] ??= holder;
}

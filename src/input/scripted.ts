// Mouse and touch events that scripts make, for the drop-ins: their originals heard them.

import { isElement, listen, undoAll } from '../base/index.js';
import { windowOf } from '../dom/index.js';
import { CLAIMED, type Claimable } from './claims.js';
import { claim, holderOf, watchPresses } from './echoes.js';
import type { Hear, InputSource } from './source.js';
import { type LooseEvent, type StandIn, standIn, touchesOf } from './stand-in.js';

/** No real pointer has this id, so none is captured or followed. */
const NO_POINTER = -1;

/** Offers a `mousedown` or a `touchstart` as a press, unless that press has been taken. */
export function offerPress(event: LooseEvent, path: EventTarget[], hear: Hear): void {
  const [target] = path;
  if (holderOf(event, path) || !isElement(target)) return;
  const [touch] = touchesOf(event);
  const press: StandIn & Claimable = standIn(event, target, {
    type: 'pointerdown',
    pointerId: NO_POINTER,
    pointerType: touch ? 'touch' : 'mouse',
    // Test runners name the button by `which` alone, which counts from 1.
    button: event.button ?? (event.which || 1) - 1,
    touch,
    composedPath: () => path,
  });
  if (!Number.isNaN(press.clientX)) hear(press);
  const holder = Object.hasOwn(press, CLAIMED) && press[CLAIMED];
  if (holder) claim(event, holder);
}

/** Gives a listener that passes on the mouse and touch events which belong to `press`. */
export function relayTo(hear: Hear, press: StandIn, near: Element): (event: LooseEvent) => void {
  const { cause, pointerId, pointerType } = press;
  let takesMoves = !!cause || !press.isTrusted;
  return (event) => {
    const { type, isTrusted } = event;
    if (type === 'pointermove') {
      // The script that pressed with a pointer event moves with them too.
      takesMoves &&= !!cause;
      return;
    }
    // Another gesture has made this event, to speak for its own pointer.
    if (type !== 'mousedown' && CLAIMED in event) return;
    const touches = touchesOf(event);
    const touch = touches.find(({ identifier }) => identifier === press.touch?.identifier);
    const isMove = type.endsWith('move');
    const isOurs = type.startsWith('touch')
      ? press.touch && (touch || !touches.length)
      : !press.touch && (cause || !isTrusted) && (isMove || !event.button);
    // One more press shows a missed release, unless it is a script's copy of the real one.
    const isCopy = type === 'mousedown' && (!cause || (cause.isTrusted && !isTrusted));
    if (!isOurs || isCopy || (isMove && !takesMoves)) return;
    const step = /move|down|cancel/.exec(type)?.[0] ?? 'up';
    const buttons = (isTrusted ? event.buttons : undefined) ?? +isMove;
    const fields = { type: `pointer${step}`, pointerId, pointerType, buttons, touch };
    const next = standIn(event, near, fields);
    if (!isMove || !Number.isNaN(next.clientX)) hear(next);
  };
}

export const FOLLOWED = 'pointermove mousedown mousemove touchmove touchend touchcancel';

/** Hears mouse and touch events that are dispatched by a script. */
export const scriptedInput: InputSource = {
  listen(target, hear) {
    const onPress = (event: MouseEvent): void => {
      if (!event.isTrusted) offerPress(event, event.composedPath(), hear);
    };
    const undos = [
      watchPresses(target),
      listen(target, 'mousedown touchstart', onPress, { passive: false }),
    ];
    return () => undoAll(undos);
  },
  follow: (press, target, hear) =>
    listen(windowOf(target), `${FOLLOWED} mouseup`, relayTo(hear, press, target), true),
};

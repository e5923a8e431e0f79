// The mouse as jQuery's plugins hear it, for the jQuery UI drop-in.

import { listen, type Undo, undoAll } from '../base/index.js';
import { isWithin, lineOf, windowOf } from '../dom/index.js';
import { CLAIMED, type Claimable } from './claims.js';
import { isByMouse } from './echoes.js';
import { FOLLOWED, offerPress, relayTo, scriptedInput } from './scripted.js';
import type { InputSource } from './source.js';
import type { LooseEvent } from './stand-in.js';

type Handler = (event: LooseEvent) => void;
type Binder = (types: string, handler: Handler) => unknown;

/** jQuery or cash. */
export type EventHost = (target: unknown) => { on: Binder; off: Binder };

const all =
  (...undos: Undo[]): Undo =>
  () =>
    undoAll(undos);

/**
 * jQuery's `.trigger` dispatches nothing: it only calls the handlers that jQuery has bound. jsPlumb
 * calls them itself.
 */
function onTrigger($: EventHost, target: unknown, types: string, handle: Handler): Undo {
  const handler: Handler = (event) => {
    const { currentTarget = target } = event.originalEvent ?? {};
    if (event.isTrigger || currentTarget !== target) handle(event);
  };
  $(target).on(types, handler);
  return () => $(target).off(types, handler);
}

/** Keeps a real mouse's `pointerdown` from the draggables further out, so that its `mousedown` decides. */
function awaitMouseDown(press: PointerEvent & Claimable): void {
  if (press.isTrusted && press.pointerType === 'mouse') press[CLAIMED] ??= null;
}

/** Hears a `mouseup` after the page's handlers: at the document, or wherever one of them stops it. */
function onLateMouseUp(view: Window, handle: Handler): Undo {
  const undos: Undo[] = [];
  const onEarly = (event: MouseEvent): void => {
    const onLate = (heard: MouseEvent): void => {
      const isLast = event.cancelBubble || !event.bubbles || event.currentTarget === view.document;
      if (heard === event && isLast) handle(event);
    };
    for (const node of event.composedPath()) undos.push(listen(node, 'mouseup', onLate));
  };
  undos.push(listen(view, 'mouseup', onEarly, true));
  return () => undoAll(undos);
}

/** A real `mouseup` can be kept from every listener, by the page or by a disabled control. */
function onMissedMouseUp(view: Window, handle: Handler): Undo {
  let timeout: number | undefined;
  const onPointerUp = (event: PointerEvent): void => {
    if (event.isTrusted && event.pointerType === 'mouse') timeout = setTimeout(handle, 0, event);
  };
  return all(listen(view, 'pointerup', onPointerUp, true), () => clearTimeout(timeout));
}

/**
 * As `scriptedInput`, and also hears `.trigger`, with or without the `namespace`. A real mouse is
 * followed by its mouse events: its press counts at `mousedown`, and it is not captured.
 */
export const jQueryInput = ($: EventHost, namespace: string): InputSource => ({
  listen: (target, hear, isMeant) =>
    all(
      scriptedInput.listen(target, hear, isMeant),
      listen<PointerEvent>(target, 'pointerdown', (press) => {
        if (isMeant(press)) awaitMouseDown(press);
      }),
      listen<MouseEvent>(target, 'mousedown', (event) => {
        if (isByMouse(event)) offerPress(event, event.composedPath(), hear);
      }),
      onTrigger($, target, `mousedown.${namespace}`, (event) => {
        // A press that is passed on keeps the target that it had.
        const pressed = isWithin(event.target as Element, target)
          ? (event.target as Element)
          : target;
        if (event.which === 1) offerPress(event, lineOf(pressed), hear);
      }),
    ),
  follow(press, target, hear) {
    const view = windowOf(target);
    const relay = relayTo(hear, press, target);
    return all(
      listen(view, FOLLOWED, relay, true),
      onLateMouseUp(view, relay),
      onMissedMouseUp(view, relay),
      onTrigger($, view.document, `mousemove.${namespace} mouseup.${namespace}`, relay),
    );
  },
});

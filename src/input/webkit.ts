// What WebKit does with a mouse unlike the other engines. No feature tells of these.

import { isElement, listen, type Undo, undoAll } from '../base/index.js';
import { adoptRules, lookForZoom, setStyle, styleOf, windowOf } from '../dom/index.js';
import { isOnBrowserControl } from './browser-controls.js';

export const isWebKit = (near: Element): boolean => /Apple/.test(windowOf(near).navigator.vendor);

/** The latest event, if that was a move with the main button down. */
let heldMove: PointerEvent | undefined;

function mend(event: PointerEvent): void {
  const { type, isTrusted, buttons } = event;
  const [target] = event.composedPath();
  const press = type === 'mousedown' && heldMove;
  heldMove = type === 'pointermove' && buttons === 1 ? event : undefined;
  if (!isTrusted || !isElement(target)) return;
  lookForZoom(target);
  // A menu keeps a release from WebKit, which then reports the next press as a `pointermove`.
  if (press && buttons === 1 && !isOnBrowserControl(event))
    target.dispatchEvent(new PointerEvent('pointerdown', press));
}

/** Hears WebKit's pointer ahead of the plugins. One listener serves a window for good. */
export function mendPointer(near: Element): void {
  if (isWebKit(near))
    listen(windowOf(near), 'pointerdown pointermove pointerup mousedown', mend, true);
}

/**
 * Shows a cursor wherever the pointer of `event` goes. A captured pointer shows its captor's, so that
 * the page needs no restyling. WebKit goes by what is under the pointer.
 */
export function holdCursor(captors: HTMLElement[], cursor: string, event?: Event): Undo {
  const [first] = captors as [HTMLElement];
  const undos = captors.map((captor) => setStyle(captor, { cursor }, 'important'));
  if (isWebKit(first) && (event as PointerEvent)?.pointerType === 'mouse') {
    const rule = `*{cursor:${styleOf(first).cursor}!important}`;
    undos.push(adoptRules(first.ownerDocument.documentElement, rule));
  }
  return () => undoAll(undos);
}

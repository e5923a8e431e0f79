import type { Undo } from '../base/index.js';
import { addClasses, findInPage, setStyle } from '../dom/index.js';
import type { DragOptions } from './options.js';
import { raise } from './stacking.js';

/** Shows that an element is being dragged. `pressed` holds the pointer capture. */
export function decorate(element: HTMLElement, pressed: HTMLElement, options: DragOptions): Undo[] {
  const { dragClass, dragCursor, dragStyle, stack } = options;
  if (stack) raise(element, findInPage(stack, element));
  const undos = [addClasses(element, dragClass)];
  if (dragStyle) undos.push(setStyle(element, dragStyle));
  if (dragCursor) {
    // A captured pointer shows its capturer's cursor everywhere, so the document needs no restyling.
    for (const target of new Set([element, pressed]))
      undos.push(setStyle(target, { cursor: dragCursor }, 'important'));
  }
  return undos;
}

import { type Undo, undoAll } from '../base/index.js';
import { setStyle } from '../dom/index.js';

let presses = 0;
const undos: Undo[] = [];

/**
 * An iframe in another process can take a pointer in spite of its capture, and never give back
 * the release. So iframes take no pointer events for as long as anything is pressed.
 */
export function shieldFrames(pressed: Element): Undo {
  presses++;
  for (const frame of pressed.ownerDocument.getElementsByTagName('iframe')) {
    if (frame !== pressed) undos.push(setStyle(frame, { 'pointer-events': 'none' }));
  }
  return () => --presses || undoAll(undos);
}

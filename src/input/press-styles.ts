import { type Undo, undoAll } from '../base/index.js';
import { type Styles, setStyle, styleOf } from '../dom/index.js';

/** On a long press, iOS shows its callout and selects text with no event that could be cancelled. */
export const NO_LONG_PRESS: Styles = {
  '-webkit-touch-callout': 'none',
  '-webkit-user-select': 'none',
};

let presses = 0;
const undos: Undo[] = [];

/** Styles that the page needs for as long as anything is pressed. */
export function stylePress(pressed: HTMLElement, isHold: boolean): Undo {
  const page = pressed.ownerDocument;
  presses++;
  // An iframe in another process can take a pointer in spite of its capture, and keep the release.
  for (const frame of page.getElementsByTagName('iframe')) {
    if (frame !== pressed) undos.push(setStyle(frame, { 'pointer-events': 'none' }));
  }
  if (isHold) {
    // iOS would select the nearest text instead. Other browsers are spared restyling the page.
    const held = 'webkitTouchCallout' in styleOf(pressed) ? page.documentElement : pressed;
    if (!styleOf(held).webkitUserSelect) undos.push(setStyle(held, NO_LONG_PRESS));
  }
  return () => --presses || undoAll(undos);
}

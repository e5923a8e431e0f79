import { listen, type Undo } from '../base/index.js';
import { windowOf } from '../dom/index.js';
import { takesFocus } from './fields.js';

/**
 * After a `mousedown` that is not cancelled, Chromium hit-tests the page at every move, for a
 * selection. So it is cancelled where that loses nothing, and once the page has heard it.
 */
export function skipIdleMouseDefault(pressed: Element): Undo {
  const page = pressed.ownerDocument;
  return listen(windowOf(pressed), 'mousedown', (event) => {
    const movesFocus =
      !page.hasFocus() ||
      page.activeElement !== page.body ||
      takesFocus(pressed, '[tabindex],dialog');
    if (!movesFocus && page.getSelection()?.isCollapsed) event.preventDefault();
  });
}

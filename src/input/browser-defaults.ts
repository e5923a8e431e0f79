import { listen, type Undo } from '../base/index.js';
import { rootOf, setStyle, styleOf, windowOf } from '../dom/index.js';
import { takesFocus } from './fields.js';

/** Keeps the browser from dragging the pressed element itself, and from selecting text. */
export function preventDefaults(
  press: PointerEvent,
  pressed: HTMLElement,
  keepSelection?: boolean,
): Undo[] {
  const view = windowOf(pressed);
  const page = pressed.ownerDocument;
  // Only the browser's own `dragstart`: jQuery UI has an event of that name too.
  const undos = [
    listen(view, 'dragstart', (event) => 'dataTransfer' in event && event.preventDefault(), true),
  ];
  if (keepSelection) return undos;
  // From a `mousedown` that could select, Firefox scrolls the pane after the mouse until the release.
  if (press.isTrusted && 'MozUserSelect' in styleOf(pressed))
    setTimeout(setStyle(pressed, { userSelect: 'none' }, 'important'));
  // After a `mousedown` that is not cancelled, Chromium hit-tests the page at every move, for a
  // selection. So it is cancelled where that loses nothing, and once the page has heard it.
  const onMouseDown = (event: Event): void => {
    const movesFocus =
      !page.hasFocus() ||
      page.activeElement !== page.body ||
      takesFocus(pressed, '[tabindex],dialog');
    if (!movesFocus && page.getSelection()?.isCollapsed) event.preventDefault();
  };
  return [
    ...undos,
    listen(view, 'mousedown', onMouseDown),
    // `selectstart` does not leave a shadow root.
    ...[view, rootOf(pressed)].map((target) =>
      listen(target, 'selectstart', (event) => event.preventDefault(), true),
    ),
  ];
}

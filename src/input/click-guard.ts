import { listen, type Undo, undoAll } from '../base/index.js';
import { windowOf } from '../dom/index.js';

/**
 * Swallows the `click` and `dblclick` that the browser sends straight after a drag's release. A
 * finger's click comes later, and is stopped by cancelling its `touchend`. The guard ends with the
 * current task, so that it cannot take the next real click.
 */
export function swallowClick(pressed: Element): Undo {
  const view = windowOf(pressed);
  const disarm = (): void => undoAll(undos);
  const timeout = setTimeout(disarm);
  let hasClicked = false;
  const onEvent = (event: Event): void => {
    const { type } = event;
    const isOurs = event.isTrusted || event.composedPath().includes(pressed);
    if (type === 'pointerdown' || (type === 'click' && hasClicked)) {
      disarm();
    } else if (isOurs && event.cancelable) {
      event.preventDefault();
      if (type === 'touchend') return;
      event.stopImmediatePropagation();
      hasClicked = true;
    }
  };
  const undos = [
    listen(view, 'click dblclick touchend pointerdown', onEvent, { capture: true, passive: false }),
    () => clearTimeout(timeout),
  ];
  return disarm;
}

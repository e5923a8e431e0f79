import { listen, type Undo, undoAll } from '../base/index.js';
import { windowOf } from '../dom/index.js';

/**
 * Swallows the click that the browser sends straight after a drag's release. A finger's click
 * comes later, and is stopped by cancelling its `touchend`. The guard ends with the current task,
 * so that it cannot take the next real click.
 */
export function swallowClick(pressed: Element): Undo {
  const view = windowOf(pressed);
  const disarm = (): void => undoAll(undos);
  const timeout = setTimeout(disarm);
  const onEvent = (event: Event): void => {
    const isOurs = event.isTrusted || event.composedPath().includes(pressed);
    if (event.type === 'pointerdown') {
      disarm();
    } else if (isOurs && event.cancelable) {
      event.preventDefault();
      if (event.type !== 'click') return;
      event.stopImmediatePropagation();
      disarm();
    }
  };
  const undos = [
    listen(view, 'click touchend pointerdown', onEvent, { capture: true, passive: false }),
    () => clearTimeout(timeout),
  ];
  return disarm;
}

// Touch Punch would drive the widgets a second time, and cancels every tap and swipe on them.

import type { MouseWidget } from './mouse-widget.js';

const HANDLERS = { touchstart: '_touchStart', touchmove: '_touchMove', touchend: '_touchEnd' };

const ignore = (): void => {};

/** Puts idle handlers in place of Touch Punch's, also if it loads later. `widgets` have bound its own. */
export function idleTouchPunch(mouse: MouseWidget, widgets: MouseWidget[]): void {
  for (const [type, name] of Object.entries(HANDLERS)) {
    const bound: (() => void) | undefined = Reflect.get(mouse, name);
    if (bound) for (const { element } of widgets) element.off(type, bound);
    Object.defineProperty(mouse, name, {
      configurable: true,
      get: () => ignore,
      set(value: unknown) {
        // A widget may have a method of its own by that name.
        const own = { value, configurable: true, enumerable: true, writable: true };
        if (this !== mouse) Object.defineProperty(this, name, own);
      },
    });
  }
}

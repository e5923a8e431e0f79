// Living on a page that has loaded jQuery UI itself.

import { type JQueryHost, type Query, select } from './host.js';
import type { Options, WidgetName } from './options.js';
import { currentPress } from './pointer-drag.js';

interface MouseWidget {
  element: Query;
  /** Made anew for each press that the widget takes. */
  _mouseMoveDelegate?: unknown;
  _mouseDown(event: unknown): unknown;
}

/**
 * Among nested mouse widgets (sortable, selectable, slider, resizable) only the innermost takes a
 * press. They hear of it after a draggable does, so this settles who keeps it.
 */
export function shareMouse($: JQueryHost): void {
  const mouse = ($.ui?.mouse as { prototype: MouseWidget } | undefined)?.prototype;
  if (!mouse) return;
  const mouseDown = mouse._mouseDown;
  mouse._mouseDown = function (this: MouseWidget, event) {
    const press = currentPress();
    if (press && !press.drag.element.contains(this.element[0] as Node)) return;
    const before = this._mouseMoveDelegate;
    const result = mouseDown.call(this, event);
    if (press && this._mouseMoveDelegate !== before) {
      press.drag.cancel();
      press.gesture.destroy();
    }
    return result;
  };
}

/** Destroys the widgets that jQuery UI has made so far, and gives what is needed to make them anew. */
export function retire($: JQueryHost, name: WidgetName): [HTMLElement, Options][] {
  if (!$.expr.pseudos[`ui-${name}`]) return [];
  return select($, `:ui-${name}`).map((element) => {
    const old = $.data(element, `ui-${name}`) as { options: Options; destroy(): void };
    old.destroy();
    // jQuery UI keeps notes of its own among the options.
    const options = Object.entries(old.options).filter(([option]) => !option.startsWith('_'));
    return [element, { ...Object.fromEntries(options), create: null }];
  });
}

// Living on a page that has loaded jQuery UI itself.

import { listen } from '../../../src/base/index.js';
import { isWithin, lineOf } from '../../../src/dom/index.js';
import { claim, holderOf } from '../../../src/input/index.js';
import type { JQueryHost } from './host.js';
import { type MouseWidget, mouseWidgets, nodeOf, type WrappedEvent } from './mouse-widget.js';
import { idleTouchPunch } from './touch-punch.js';
import { WidgetFinger } from './widget-finger.js';

const fingers = new WeakMap<MouseWidget, WidgetFinger>();

/** The widgets that have taken a `mousedown`, until its `mouseup`. */
const pressed = new WeakSet<MouseWidget>();

/** Gives jQuery UI's mouse widgets fingers, and lets them nest with draggables. */
export function shareMouse($: JQueryHost): void {
  const mouse = ($.ui?.mouse as { prototype: MouseWidget } | undefined)?.prototype;
  if (!mouse) {
    if (globalThis.document?.readyState === 'loading')
      listen(document, 'DOMContentLoaded', () => shareMouse($), { once: true });
    return;
  }
  const { _mouseInit, _mouseDestroy, _mouseDown, _mouseUp } = mouse;
  const addFinger = (widget: MouseWidget): void => {
    fingers.get(widget)?.destroy();
    fingers.set(widget, new WidgetFinger($, widget));
  };
  const existing = mouseWidgets($);
  idleTouchPunch(mouse, existing);
  existing.forEach(addFinger);
  mouse._mouseInit = function () {
    addFinger(this);
    return _mouseInit.call(this);
  };
  mouse._mouseDestroy = function () {
    const result = _mouseDestroy.call(this);
    fingers.get(this)?.destroy();
    pressed.delete(this);
    return result;
  };
  mouse._mouseDown = function (event) {
    return pressInnermost(this, event, () => _mouseDown.call(this, event));
  };
  mouse._mouseUp = function (event) {
    pressed.delete(this);
    return _mouseUp.call(this, event);
  };
}

/** Lets a widget have a press unless something inside has it, and takes it from anything outside. */
function pressInnermost(
  widget: MouseWidget,
  event: WrappedEvent,
  mouseDown: () => unknown,
): unknown {
  const area = nodeOf(widget);
  const holder = holderOf(event, event.target ? lineOf(event.target as Element) : []);
  const own = fingers.get(widget)?.gesture;
  if (own && holder === own) {
    // A pen that sends mouse events of its own needs none played for it.
    if (!event.originalEvent?.isTrusted) return mouseDown();
    own.destroy();
  } else if (holder && !isWithin(area, holder.area)) {
    return;
  }
  const before = widget._mouseMoveDelegate;
  const result = mouseDown();
  if (widget._mouseMoveDelegate === before) return result;
  if (holder?.active) holder.cancel?.(event);
  pressed.add(widget);
  claim(event, {
    area,
    get active() {
      return pressed.has(widget);
    },
  });
  return result;
}

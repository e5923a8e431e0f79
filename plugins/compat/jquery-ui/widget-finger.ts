import { attempt } from '../../../src/base/index.js';
import { windowOf } from '../../../src/dom/index.js';
import type { Point } from '../../../src/geometry/index.js';
import {
  claim,
  PointerGesture,
  type PressAreaSettings,
  type Pressable,
  PressListener,
  scriptedInput,
} from '../../../src/input/index.js';
import { isInMatch, type JQueryHost } from './host.js';
import { isA, type MouseWidget, nodeOf } from './mouse-widget.js';
import { allowScrolling } from './widget-scrolling.js';

/** How long a finger rests before it sorts or selects where a swipe would scroll, in ms. */
const HOLD = 250;

/** jQuery UI knows one mouse, so one finger at a time plays it. */
let playing: PointerGesture | undefined;

/** Follows a finger or a pen on one of jQuery UI's mouse widgets, and plays the mouse for it. */
export class WidgetFinger implements Pressable {
  readonly element: HTMLElement;
  /** Which fields refuse a drag is up to the widget's `cancel`. */
  readonly options: PressAreaSettings = {
    delegates: true,
    dragsFields: true,
    input: scriptedInput,
  };
  gesture?: PointerGesture;
  readonly #presses = new PressListener(this);
  readonly #isList: boolean;
  readonly #widget: MouseWidget;
  readonly #$: JQueryHost;

  constructor($: JQueryHost, widget: MouseWidget) {
    this.element = nodeOf(widget);
    this.#isList = isA(widget, 'sortable') || isA(widget, 'selectable');
    this.#widget = widget;
    this.#$ = $;
    this.#presses.bind();
    if (this.#isList) allowScrolling(this.element);
  }

  destroy(): void {
    this.#presses.destroy();
    // Until a `mouseup`, jQuery UI would refuse the next press on any widget.
    if (playing && playing === this.gesture) this.#release(playing);
  }

  /** A tap needs nothing from here: the browser follows it with mouse events of its own. */
  pressed(press: PointerEvent): PointerGesture | undefined {
    if (!/touch|pen/.test(press.pointerType) || !this.#wants(press)) return;
    const $ = this.#$;
    const widget = this.#widget;
    const { options, orientation } = widget;
    const onTrack =
      isA(widget, 'slider') && !isInMatch($, press.target as Element, '.ui-slider-handle');
    const hasHandle = options.handle && isA(widget, 'sortable');
    const settings: PressAreaSettings = {
      delay: Math.max(Number(options.delay) || 0, this.#isList && !hasHandle ? HOLD : 0),
      input: scriptedInput,
      axis: onTrack && (orientation === 'vertical' ? 'y' : 'x'),
    };
    const gesture: PointerGesture = new PointerGesture(press, settings, {
      start: () => {
        if (playing?.active) {
          gesture.abort();
          return;
        }
        playing = gesture;
        // A resizable learns which edge is meant from the `mouseover` of its handle.
        for (const type of ['mouseover', 'mousedown']) play(gesture, type, gesture.origin);
        widget.mouseDelayMet = true;
        if (gesture.active && gesture.event !== press) play(gesture, 'mousemove');
      },
      move: () => play(gesture, 'mousemove'),
      end: () => {
        if (playing === gesture) this.#release(gesture);
      },
    });
    this.gesture = gesture;
    return gesture;
  }

  #wants(press: PointerEvent): boolean {
    const $ = this.#$;
    const widget = this.#widget;
    const { cancel, disabled } = widget.options;
    if (disabled || (typeof cancel === 'string' && isInMatch($, press.target as Element, cancel)))
      return false;
    // A slider takes every press, and would jump to this one on being asked.
    return isA(widget, 'slider') || !!attempt(() => widget._mouseCapture($.event.fix(press)));
  }

  #release(gesture: PointerGesture): void {
    const widget = this.#widget;
    playing = undefined;
    // A slow tap, which has moved nothing, is still a tap.
    gesture.swallowsClick &&= !!widget._mouseStarted;
    for (const type of ['mouseup', 'mouseout']) play(gesture, type);
    // The page may have stopped the release on its way to the document.
    if (widget._mouseStarted) play(gesture, 'mouseup', gesture.point, this.element.ownerDocument);
    // The gesture swallows the drag's click, so the widget would take the next one.
    this.#$.removeData(gesture.target, `${widget.widgetName}.preventClickEvent`);
  }
}

/** Dispatched, and not handed to the widget, since pages prepare a drag in their own mouse handlers. */
function play(
  gesture: PointerGesture,
  type: string,
  { x: clientX, y: clientY }: Point = gesture.point,
  target: Node = gesture.target,
): void {
  const view = windowOf(gesture.target) as typeof window;
  const { altKey, ctrlKey, metaKey, shiftKey, screenX, screenY } = gesture.event as PointerEvent;
  const event = new view.MouseEvent(type, {
    ...{ bubbles: true, cancelable: true, composed: true, view },
    ...{ clientX, clientY, screenX, screenY, altKey, ctrlKey, metaKey, shiftKey },
    buttons: +/down|move/.test(type),
  });
  claim(event, gesture);
  (target.isConnected ? target : view.document).dispatchEvent(event);
}

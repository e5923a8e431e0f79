import { attempt } from '../../../src/base/index.js';
import { lineOf, windowOf } from '../../../src/dom/index.js';
import {
  type EventHost,
  isField,
  jQueryInput,
  mouseEventOf,
  PointerGesture,
  type PressAreaSettings,
  PressListener,
  TAP_SLACK,
} from '../../../src/input/index.js';
import { type Cause, hostEvent } from './events.js';
import { isInMatch, selectInside } from './host.js';
import type { Draggable } from './widget.js';

export function handlesOf({ $, node, options: { handle } }: Draggable): HTMLElement[] {
  return handle ? selectInside($, handle, node) : [node];
}

export const cancelOf = ({ options: { cancel } }: Draggable): string =>
  typeof cancel === 'string' ? cancel : '';

function distanceFor({ options }: Draggable, { pointerType }: PointerEvent): number {
  const given = Number(options.distance) || 0;
  return pointerType === 'touch' ? Math.max(given, TAP_SLACK) : given;
}

const inputSettings = (core: Draggable): PressAreaSettings => ({
  input: jQueryInput(core.$ as unknown as EventHost, core.widget.widgetName),
  // Which fields refuse a drag is up to `cancel`.
  dragsFields: true,
  // A disabled one still listens, for the press in whose handler the page enables it.
  get handle() {
    return core.options.disabled ? [] : handlesOf(core);
  },
  get cancel() {
    const cancel = cancelOf(core);
    return (cancel && attempt(() => selectInside(core.$, cancel, core.node))) || [];
  },
  get delay() {
    return Number(core.options.delay) || 0;
  },
  // jQuery UI measures along each axis, where the engine measures the diagonal.
  threshold: ({ x, y }, press) => Math.max(Math.abs(x), Math.abs(y)) >= distanceFor(core, press),
  startsAtPress: (press) => distanceFor(core, press) <= 0 && !Number(core.options.delay),
});

/** No click belongs to a script's `mouseup` on the document, so the next one is the script's own. */
function endsElsewhere({ event, target }: PointerGesture): boolean {
  const release = mouseEventOf(event);
  return release.type === 'mouseup' && !release.isTrusted && release.target !== target;
}

/** As in jQuery UI, a `mousedown` that is taken focuses nothing. But a field stays usable. */
function keepFocus(press: PointerEvent): void {
  const down = mouseEventOf(press);
  const target = press.composedPath()[0] as Element;
  if (down.type !== 'mousedown' || lineOf(target).some(isField)) return;
  down.preventDefault();
  // An iframe must get the keys, or Escape would not reach the drag.
  if (down.isTrusted && !target.ownerDocument.hasFocus()) windowOf(target).focus();
}

/** A press that is being followed. */
interface Press {
  readonly gesture: PointerGesture;
  /** The latest input that has a position. */
  cause: Cause;
  /** `starting` lasts while `_mouseStart` runs. */
  phase: 'pressed' | 'starting' | 'dragging';
}

/**
 * Does the job of `$.ui.mouse`: turns the engine's gestures into calls of the instance's
 * `_mouseStart`, `_mouseDrag` and `_mouseStop`, exactly one `_mouseDrag` for each move.
 */
export class PointerDrag {
  readonly element: HTMLElement;
  readonly options: PressAreaSettings;
  #press?: Press;
  #isOn = false;
  readonly #listener = new PressListener(this);
  readonly #core: Draggable;
  readonly #onCancel: () => void;

  /** `onCancel` comes before the `_mouseUp` of a drag that Escape or the browser has ended. */
  constructor(core: Draggable, onCancel: () => void) {
    this.element = core.node;
    this.options = inputSettings(core);
    this.#core = core;
    this.#onCancel = onCancel;
  }

  get cause(): Cause | undefined {
    return this.#press?.cause;
  }

  /** Applies the options. A drag in progress outlives `disable` and `destroy`, and gets its `stop`. */
  update(isOn = this.#isOn): void {
    this.#isOn = isOn;
    if (isOn) this.#listener.bind();
    else this.#listener.unbind();
    if (this.#takesPresses || this.#press?.phase !== 'pressed') return;
    this.#press.gesture.destroy();
    this.#press = undefined;
  }

  get #takesPresses(): boolean {
    return this.#isOn && !this.#core.options.disabled;
  }

  #causeOf(event: Event): Cause {
    return hostEvent(this.#core.$, mouseEventOf(event as PointerEvent));
  }

  /** Called by the press listener. */
  pressed(event: PointerEvent): PointerGesture | undefined {
    const { $, widget } = this.#core;
    const down = this.#causeOf(event);
    const cancel = cancelOf(this.#core);
    if (cancel && isInMatch($, event.composedPath()[0] as Element, cancel)) return;
    // It blurs the focused element, whose handler may do anything.
    if (!attempt(() => widget._mouseCapture(down)) || !this.#takesPresses) return;
    keepFocus(event);
    const move = (): void => {
      press.cause = this.#causeOf(gesture.event);
      attempt(() => widget._mouseDrag(press.cause));
    };
    const gesture: PointerGesture = new PointerGesture(event, this.options, {
      start: () => {
        const hasMoved = gesture.event !== event;
        this.#start(press, hasMoved ? this.#causeOf(gesture.event) : undefined);
        if (hasMoved && gesture.active) move();
      },
      move,
      end: (cancelled) => {
        const { type, clientX } = gesture.event as PointerEvent;
        if (type === 'pointerup' && Number.isFinite(clientX))
          press.cause = this.#causeOf(gesture.event);
        if (endsElsewhere(gesture)) gesture.swallowsClick = false;
        if (cancelled) {
          // Pages take the place of the drop from the last events.
          press.cause = down;
          attempt(this.#onCancel);
        }
        if (press.phase !== 'pressed' || !cancelled) attempt(() => widget._mouseUp(press.cause));
        if (this.#press === press) this.#press = undefined;
      },
    });
    const press: Press = { gesture, cause: down, phase: 'pressed' };
    this.#press = press;
    widget._mouseDownEvent = down;
    return gesture;
  }

  #start(press: Press, move?: Cause): void {
    const { widget } = this.#core;
    press.phase = 'starting';
    if (attempt(() => widget._mouseStart(press.cause, move)) === false) {
      this.release(press.cause);
      return;
    }
    press.phase = 'dragging';
    widget._mouseStarted = press.gesture.active;
    // A handler has ended the drag as it was starting.
    if (!press.gesture.active) attempt(() => widget._mouseStop(press.cause));
  }

  /** Stops following the pointer, and ends the drag if there is one. */
  release(cause: Cause): void {
    const press = this.#press;
    this.#press = undefined;
    press?.gesture.abort();
    this.#core.widget._mouseStarted = false;
    if (press?.phase === 'dragging') this.#core.widget._mouseStop(cause);
  }
}

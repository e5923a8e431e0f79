import { listen, type Undo, undoAll } from '../base/index.js';
import { rootOf, windowOf } from '../dom/index.js';
import { type Axis, across, length, type Point, subtract } from '../geometry/index.js';
import { now, onFrame } from '../throw/index.js';
import { Capture } from './capture.js';
import { swallowClick } from './click-guard.js';
import { focusedField, takesFocus } from './fields.js';
import { shieldFrames } from './frame-shield.js';
import type { Gesture } from './gesture.js';
import { skipIdleMouseDefault } from './mouse-default.js';
import type { InputSource } from './source.js';
import { timeOf, VelocityTracker } from './velocity.js';

export interface PointerSettings {
  /** How far the pointer goes before a drag starts: in px, or as a test of its way so far. */
  threshold?: number | ((way: Point, press: PointerEvent) => boolean) | null | false;
  /** How long it is held before a drag can start, in ms. */
  delay?: number | ((press: PointerEvent) => number);
  axis?: Axis | null | false;
  keepSelection?: boolean;
  /** With an `axis`, keeps two fingers from zooming the page, as some other libraries do. */
  blocksZoom?: boolean;
  /** More events to hear, besides pointer events. */
  input?: InputSource;
}

export interface PointerListener {
  /** The press has become a drag. */
  start(): void;
  move(): void;
  /** Once per gesture, unless it was aborted; also for a press that never became a drag. */
  end(cancelled: boolean): void;
}

/** How far a press may stray and still be a click or a tap, in px. */
export const CLICK_SLACK = 4;
export const TAP_SLACK = 8;

const pointOf = ({ clientX, clientY }: PointerEvent): Point => ({ x: clientX, y: clientY });

/** The one pointer tracker: follows a pointer from its press until it is certainly gone. */
export class PointerGesture implements Gesture {
  event: Event;
  point: Point;
  readonly origin: Point;
  readonly target: HTMLElement;
  /** Whether the click that follows the release belongs to a drag. */
  swallowsClick = false;
  #state: 'holding' | 'pressed' | 'dragging' | 'over';
  #keptFocus?: HTMLElement;
  #coasts = true;
  #destroyed = false;
  #stopHolding?: Undo;
  readonly #press: PointerEvent;
  readonly #settings: PointerSettings;
  readonly #listener: PointerListener;
  readonly #capture: Capture;
  readonly #tracker = new VelocityTracker();
  readonly #undos: (Undo | undefined)[];

  constructor(press: PointerEvent, settings: PointerSettings, listener: PointerListener) {
    const delay = typeof settings.delay === 'function' ? settings.delay(press) : settings.delay;
    this.event = this.#press = press;
    this.point = this.origin = pointOf(press);
    this.target = press.composedPath()[0] as HTMLElement;
    this.#settings = settings;
    this.#listener = listener;
    this.#state = delay ? 'holding' : 'pressed';
    this.#capture = new Capture(this.target, press);
    this.#tracker.add(this.point, timeOf(press));

    // On the window and capturing, ahead of any of the page's `stopPropagation()` calls.
    const view = windowOf(this.target);
    const onDefault = (event: Event): void => this.#onBrowserDefault(event);
    this.#undos = [
      settings.input?.follow(press, this.target, (event) => this.#onPointer(event)),
      listen<PointerEvent>(
        view,
        'pointerdown pointermove pointerup pointercancel lostpointercapture',
        (event) => this.#onPointer(event),
        true,
      ),
      listen<KeyboardEvent>(view, 'keydown', (event) => this.#onKey(event), true),
      listen(view, 'blur', (event) => this.#finish(event, true)),
      listen(view, 'mousedown dragstart selectstart contextmenu touchmove', onDefault, {
        capture: true,
        passive: false,
      }),
      // `selectstart` does not leave a shadow root.
      listen(rootOf(this.target), 'selectstart', onDefault, true),
      shieldFrames(this.target),
    ];
    if (!settings.keepSelection) this.#undos.push(skipIdleMouseDefault(this.target));
    if (delay) {
      const due = now() + delay;
      this.#stopHolding = onFrame((time) => time >= due && this.#onHeld());
    }
  }

  get active(): boolean {
    return this.#state !== 'over';
  }

  /** Whether a finger must no longer scroll the page. */
  get blocksScrolling(): boolean {
    return this.#state === 'dragging' || (this.#state === 'pressed' && !this.#settings.axis);
  }

  get #isTouch(): boolean {
    return this.#press.pointerType === 'touch';
  }

  get #isPastThreshold(): boolean {
    const { threshold } = this.#settings;
    const way = subtract(this.point, this.origin);
    if (!length(way)) return false;
    if (typeof threshold === 'function') return threshold(way, this.#press);
    const slack = this.#isTouch ? TAP_SLACK : CLICK_SLACK;
    return length(way) >= (typeof threshold === 'number' ? threshold : slack);
  }

  velocity(): Point {
    return this.#tracker.at(this.#coasts ? timeOf(this.event) : Infinity);
  }

  /** Starts the drag now, whatever the threshold and the delay. */
  start(): void {
    this.#stopHolding?.();
    this.#state = 'dragging';
    // Clearing the page's selection would clear a focused field's too.
    if (!this.#settings.keepSelection && !focusedField(this.target)) {
      windowOf(this.target).getSelection()?.removeAllRanges();
    }
    this.#listener.start();
    this.keepCapture();
  }

  keepCapture(): void {
    if (this.#state === 'dragging') this.#capture.renew();
  }

  /** The listeners stay until the release, whose click may still have to be swallowed. */
  abort(): void {
    this.#stopHolding?.();
    this.#state = 'over';
  }

  /** Leaves nothing behind. */
  destroy(): void {
    this.abort();
    this.#destroyed = true;
    this.#capture.release();
    undoAll(this.#undos);
  }

  #onHeld(): void {
    this.#stopHolding?.();
    this.#state = 'pressed';
    // A finger gets to see that its hold has worked; a resting mouse may still be clicking.
    if (!this.#isTouch && !this.#isPastThreshold) return;
    this.swallowsClick = true;
    this.start();
  }

  #onPointer(event: PointerEvent): void {
    const { type } = event;
    if (event.pointerId !== this.#press.pointerId || event === this.#press) return;
    // Script-made events often leave `buttons` out, from the press on.
    const isUp = (this.#press.buttons & 1) > (event.buttons & 1);
    if (type === 'pointerup') {
      if (event.isTrusted) this.#onMove(event);
      this.#finish(event, false);
    } else if (type === 'pointercancel') {
      this.#finish(event, true);
    } else if (type === 'lostpointercapture') {
      // The only sign of a release that the page kept from us.
      if (isUp && event.composedPath()[0] === this.#capture.target) this.#finish(event, false);
    } else if (type === 'pointerdown' || isUp) {
      // A script's stray move straight after its press is no sign of a release.
      if (type === 'pointermove' && !event.isTrusted && this.event === this.#press) return;
      // The release happened out of sight, so the speed at that moment is unknown.
      this.#coasts = this.swallowsClick = false;
      this.#finish(event, false);
    } else {
      this.#onMove(event);
    }
  }

  #onMove(event: PointerEvent): void {
    const point = pointOf(event);
    if (!this.active || !length(subtract(point, this.point))) return;
    this.event = event;
    this.point = point;
    this.#tracker.add(point, timeOf(event));
    const isDrag = this.#isPastThreshold;
    // A drag that began at the press may still turn out to be a scroll.
    const isDecided = this.#state === 'dragging' && this.swallowsClick;
    if (isDrag && !isDecided && this.#isScrolling()) {
      this.#finish(event, true);
      return;
    }
    this.swallowsClick ||= isDrag;
    if (this.#state === 'dragging') {
      this.#listener.move();
      this.keepCapture();
    } else if (isDrag && this.#state === 'pressed') {
      this.start();
    }
  }

  /** A finger that moves before its delay is up, or mostly across the axis, wants the page. */
  #isScrolling(): boolean {
    const { axis } = this.#settings;
    if (!this.#isTouch || this.#state === 'holding') return this.#isTouch;
    const moved = subtract(this.point, this.origin);
    return !!axis && this.#press.isTrusted && Math.abs(moved[across(axis)]) > Math.abs(moved[axis]);
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || this.#state !== 'dragging') return;
    // This Escape is used up: it must not close the dialog around the element too.
    event.preventDefault();
    event.stopPropagation();
    this.event = event;
    this.abort();
    this.#listener.end(true);
  }

  #onBrowserDefault(event: Event): void {
    const { type } = event;
    const { keepSelection } = this.#settings;
    if (type === 'mousedown') {
      // A drag leaves the focus in its field. If this is only a click, `#finish` takes it out.
      if (keepSelection || takesFocus(this.target) || !this.active) return;
      this.#keptFocus = focusedField(this.target);
      if (this.#keptFocus) event.preventDefault();
    } else if (type === 'contextmenu' || type === 'touchmove') {
      // Any other finger's scrolling or zooming would cancel this pointer too.
      if (this.#state === 'dragging' && event.cancelable) event.preventDefault();
    } else if (type === 'selectstart' ? !keepSelection : 'dataTransfer' in event) {
      // Only the browser's own `dragstart`: jQuery UI has an event of that name too.
      event.preventDefault();
    }
  }

  #finish(event: Event, cancelled: boolean): void {
    const wasActive = this.active;
    this.event = event;
    this.abort();
    undoAll(this.#undos);
    if (wasActive) this.#listener.end(cancelled);
    if (cancelled) {
      this.#capture.release();
    } else if (!this.swallowsClick) {
      this.#keptFocus?.blur();
    } else if (event.isTrusted || !this.#destroyed) {
      // After the handlers, whose own `.click()` calls must get through.
      this.#undos.push(swallowClick(this.target));
    }
  }
}

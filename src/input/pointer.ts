import { listen, type Undo, undoAll } from '../base/index.js';
import { windowOf } from '../dom/index.js';
import { length, type Point, subtract } from '../geometry/index.js';
import { now, onFrame } from '../throw/index.js';
import { preventDefaults } from './browser-defaults.js';
import { Capture } from './capture.js';
import { swallowClick } from './click-guard.js';
import { delayFor } from './delay.js';
import { focusedField, takesFocus } from './fields.js';
import { Finger } from './finger.js';
import type { Gesture } from './gesture.js';
import { stylePress } from './press-styles.js';
import { CLICK_SLACK, type PointerSettings, TAP_SLACK } from './settings.js';
import { timeOf, VelocityTracker } from './velocity.js';

export interface PointerListener {
  /** The press has become a drag. */
  start(): void;
  move(): void;
  /** Once per gesture, unless it was aborted; also for a press that never became a drag. */
  end(cancelled: boolean): void;
}

const POINTER_EVENTS = 'pointerdown pointermove pointerup pointercancel lostpointercapture';

/** The one pointer tracker: follows a pointer from its press until it is certainly gone. */
export class PointerGesture implements Gesture {
  event: Event;
  point: Point;
  readonly origin: Point;
  readonly target: HTMLElement;
  /** The handle that was pressed. A finger may scroll the panes inside it. */
  area: HTMLElement;
  /** Whether the click that follows the release belongs to a drag. */
  swallowsClick = false;
  #state: 'holding' | 'pressed' | 'dragging' | 'over';
  #keptFocus?: HTMLElement;
  #hasStarted = false;
  #coasts = true;
  #destroyed = false;
  #stopHolding?: Undo;
  readonly #press: PointerEvent;
  readonly #settings: PointerSettings;
  readonly #listener: PointerListener;
  readonly #capture: Capture;
  /** Also for a pen, which scrolls the page on some devices. */
  readonly #finger?: Finger;
  readonly #tracker = new VelocityTracker();
  readonly #undos: (Undo | undefined)[];

  constructor(press: PointerEvent, settings: PointerSettings, listener: PointerListener) {
    const given = settings.delay;
    const delay = typeof given === 'function' ? given(press) : delayFor(given, press.pointerType);
    this.event = this.#press = press;
    this.point = this.origin = { x: press.clientX, y: press.clientY };
    const target = press.composedPath()[0] as HTMLElement;
    this.target = this.area = target;
    this.#settings = settings;
    this.#listener = listener;
    this.#state = delay ? 'holding' : 'pressed';
    this.#capture = new Capture(target, press);
    this.#tracker.add(this.point, timeOf(press));

    // On the window and capturing, ahead of any of the page's `stopPropagation()` calls.
    const view = windowOf(target);
    const onPointer = (event: PointerEvent): void => this.#onPointer(event);
    this.#undos = [
      settings.input?.follow(press, target, onPointer),
      listen(view, POINTER_EVENTS, onPointer, true),
      listen<KeyboardEvent>(view, 'keydown', (event) => this.#onKey(event), true),
      listen(view, 'blur', (event) => this.cancel(event)),
      listen(view, 'mousedown', (event) => this.#keepFocus(event), true),
      listen(view, 'contextmenu', (event) => this.#onMenu(event), true),
      ...preventDefaults(press, target, settings.keepSelection),
      stylePress(target, !!delay && this.#isTouch && !settings.keepSelection),
      () => this.#finger?.release(),
    ];
    if (press.pointerType === 'mouse') {
      // With this on the window, Chromium stops merging every draggable's touch region in each frame.
      this.#undos.push(listen(view, 'touchmove', () => {}, { passive: false }));
    } else {
      this.#finger = new Finger(press, settings, this);
    }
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
    if (this.#isDecided) return true;
    return this.active && this.#state !== 'holding' && !this.#finger?.mayWantPage(this.#way);
  }

  /** A drag that began at the press may still turn out to be a click or a scroll. It outlasts the drag. */
  get #isDecided(): boolean {
    return this.#hasStarted && this.swallowsClick;
  }

  get #way(): Point {
    return subtract(this.point, this.origin);
  }

  get #isTouch(): boolean {
    return this.#press.pointerType === 'touch';
  }

  get #isPastThreshold(): boolean {
    const { threshold } = this.#settings;
    const way = this.#way;
    // No finger holds quite still, however low the threshold is.
    const isTremble = this.#isTouch && this.#state === 'holding' && length(way) < TAP_SLACK;
    if (!length(way) || isTremble || this.#finger?.awaitsPinch(way)) return false;
    if (typeof threshold === 'function') return threshold(way, this.#press);
    const slack = this.#isTouch ? TAP_SLACK : CLICK_SLACK;
    return length(way) >= (typeof threshold === 'number' ? threshold : slack);
  }

  velocity(): Point {
    return this.#tracker.at(this.#coasts ? timeOf(this.event) : Infinity);
  }

  /** Starts the drag now, whatever the threshold and the delay. */
  start(): void {
    if (!this.active || this.#state === 'dragging') return;
    this.#stopHolding?.();
    this.#state = 'dragging';
    this.#hasStarted = true;
    // Clearing the page's selection would clear a focused field's too.
    if (!this.#settings.keepSelection && !focusedField(this.target)) {
      windowOf(this.target).getSelection()?.removeAllRanges();
    }
    this.#listener.start();
    this.keepCapture();
  }

  /** Renews a drag's pointer capture, or hands it to `target`. */
  keepCapture(target?: Element): void {
    if (target) this.#capture.target = target;
    if (this.#state === 'dragging') this.#capture.renew();
  }

  /** The listeners stay until the release, whose click may still have to be swallowed. */
  abort(): void {
    this.#stopHolding?.();
    this.#state = 'over';
    // Only a real finger's touch is spent. A script's next one is the page's again.
    this.#hasStarted &&= this.#press.isTrusted;
  }

  /** Ends the gesture as if the browser had taken the pointer. */
  cancel(event: Event): void {
    this.#finish(event, true);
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
    if (this.#finger?.hasCompany) {
      this.cancel(this.event);
    } else if (this.#isTouch || this.#isPastThreshold) {
      // A finger gets to see that its hold has worked; a resting mouse may still be clicking.
      this.swallowsClick = true;
      this.start();
    }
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
      this.cancel(event);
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
    const { clientX: x, clientY: y } = event;
    if (!this.active || (x === this.point.x && y === this.point.y)) return;
    this.event = event;
    this.point = { x, y };
    this.#tracker.add(this.point, timeOf(event));
    const isNewDrag = !this.#isDecided && this.#isPastThreshold;
    if (isNewDrag) {
      // A finger that moves before its delay is up wants the page too.
      if (this.#isTouch && (this.#state === 'holding' || this.#finger?.scrolls(this.#way))) {
        this.cancel(event);
        return;
      }
      this.swallowsClick = true;
    }
    if (this.#state === 'dragging') {
      this.#listener.move();
      this.keepCapture();
    } else if (isNewDrag && this.#state === 'pressed') {
      this.start();
    }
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

  /** A drag leaves the focus in its field. If this is only a click, `#finish` takes it out. */
  #keepFocus(event: Event): void {
    if (this.#settings.keepSelection || takesFocus(this.target) || !this.active) return;
    this.#keptFocus = focusedField(this.target);
    if (this.#keptFocus) event.preventDefault();
  }

  /** Android opens the menu on a long press, which a hold for a drag is too. */
  #onMenu(event: Event): void {
    const isHold = this.#isTouch && this.#state === 'holding';
    if (isHold || this.#state === 'dragging') event.preventDefault();
    // An open menu keeps the release from the page.
    else if (!this.#isTouch) this.cancel(event);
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

import type { Undo } from '../../../src/base/index.js';
import { suspendTransitions } from '../../../src/dom/index.js';
import { type Axis, ORIGIN, type Point } from '../../../src/geometry/index.js';
import type { InputSource, PointerGesture } from '../../../src/input/index.js';
import { type TrackedDrag, Tracker, type TrackerOptions } from '../../../src/track/index.js';
import { roundPoint } from './numbers.js';

/** Distances are in the element's own pixels, whatever its ancestors do to them. */
export interface TravelListener {
  /** A finger that moves across this axis scrolls the page. */
  axis(): Axis | undefined;
  /** `false` ignores the press. */
  press(event: PointerEvent): boolean;
  /** `travel`: the pointer's way since the press, also across the axis. */
  move(travel: Point, event: Event): void;
  /** Once for each press. `velocity` is zero unless the pointer was let go in flight. */
  release(event: Event, velocity: Point): void;
  /** Lets the click that follows a drag through. */
  keepsClick?: boolean;
  input: InputSource;
}

/** The engine ends a drag on Escape, and on no other key. */
export const isEscape = ({ type }: Event): boolean => type === 'keydown';

const withoutNoise = (point: Point): Point => roundPoint(point, 3);

/** Pages set an element up anew without ending the old instance. Newest last. */
const listening = new WeakMap<Element, TravelDrag[]>();

/** The tracker for libraries whose drag begins at the press, and which work from the pointer's way. */
export class TravelDrag {
  /** Of the pointer, in px/ms. */
  velocity = ORIGIN;
  readonly #tracker: Tracker;
  readonly #listener: TravelListener;
  #gesture?: PointerGesture;
  #travel = ORIGIN;
  #resumeTransitions?: Undo;

  constructor(element: HTMLElement, listener: TravelListener) {
    const options: TrackerOptions = {
      threshold: 0,
      dragsFields: true,
      blocksZoom: true,
      input: listener.input,
      get axis() {
        return listener.axis();
      },
    };
    this.#listener = listener;
    this.#tracker = new Tracker(element, options, {
      press: (event) => this.isNewest && listener.press(event),
      tap: (event) => listener.release(event, ORIGIN),
      start: (_drag, gesture) => this.#start(gesture),
      move: (drag) => this.#move(drag),
      end: (drag) => this.#end(drag),
    });
    this.setListening(true);
  }

  /** Of several on one element, the newest takes the presses. */
  get isNewest(): boolean {
    return listening.get(this.#tracker.element)?.at(-1) === this;
  }

  setListening(isListening: boolean): void {
    this.#tracker.options.disabled = !isListening;
    this.#tracker.update();
    this.#enlist(isListening);
  }

  /** Releases a drag, whatever the pointer does next. */
  stop(): void {
    this.#tracker.stop();
  }

  destroy(): void {
    this.#tracker.destroy();
    this.#enlist(false);
  }

  #enlist(isListening: boolean): void {
    const { element } = this.#tracker;
    const others = listening.get(element)?.filter((other) => other !== this) ?? [];
    listening.set(element, isListening ? [...others, this] : others);
  }

  #start(gesture: PointerGesture): void {
    this.#gesture = gesture;
    this.#resumeTransitions = suspendTransitions(this.#tracker.element, 'transform');
    this.#travel = ORIGIN;
  }

  #move(drag: TrackedDrag): void {
    const travel = withoutNoise(drag.travel);
    if (travel.x === this.#travel.x && travel.y === this.#travel.y) return;
    this.#travel = travel;
    this.velocity = drag.velocity;
    this.#listener.move(travel, drag.event);
  }

  #end({ event, velocity }: TrackedDrag): void {
    this.#resumeTransitions?.();
    if (this.#gesture && this.#listener.keepsClick) this.#gesture.swallowsClick = false;
    this.#gesture = undefined;
    this.#listener.release(event, velocity);
  }
}

import type { Undo } from '../../../src/base/index.js';
import { suspendTransitions } from '../../../src/dom/index.js';
import { Drag, type DragHooks, type DragOptions } from '../../../src/drag/index.js';
import {
  type Axis,
  apply,
  fromPagePoint,
  lockAxis,
  ORIGIN,
  type PagePoint,
  type Point,
  subtract,
} from '../../../src/geometry/index.js';
import type { PointerGesture } from '../../../src/input/index.js';
import { roundPoint } from './numbers.js';

/** Distances are in the element's own pixels, whatever its ancestors do to them. */
export interface TravelListener {
  /** A finger that moves across this axis scrolls the page. */
  axis(): Axis | undefined;
  draw(offset: Point): void;
  /** `false` ignores the press. */
  press(event: PointerEvent): boolean;
  /** `travel`: the pointer's way since the press, also across the axis. */
  move(travel: Point, event: Event): void;
  /** Once for each press. `velocity` is zero unless the pointer was let go in flight. */
  release(event: Event, velocity: Point): void;
  /** Lets the click that follows a drag through. */
  keepsClick?: boolean;
}

/** The engine ends a drag on Escape, and on no other key. */
export const isEscape = ({ type }: Event): boolean => type === 'keydown';

const withoutNoise = (point: Point): Point => roundPoint(point, 3);

/** Pages set an element up anew without ending the old instance. Newest last. */
const listening = new WeakMap<Element, TravelDrag[]>();

/** The engine for libraries whose drag begins at the press, and which work from the pointer's way. */
export class TravelDrag {
  readonly #drag: Drag;
  readonly #listener: TravelListener;
  #gesture?: PointerGesture;
  #pressPoint = ORIGIN;
  #offsetAtStart = ORIGIN;
  #travel = ORIGIN;
  #shown?: Point;
  #resumeTransitions?: Undo;

  constructor(element: HTMLElement, listener: TravelListener) {
    const options: DragOptions = {
      threshold: 0,
      dragsFields: true,
      render: (_element, offset) => listener.draw(offset),
      get axis() {
        return listener.axis();
      },
    };
    const hooks: DragHooks = {
      press: (event) => this.isNewest && listener.press(event),
      tap: (event) => listener.release(event, ORIGIN),
      start: (dragPoint, _newPoint, gesture) => this.#start(dragPoint, gesture as PointerGesture),
      move: ({ newPoint }) => {
        this.#follow(newPoint);
        return false;
      },
      end: ({ cancelled }) => this.#end(cancelled),
    };
    this.#listener = listener;
    this.#drag = new Drag(element, options, hooks);
    this.#enlist(true);
  }

  /** Of several on one element, the newest takes the presses. */
  get isNewest(): boolean {
    return listening.get(this.#drag.element)?.at(-1) === this;
  }

  /** Of the pointer, in px/ms. */
  get velocity(): Point {
    const { space } = this.#drag.mover;
    return space && this.#gesture ? apply(space.inverse, this.#gesture.velocity()) : ORIGIN;
  }

  /** Tells the engine where the element is, when the page has put it there. */
  assume(offset: Point): void {
    const { mover } = this.#drag;
    if (!this.#shown) mover.begin();
    this.#shown = mover.body.offset = offset;
  }

  place(offset: Point): void {
    this.assume(offset);
    this.#drag.mover.place(offset);
  }

  setListening(isListening: boolean): void {
    this.#drag.options.disabled = !isListening;
    this.#drag.update();
    this.#enlist(isListening);
  }

  /** Releases a drag, whatever the pointer does next. */
  stop(): void {
    this.#drag.stop();
  }

  destroy(): void {
    this.#drag.destroy();
    this.#enlist(false);
  }

  #enlist(isListening: boolean): void {
    const { element } = this.#drag;
    const others = listening.get(element)?.filter((other) => other !== this) ?? [];
    listening.set(element, isListening ? [...others, this] : others);
  }

  #start(dragPoint: PagePoint, gesture: PointerGesture): void {
    this.#gesture = gesture;
    this.#resumeTransitions = suspendTransitions(this.#drag.element, 'transform');
    this.#pressPoint = fromPagePoint(dragPoint);
    this.#offsetAtStart = this.#drag.mover.offset;
    this.#travel = ORIGIN;
  }

  #follow(corner: PagePoint): void {
    const { mover, run } = this.#drag;
    const { space } = mover;
    if (!space || !run) return;
    const alongAxis = subtract(space.offsetAt(fromPagePoint(corner)), this.#offsetAtStart);
    const unlocked = apply(space.inverse, subtract(run.pointer, this.#pressPoint));
    const travel = withoutNoise(lockAxis(alongAxis, this.#listener.axis(), unlocked));
    if (travel.x === this.#travel.x && travel.y === this.#travel.y) return;
    this.#travel = travel;
    this.#listener.move(travel, run.gesture.event);
  }

  #end(cancelled: boolean): void {
    const gesture = this.#gesture as PointerGesture;
    const velocity = cancelled ? ORIGIN : this.velocity;
    this.#gesture = undefined;
    this.#resumeTransitions?.();
    if (this.#listener.keepsClick) gesture.swallowsClick = false;
    // The engine has put the element back, which is for the listener to decide.
    if (cancelled && this.#shown) this.place(this.#shown);
    this.#listener.release(gesture.event, velocity);
  }
}

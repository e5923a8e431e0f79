import { clamp, ORIGIN, type Point, perAxis, subtract } from '../../../src/geometry/index.js';
import { now } from '../../../src/throw/index.js';
import { Emitter } from './emitter.js';
import { createEvent, type OdoEvent } from './event.js';
import { Axis, Coordinate, onAxis, toCoordinate } from './helpers.js';

export const PointerEventType = {
  START: 'odopointer:start',
  MOVE: 'odopointer:move',
  END: 'odopointer:end',
} as const;

/** In px/ms. */
const MAX_VELOCITY = 12;
const SWIPE_VELOCITY = 0.6;

const isPointerEvent = (event: Event): event is PointerEvent => 'pointerId' in event;

/** A draggable's `pointer`: the engine's gesture, with friction, in the original's terms. */
export class Pointer extends Emitter {
  readonly options: { axis: Axis };
  isEnabled = true;
  friction = 1;
  pageStart = new Coordinate();
  page = new Coordinate();
  /** The way since the press, with friction. */
  delta = new Coordinate();
  velocity = new Coordinate();
  /** The press, by `Date.now()`. */
  startTime = 0;
  deltaTime = 0;
  hasDragged = false;
  /** Set it to ignore the rest of this drag's moves. */
  _isDeactivated = false;
  #pressedAt = now();
  #travel = ORIGIN;
  #target: EventTarget | null = null;

  constructor(
    public element: HTMLElement,
    axis: Axis,
  ) {
    super();
    this.options = { axis };
  }

  get axis(): Axis {
    return this.options.axis;
  }

  isXAxis(): boolean {
    return this.axis === Axis.X;
  }

  isYAxis(): boolean {
    return this.axis === Axis.Y;
  }

  isBothAxis(): boolean {
    return this.axis === Axis.BOTH;
  }

  /** In place. */
  applyFriction(coordinate: Coordinate): Coordinate {
    return coordinate.scale(this.friction);
  }

  hasVelocity(velocity: Point, threshold = SWIPE_VELOCITY): boolean {
    return speedAlong(velocity, this.axis) > threshold;
  }

  /** @internal Milliseconds since the press. */
  elapsed(): number {
    return Math.round(now() - this.#pressedAt);
  }

  /** @internal Tells whether the drag goes ahead. */
  pressed(event: PointerEvent): boolean {
    this.page = this.pageStart = new Coordinate(event.pageX, event.pageY);
    this.delta = new Coordinate();
    this.#travel = ORIGIN;
    this.#pressedAt = now();
    this.startTime = Date.now();
    return !this._emitEvent(this.#record(PointerEventType.START, event, ORIGIN));
  }

  /** @internal */
  moved(travel: Point, event: Event, velocity: Point): void {
    if (!this.isEnabled || this._isDeactivated) return;
    // Step by step, so that a change of friction in mid-drag makes no jump.
    const step = this.applyFriction(toCoordinate(subtract(travel, this.#travel)));
    this.delta = Coordinate.sum(this.delta, step);
    this.#travel = travel;
    this.hasDragged = true;
    if (isPointerEvent(event)) this.page = new Coordinate(event.pageX, event.pageY);
    this._emitEvent(this.#record(PointerEventType.MOVE, event, velocity));
  }

  /** @internal */
  released(event: Event, velocity: Point): void {
    const isFollowed = this.isEnabled && !this._isDeactivated;
    const end = this.#record(PointerEventType.END, event, isFollowed ? velocity : ORIGIN);
    this._emitEvent(Object.assign(end, { isCancelEvent: event.type === 'pointercancel' }));
    this.hasDragged = this._isDeactivated = false;
    this.#target = null;
  }

  #record(type: string, event: Event, velocity: Point): OdoEvent {
    if (isPointerEvent(event)) this.#target = event.target;
    this.deltaTime = this.elapsed();
    this.velocity = toCoordinate(
      perAxis((axis) => clamp(velocity[axis] * this.friction, -MAX_VELOCITY, MAX_VELOCITY)),
    );
    return createEvent(this.axis, {
      type,
      target: this.#target,
      currentTarget: this.element,
      start: this.pageStart,
      end: this.page,
      delta: this.delta,
      deltaTime: this.deltaTime,
      currentVelocity: this.velocity,
    });
  }
}

/** The faster of the components that the axis allows. */
export function speedAlong(velocity: Point, axis: Axis): number {
  const { x, y } = onAxis(velocity, axis);
  return Math.max(Math.abs(x), Math.abs(y));
}

import { computedStyle, layoutSize, SizeWatch, windowOf } from '../../src/dom/index.js';
import { Drag, type DragHooks, type DragOptions } from '../../src/drag/index.js';
import {
  type CoastingOptions,
  type ContainmentOptions,
  coasting,
  containment,
} from '../../src/features/index.js';
import {
  type Axis,
  add,
  apply,
  clamp,
  type Matrix,
  near,
  ORIGIN,
  type Point,
  perAxis,
  sameBounds,
  subtract,
} from '../../src/geometry/index.js';
import type { PointerGesture, PointerSettings } from '../../src/input/index.js';
import {
  endingOn,
  endOf,
  launchVelocity,
  type Motion,
  planGlide,
  type ThrowPlan,
} from '../../src/throw/index.js';
import type { SliderOptions } from './options.js';
import { axisOf, both, type Room, within } from './order.js';
import { pageAfterFlick } from './paging.js';
import { axesOf, offsetAt, onDevicePixels, shareAt, toStop, toStops } from './scale.js';

export interface HandleListener {
  isDisabled(): boolean;
  /** How far a range's other thumbs let this one go. */
  room(): Room;
  /** The handle is visibly somewhere else. */
  shown(): void;
  /** The user is holding the handle at its shares. */
  held(): void;
  /** The user has let go, and the handle will rest at its shares. */
  chosen(): void;
}

type EngineOptions = DragOptions & ContainmentOptions & CoastingOptions;

/** Two measurements of one place differ by less than this, in px. */
const MEASURING_NOISE = 0.05;

/** The slider's handle on the engine. It speaks in shares of the track. */
export class Handle {
  /** Where it rests or will rest; while held, where it is. */
  shares = ORIGIN;
  /** Where it can be seen. */
  shown = ORIGIN;
  isRtl = false;
  #sharesBefore = ORIGIN;
  /** What was left of a glide when the handle was caught. */
  #unfinished = ORIGIN;
  #flick = ORIGIN;
  /** Of a press that was handed in. */
  #gesture?: PointerGesture;
  readonly #drag: Drag<EngineOptions>;
  readonly #sizes = new SizeWatch(this);
  readonly #track: HTMLElement;
  readonly #options: SliderOptions;
  readonly #listener: HandleListener;

  constructor(
    readonly element: HTMLElement,
    track: HTMLElement,
    options: SliderOptions,
    listener: HandleListener,
  ) {
    this.#track = track;
    this.#options = options;
    this.#listener = listener;
    this.#drag = new Drag(element, this.#engineOptions(), this.#hooks(), [containment, coasting]);
    this.#drag.update();
    this.#sizes.add(track);
    this.#sizes.add(element);
  }

  /** Whether the handle is larger than its track, as a carousel's or a canvas's is. */
  get pans(): boolean {
    return axesOf(this.#options).some((axis) => this.#drag.limits.pans?.[axis]);
  }

  get isHeld(): boolean {
    return this.#drag.state === 'held';
  }

  get isPressed(): boolean {
    return !!this.#gesture?.active;
  }

  /** From the page's pixels; nothing while it is hidden. */
  get toOwnPixels(): Matrix | undefined {
    return this.#drag.space?.inverse;
  }

  /** The way on the page from the share 0 to the share 1. */
  get span(): Point {
    const way = subtract(this.#offsetOf(both(1)), this.#offsetOf(ORIGIN));
    return this.#drag.space ? apply(this.#drag.space.matrix, way) : ORIGIN;
  }

  /** Follows a press that a range has given to this thumb. */
  press(
    press: PointerEvent,
    pullsToPointer: boolean,
    threshold?: PointerSettings['threshold'],
  ): PointerGesture | undefined {
    this.#gesture?.destroy();
    this.#drag.options.threshold = threshold;
    this.#gesture = this.#drag.pressed(press, pullsToPointer);
    return this.#gesture;
  }

  #engineOptions(): EngineOptions {
    const { axis, overshoot, padding, range, steps, tap, throw: throws } = this.#options;
    const restOn = (each: Axis) => (offset: number) => this.#restingOffset(offset, each);
    return {
      disabled: this.#listener.isDisabled(),
      overshoot,
      padding,
      axis: axis !== 'xy' && axis,
      containment: this.#track,
      // A range hears the presses for all its thumbs.
      handle: range && [],
      catchElement: tap && !range && this.#track,
      blocksZoom: range,
      // The value is the truth, so there is nothing to save in `left` and `top`.
      positioning: 'translate',
      throw: throws && { collision: 'slide', ...(throws === true ? {} : throws) },
      snap: steps ? { x: restOn('x'), y: restOn('y') } : null,
      plan: (motion, plan) => this.#plan(motion, plan),
    };
  }

  #hooks(): DragHooks {
    const options = this.#options;
    return {
      admits: () => !this.#listener.isDisabled(),
      // Tapping the padding around a carousel should not centre the whole strip on the finger.
      press: (event) => !this.pans || event.composedPath().includes(this.element),
      start: () => {
        this.#readDirection();
        this.#sharesBefore = this.shares;
        this.#unfinished = subtract(this.#offsetOf(this.shares), this.#drag.offset);
      },
      constrain: (offset) =>
        options.snap && options.steps && this.isHeld
          ? this.#offsetOf(toStops(this.#sharesAt(offset), options))
          : this.#shortOfNeighbours(offset),
      placed: () => {
        const shares = this.#sharesAt(this.#drag.offset);
        if (this.isHeld) {
          this.shares = toStops(shares, options);
          this.#listener.held();
        }
        // At rest the value is exact, however the pixels round.
        const isAtRest =
          near(shares, this.shares, 1e-5) ||
          (!this.isHeld && near(this.#drag.offset, this.#restAt(this.shares)));
        this.#show(isAtRest ? this.shares : shares);
      },
      end: ({ velocity, cancelled }) => {
        const { space } = this.#drag;
        const settings = this.#drag.options.throw;
        this.#flick =
          space && typeof settings === 'object'
            ? apply(space.inverse, launchVelocity(velocity, settings))
            : ORIGIN;
        if (!cancelled) return;
        // Another finger may have brought a neighbour past that place.
        this.moveTo(
          perAxis((axis) => this.#inRoom(this.#sharesBefore[axis], axis)),
          false,
        );
        this.#listener.held();
      },
    };
  }

  #plan(motion: Motion, plan: ThrowPlan): Motion {
    const options = this.#options;
    this.#flick = ORIGIN;
    // Caught in passing and let go again, it goes on to the chosen value. But a finger stops a list.
    const stops = this.pans && !options.steps;
    if (!this.#drag.gesture && !stops)
      return planGlide({ from: plan.from, to: this.#restAt(this.shares) });
    this.shares = toStops(
      this.#sharesAt(motion.duration < Infinity ? endOf(motion) : plan.from),
      options,
    );
    const rest = this.#restAt(this.shares);
    this.#listener.chosen();
    return this.pans || options.range ? endingOn(motion, () => rest) : motion;
  }

  /** Called by the size watch. */
  resized(): void {
    this.refresh();
  }

  /** Padding that goes from one side of the track to the other resizes nothing. */
  restyled(): void {
    if (this.#drag.state === 'idle') this.refresh();
  }

  #readDirection(): void {
    this.isRtl = computedStyle(this.#track).direction === 'rtl';
  }

  #sharesAt(offset: Point): Point {
    return perAxis((axis) => {
      const share = shareAt(offset[axis], axis, this.#drag.limits, this.isRtl);
      return share === undefined ? this.shares[axis] : clamp(this.#inRoom(share, axis), 0, 1);
    });
  }

  /** A script moves the thumbs together, so that only the user is stopped by a neighbour. */
  #inRoom(share: number, axis: Axis): number {
    const options = this.#options;
    const isKept = options.range && axis === axisOf(options) && this.#drag.gesture;
    const { min, max } = this.#drag.limits;
    const reach = MEASURING_NOISE / (max[axis] - min[axis] || 1);
    return isKept ? within(share, this.#listener.room(), reach) : share;
  }

  #shortOfNeighbours(offset: Point): Point {
    const axis = axisOf(this.#options);
    const share = shareAt(offset[axis], axis, this.#drag.limits, this.isRtl) ?? 0;
    const kept = this.#inRoom(share, axis);
    return kept === share ? offset : this.#offsetOf(both(kept));
  }

  #show(shares: Point): void {
    this.shown = shares;
    this.#listener.shown();
  }

  #offsetOf(shares: Point): Point {
    const { limits, offset } = this.#drag;
    const axes = axesOf(this.#options);
    return perAxis((axis) =>
      axes.includes(axis) ? offsetAt(shares[axis], axis, limits, this.isRtl) : offset[axis],
    );
  }

  /** Between the screen's pixels, a carousel's content is blurred. */
  #restAt(shares: Point): Point {
    const { limits, space } = this.#drag;
    const offset = this.#offsetOf(shares);
    if (!space || !this.pans) return offset;
    return onDevicePixels(offset, space.matrix, windowOf(this.element).devicePixelRatio, limits);
  }

  #restingOffset(naturalEnd: number, axis: Axis): number {
    const { limits, offset } = this.#drag;
    const share = shareAt(naturalEnd, axis, limits, this.isRtl);
    if (share === undefined) return naturalEnd;
    const page = pageAfterFlick(axis, limits, this.#options.steps, layoutSize(this.#track), {
      velocity: this.#flick,
      offset,
      goalBefore: this.#offsetOf(this.#sharesBefore),
      unfinished: this.#unfinished,
    });
    return page ?? offsetAt(toStop(share, this.#options), axis, limits, this.isRtl);
  }

  moveTo(shares: Point, animate: boolean): void {
    this.shares = shares;
    this.#readDirection();
    this.#drag.moveTo(() => this.#restAt(shares), animate);
    // A hidden handle is placed when it shows; its value changes now.
    if (!this.#drag.space) this.#show(this.shares);
  }

  /** The shares that bring a point of the page to the middle of the track. */
  sharesCentring(point: Point, middle: Point): Point {
    const { space, offset } = this.#drag;
    if (!space) return this.shares;
    const shift = apply(space.inverse, subtract(middle, point));
    return toStops(this.#sharesAt(add(offset, shift)), this.#options);
  }

  /** Keeps the value, whatever the track's size is now. */
  refresh(): void {
    const drag = this.#drag;
    if (this.isHeld || drag.isMoving) {
      const before = drag.limits;
      drag.measure();
      if (this.isHeld || sameBounds(before, drag.limits)) return;
    }
    // Inside the release, the handle is about to be sent on its way.
    if (!drag.gesture || drag.isMoving) this.moveTo(this.shares, false);
  }

  update(): void {
    const { disabled } = Object.assign(this.#drag.options, this.#engineOptions());
    if (disabled) this.#gesture?.abort();
    this.#drag.update();
  }

  destroy(): void {
    this.#sizes.clear();
    this.#gesture?.destroy();
    this.#drag.destroy();
  }
}

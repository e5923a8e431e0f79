import {
  apply,
  clampTo,
  type Matrix,
  NO_LIMITS,
  type Point,
  perAxis,
  scale,
} from '../../../src/geometry/index.js';
import { type Motion, planThrow, type ThrowPlan } from '../../../src/throw/index.js';
import type { Settings } from './settings.js';
import { chebyshev } from './trail.js';

/** The length of a frame of inertia, in ms. */
export const FRAME = 25;

/** At this speed on both axes, in page pixels a frame, the element is at rest. */
const REST_SPEED = 0.1;

export interface Frame {
  /** Since the release, in ms. */
  elapsed: number;
  /** In the terms of the throw plan. */
  position: Point;
  /** In page pixels a frame. */
  direction: Point;
  isLast: boolean;
}

/**
 * A throw that is told in frames, each `0.4 * inertiaResistance` times as long as the one before.
 * It is the engine's frictionless throw, collisions and all, on a clock that runs down.
 */
export class Inertia implements Motion {
  readonly duration: number;
  #elapsed = 0;
  #framesTaken = 0;
  readonly #kept: number;
  readonly #speed: Point;
  readonly #path: Motion;
  readonly #toPage: Matrix;

  constructor(
    { from, bounds = NO_LIMITS }: ThrowPlan,
    velocity: Point,
    toPage: Matrix,
    { inertiaResistance, inertiaCollision }: Settings,
  ) {
    this.#kept = 0.4 * inertiaResistance;
    this.#speed = scale(velocity, FRAME);
    this.#toPage = toPage;
    this.#path = planThrow({
      from: clampTo(from, bounds),
      velocity: this.#speed,
      friction: 1,
      bounds,
      collision: inertiaCollision,
    });
    // Off a tilted wall the faster axis may change, so this allows for either way of bouncing.
    const { x, y } = this.#speed;
    const fastest = Math.max(...[y, -y].map((each) => chebyshev(apply(toPage, { x, y: each }))));
    const frames = Math.log(fastest / REST_SPEED) / Math.abs(Math.log(this.#kept));
    this.duration = fastest > REST_SPEED ? Math.ceil(frames) * FRAME : 0;
  }

  at(elapsed: number): Point {
    this.#elapsed = elapsed;
    return this.#path.at(this.#travel(elapsed / FRAME));
  }

  /** The next frame that the motion has passed, if there is one. */
  takeFrame(): Frame | undefined {
    const count = this.#framesTaken + 1;
    const elapsed = count * FRAME;
    if (elapsed > this.#elapsed) return;
    this.#framesTaken = count;
    const travel = this.#travel(count);
    const position = this.#path.at(travel);
    const ahead = this.#path.at(travel + 1e-6);
    const heading = perAxis(
      (axis) => Math.sign(ahead[axis] - position[axis]) * Math.abs(this.#speed[axis]),
    );
    const direction = apply(this.#toPage, scale(heading, this.#kept ** count));
    return { elapsed, position, direction, isLast: chebyshev(direction) <= REST_SPEED };
  }

  /** The way covered in so many frames, in frames at the release speed: a geometric series. */
  #travel(frames: number): number {
    const kept = this.#kept;
    return kept === 1 ? frames : (kept * (1 - kept ** frames)) / (1 - kept);
  }
}

import { clamp, length, type Point } from '../../../src/geometry/index.js';
import { now } from '../../../src/throw/index.js';
import { round } from './numbers.js';
import type { DraggableState } from './state.js';

/** Of the steps that a page reports, Anime.js takes one in this many ms, and remembers three. */
const STEP_TIME = 17;
const STEPS_KEPT = 3;

/** Keeps `velocity` and `angle`, from the pointer, a glide, or the steps that the page reports. */
export class Speed {
  #reported: number[] = [];
  #reportedAt = now();
  readonly #draggable: DraggableState;

  constructor(draggable: DraggableState) {
    this.#draggable = draggable;
  }

  /** `speed`: in px/ms, before the multiplier and the limits. */
  set(speed: number): void {
    this.#draggable.velocity = this.#limit(speed);
  }

  /** `velocity`: in the target's px/ms. */
  followPointer(velocity: Point): void {
    const draggable = this.#draggable;
    draggable.pointerVelocity = length(velocity);
    this.set(length(velocity));
    if (length(velocity))
      draggable.angle = draggable.pointerAngle = Math.atan2(velocity.y, velocity.x);
  }

  /** Takes a way that was covered since the last report. */
  report(way: Point): void {
    const elapsed = now() - this.#reportedAt;
    if (elapsed < STEP_TIME) return;
    this.#reportedAt += elapsed;
    this.#reported = [...this.#reported, this.#limit(length(way) / elapsed)].slice(-STEPS_KEPT);
    this.#draggable.velocity = Math.max(...this.#reported);
  }

  clear(): void {
    this.#reported = [];
    this.#draggable.velocity = this.#draggable.pointerVelocity = 0;
  }

  #limit(speed: number): number {
    const { velocityMultiplier, minVelocity, maxVelocity } = this.#draggable;
    return round(clamp(speed * velocityMultiplier, minVelocity, maxVelocity), 5);
  }
}

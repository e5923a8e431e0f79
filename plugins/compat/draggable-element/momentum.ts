import { length, ORIGIN, type Point, scale } from '../../../src/geometry/index.js';
import { timeOf, VelocityTracker } from '../../../src/input/index.js';
import { launchVelocity } from '../../../src/throw/index.js';
import { FRAME } from './inertia.js';
import { chebyshev } from './trail.js';
import type { Step } from './types.js';

/** How far back from the release a movement counts, in ms. */
const RECENT = 120;

/** The element's latest movements. They are not the pointer's where a bound holds it back. */
export class Momentum {
  readonly #tracker = new VelocityTracker();
  #movements: { distance: Point; time: number }[] = [];

  constructor(start: Point, press: Event) {
    this.#tracker.add(start, timeOf(press));
  }

  add(step: Step, cause: Event): void {
    const time = timeOf(cause);
    this.#tracker.add(step, time);
    this.#forget(time);
    this.#movements.push({ distance: step.distance, time });
  }

  /** In page px/ms; nothing unless a recent movement was longer than `threshold`. */
  velocityAt(release: Event, threshold: number): Point | undefined {
    const time = timeOf(release);
    this.#forget(time);
    const fast = this.#movements.findLast(({ distance }) => chebyshev(distance) > threshold);
    if (!fast) return;
    const tracked = this.#tracker.at(time);
    // A lone movement after a rest has no measurable speed, and counts as one frame's worth.
    const velocity = length(tracked)
      ? tracked
      : scale(this.#movements.length > 1 ? ORIGIN : fast.distance, 1 / FRAME);
    return launchVelocity(velocity, { minSpeed: 0 });
  }

  #forget(time: number): void {
    this.#movements = this.#movements.filter((movement) => time - movement.time <= RECENT);
  }
}

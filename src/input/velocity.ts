import { ORIGIN, type Point, scale, subtract } from '../geometry/index.js';
import { now } from '../throw/index.js';

/** The browser's time stamps stay true when the page is slow; script-made events go by the clock. */
export const timeOf = (event: Event): number => (event.isTrusted ? event.timeStamp : now());

const MEMORY = 120;

/** A release comes a moment after the last move. That much is no pause. */
const RELEASE_LAG = 30;

export class VelocityTracker {
  readonly #samples: { point: Point; time: number }[] = [];

  add(point: Point, time: number): void {
    this.#samples.push({ point, time });
    this.#forget(time);
  }

  /** The mean velocity over the input of the last 120 ms. */
  at(time: number): Point {
    this.#forget(time);
    const first = this.#samples[0];
    const last = this.#samples.at(-1);
    if (!first || !last) return ORIGIN;
    const span = Math.max(last.time, time - RELEASE_LAG) - first.time;
    return span > 0 ? scale(subtract(last.point, first.point), 1 / span) : ORIGIN;
  }

  #forget(time: number): void {
    while (time - (this.#samples[0]?.time ?? time) > MEMORY) this.#samples.shift();
  }
}

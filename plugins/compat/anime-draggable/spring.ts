import { clamp } from '../../../src/geometry/index.js';
import { spring as springTrack } from '../../../src/throw/index.js';
import { checkFunction, toNumber } from './checks.js';
import { round } from './numbers.js';
import type { EasingFunction, SpringEase } from './parameters.js';

export interface SpringParams {
  mass?: number;
  stiffness?: number;
  damping?: number;
  /** At the start, in whole ways per second. */
  velocity?: number;
  /** From -1 to 1. This and `duration` take the place of the four above. */
  bounce?: number;
  /** How long the motion seems to take, in ms. */
  duration?: number;
  /** Called when `duration` has passed. */
  onComplete?: () => unknown;
}

type Quantity = Exclude<keyof SpringParams, 'onComplete'>;

/** The default, the least and the most. */
const QUANTITIES: Record<Quantity, [number, number, number]> = {
  mass: [1, 1, 1e4],
  stiffness: [100, 1e-11, 1e4],
  damping: [10, 1e-11, 1e4],
  velocity: [0, -1e4, 1e4],
  bounce: [0.5, -1, 1],
  duration: [628, 10, 1e4],
};

/** The engine's spring rests within a fraction of a pixel, so an ease is traced over a long way. */
const WAY = 1e5;
const REST_SHARE = 0.0005;
const SAMPLE_TIME = 20;
const LONGEST = 60_000;

function checked(name: Quantity, value: unknown): number {
  const [fallback, min, max] = QUANTITIES[name];
  return clamp(toNumber(`a spring's ${name}`, value ?? fallback), min, max);
}

/** The engine's spring, as an ease with a duration of its own. */
export class Spring implements SpringEase {
  declare mass: number;
  declare stiffness: number;
  declare damping: number;
  declare velocity: number;
  declare bounce: number;
  declare duration: number;
  /** How long the spring has to stay at its end to count as settled, in ms. */
  readonly restDuration: number = 200;
  onComplete?: () => unknown;
  readonly #values = {} as Record<Quantity, number>;
  #traced?: { duration: number; at: (elapsed: number) => number };
  #seemsComplete = false;

  constructor(parameters: SpringParams = {}) {
    checkFunction("a spring's onComplete", parameters.onComplete);
    this.onComplete = parameters.onComplete;
    for (const name of Object.keys(QUANTITIES) as Quantity[]) {
      this.#values[name] = checked(name, parameters[name]);
      Object.defineProperty(this, name, {
        enumerable: true,
        get: () => this.#values[name],
        set: (value: unknown) => this.#change(name, value),
      });
    }
    if (parameters.bounce !== undefined || parameters.duration !== undefined) this.#fitPhysics();
  }

  readonly ease: EasingFunction = (progress) => {
    const { duration, at } = this.#trace();
    const wasComplete = this.#seemsComplete;
    this.#seemsComplete = progress * duration >= this.duration;
    if (this.#seemsComplete && !wasComplete) this.onComplete?.();
    return progress === 0 || progress === 1 ? progress : at(progress * duration);
  };

  /** How long the motion takes, in ms. */
  get settlingDuration(): number {
    return this.#trace().duration;
  }

  #change(name: Quantity, value: unknown): void {
    this.#values[name] = checked(name, value);
    this.#traced = undefined;
    if (name === 'bounce' || name === 'duration') this.#fitPhysics();
    else if (name === 'stiffness' || name === 'damping') this.#fitFeel();
  }

  /** `duration` is the period without damping, and `bounce` stands for the damping ratio. */
  #fitPhysics(): void {
    const { bounce, duration } = this;
    const frequency = (2000 * Math.PI) / duration;
    const ratio = bounce < 0 ? 1 / (1 + bounce) : 1 - bounce;
    Object.assign(this.#values, {
      mass: 1,
      velocity: 0,
      stiffness: checked('stiffness', round(frequency ** 2, 3)),
      damping: checked('damping', round(Math.min(2 * ratio * frequency, 300), 3)),
    });
  }

  #fitFeel(): void {
    const frequency = Math.sqrt(this.stiffness);
    const ratio = this.damping / (2 * frequency);
    Object.assign(this.#values, {
      bounce: round(ratio > 1 ? 1 / ratio - 1 : 1 - ratio, 3),
      duration: checked('duration', round((2000 * Math.PI) / frequency, 3)),
    });
  }

  #trace(): { duration: number; at: (elapsed: number) => number } {
    if (this.#traced) return this.#traced;
    const track = springTrack(0, WAY, (this.velocity * WAY) / 1000, this.#values);
    const at = (elapsed: number): number => track.at(elapsed) / WAY;
    let duration = 0;
    let restsFrom = 0;
    for (; duration < LONGEST; duration += SAMPLE_TIME) {
      if (Math.abs(1 - at(duration)) >= REST_SHARE) restsFrom = duration + SAMPLE_TIME;
      else if (duration - restsFrom >= this.restDuration) break;
    }
    this.#traced = { duration, at };
    return this.#traced;
  }
}

export const spring = (parameters?: SpringParams): Spring => new Spring(parameters);

import { attempt, type Undo } from '../../../src/base/index.js';
import { clamp, type Point } from '../../../src/geometry/index.js';
import type { Dealer } from './dealer.js';
import { planSlide, playSlide } from './motion.js';
import { toNumber } from './options.js';
import { type Pair, pair, samePair, toPoint } from './pair.js';
import { offsetOf } from './track.js';

/** The share of the movement past an end that `loose` shows. */
const LOOSENESS = 0.25;

type CallbackName = 'callback' | 'animationCallback' | 'dragStartCallback' | 'dragStopCallback';

/** Takes a dealer's value to its target, shows it, and tells the page. The arrays change in place. */
export class Model {
  /** Without its listeners, the original has no animation either. */
  glides = false;
  #stopGlide?: Undo;
  readonly #dealer: Dealer;
  readonly #place: (offset: Point) => void;

  constructor(dealer: Dealer, place: (offset: Point) => void) {
    this.#dealer = dealer;
    this.#place = place;
  }

  /** Inside the track, and on a step unless the pointer is down and may pass between them. */
  constrain(value: Pair, isLoose = false): Pair {
    const dealer = this.#dealer;
    const { options, stepRatios, dragging, tapping } = dealer;
    const isStepped = stepRatios.length > 1 && (options.snap || !(dragging || tapping));
    return pair((index) => {
      const inside = clamp(value[index], 0, 1);
      const allowed = isStepped ? dealer.getClosestStep(inside) : inside;
      return isLoose ? allowed + (value[index] - allowed) * LOOSENESS : allowed;
    });
  }

  /** Sets the target, and glides there unless the handle is held. */
  aim(target: Pair): void {
    const { value, offset, bounds, options, valuePrecision, dragging } = this.#dealer;
    Object.assign(value.target, target);
    offset.target = offsetOf(target, bounds);
    this.halt();
    const speed = toNumber(options.speed ?? this.#dealer.defaults.speed);
    if (!this.glides || dragging || speed <= 0 || samePair(value.current, target)) return;
    const motion = planSlide([...value.current], [...target], speed, valuePrecision);
    this.#stopGlide = playSlide(motion, options, (shown) => this.show(shown));
  }

  /** Aims at the nearest allowed value, and calls `callback`. */
  commit(value: Pair): void {
    this.aim(this.constrain(value));
    this.call('callback');
  }

  /** Goes to the target at once. */
  arrive(): void {
    this.halt();
    this.show(this.#dealer.value.target);
  }

  halt(): void {
    this.#stopGlide?.();
    this.#stopGlide = undefined;
  }

  show(current: Pair): void {
    const { value, stepRatios } = this.#dealer;
    Object.assign(value.current, current);
    this.render();
    const reported = stepRatios.length > 1 ? this.#snapped() : value.current;
    if (samePair(reported, value.prev)) return;
    Object.assign(value.prev, reported);
    this.call('animationCallback', reported);
  }

  render(): void {
    const { offset, bounds } = this.#dealer;
    offset.current = offsetOf(this.#snapped(), bounds);
    this.#place(toPoint(offset.current));
  }

  call(name: CallbackName, [x, y] = this.#dealer.value.target, ...more: Pair[]): void {
    const dealer = this.#dealer;
    const callback = dealer.options[name];
    if (typeof callback === 'function')
      attempt(() => Reflect.apply(callback, dealer, [x, y, ...more]));
  }

  #snapped(): Pair {
    const dealer = this.#dealer;
    const { current } = dealer.value;
    return dealer.options.snap && dealer.stepRatios.length
      ? pair((index) => dealer.getClosestStep(current[index]))
      : current;
  }
}

import { native } from '../../../src/base/index.js';
import { styleOf } from '../../../src/dom/index.js';
import type { Dealer } from './dealer.js';
import { Input } from './input.js';
import {
  completeOptions,
  DEFAULTS,
  findElements,
  type Options,
  readValue,
  toNumber,
} from './options.js';
import { type Pair, pair } from './pair.js';
import { type Bounds, closestStep, measureBounds, roomOf, stepRatiosFor } from './track.js';

export interface DragdealerOptions extends Options<Dragdealer> {}

/** A handle in a wrapper, whose position is a value from 0 to 1 on each axis. */
export class Dragdealer implements Dealer {
  /** On the prototype, where pages change it for all instances. */
  declare defaults: DragdealerOptions;
  options: DragdealerOptions;
  readonly wrapper: HTMLElement;
  readonly handle: HTMLElement;
  /** What shows, where it is heading, and what `animationCallback` got last. */
  readonly value: { prev: Pair; current: Pair; target: Pair };
  /** The handle's pixels for those values. */
  readonly offset: { current: Pair; target: Pair } = { current: [0, 0], target: [0, 0] };
  bounds!: Bounds;
  valuePrecision: Pair = [0, 0];
  stepRatios: number[];
  disabled = false;
  dragging = false;
  tapping = false;
  /** Whether the pointer has moved since the latest press on the handle. */
  activity = false;
  readonly #inputIfFound?: Input;

  static {
    Dragdealer.prototype.defaults = DEFAULTS;
  }

  /** `wrapper`: an element or its id. */
  constructor(wrapper: string | HTMLElement | null, options?: DragdealerOptions | null) {
    this.options = completeOptions(options || {}, this.defaults);
    const found = findElements(wrapper, this.options);
    const first: Pair = [toNumber(this.options.x), toNumber(this.options.y)];
    this.wrapper = found.wrapper as HTMLElement;
    this.handle = found.handle as HTMLElement;
    this.value = { prev: [-1, -1], current: [...first], target: first };
    this.stepRatios = this.calculateStepRatios();
    if (!found.handle) return;
    this.#inputIfFound = new Input(this);
    // The perspective also makes the handle the containing block of its children.
    if (this.options.css3)
      Object.assign(styleOf(this.handle), { perspective: '1000px', backfaceVisibility: 'hidden' });
    this.reflow();
    if (this.options.disabled) this.disable();
    this.bindEventListeners();
  }

  get #input(): Input {
    if (this.#inputIfFound) return this.#inputIfFound;
    throw new Error(`Tugkit Dragdealer: the ${this.wrapper ? 'handle' : 'wrapper'} was not found`);
  }

  enable(): void {
    this.#setDisabled(false);
  }

  disable(): void {
    this.#setDisabled(true);
  }

  /** Measures again, and puts the handle where its value now is. */
  reflow(): void {
    const { model } = this.#input;
    const { xPrecision, yPrecision } = this.options;
    this.bounds = measureBounds(this.wrapper, this.handle, this.options);
    this.valuePrecision = pair((index) => {
      const parts = toNumber([xPrecision, yPrecision][index]) || roomOf(this.bounds)[index];
      return parts && 1 / Math.abs(parts);
    });
    model.render();
  }

  /** The value that the handle will rest at. The array is live. */
  getValue(): Pair {
    return this.value.target;
  }

  /** `snap` leaves the glide out. */
  setValue(x: number, y?: number, snap?: boolean): void {
    const { model } = this.#input;
    const { target } = this.value;
    model.commit([readValue(x, target[0]), readValue(y, target[1])]);
    if (snap) model.arrive();
  }

  /** Steps count from 1. */
  getStep(): Pair {
    return pair((index) => this.getStepNumber(this.value.target[index]));
  }

  setStep(x: number, y?: number, snap?: boolean): void {
    const gaps = toNumber(this.options.steps) - 1;
    const ratio = (step = 1): number => (gaps > 0 ? (step - 1) / gaps : 0);
    this.setValue(ratio(x), ratio(y), snap);
  }

  /** The handle's room divided by the number of steps, in pixels. */
  getStepWidth(): number {
    return Math.abs(this.bounds.availWidth / toNumber(this.options.steps));
  }

  getStepNumber(value: number): number {
    return this.stepRatios.indexOf(this.getClosestStep(value)) + 1 || NaN;
  }

  getClosestStep(value: number): number {
    return closestStep(value, this.stepRatios);
  }

  /** After a change of `options.steps`, assign this to `stepRatios`. */
  calculateStepRatios(): number[] {
    return stepRatiosFor(toNumber(this.options.steps));
  }

  /** The constructor calls it; a page needs it only after `unbindEventListeners`. */
  bindEventListeners(): void {
    this.#input.bind();
    this.#input.model.arrive();
  }

  /** Also stops a glide where it is. */
  unbindEventListeners(): void {
    this.#input.unbind();
  }

  onWindowResize(): void {
    this.reflow();
  }

  #setDisabled(disabled: boolean): void {
    const input = this.#input;
    this.disabled = disabled;
    native(this.handle, 'classList').toggle('disabled', disabled);
    if (disabled) input.letGo();
  }
}

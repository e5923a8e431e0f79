import { describe, isElement, warnOnce } from '../../../src/base/index.js';
import type { Axis } from '../../../src/geometry/index.js';
import type { Pair } from './pair.js';

type Callback<Self> = (this: Self, x: number, y: number) => void;

/** `Self` is the instance that the callbacks get. Code that only passes it on leaves it out. */
export interface Options<Self = never> {
  disabled?: boolean;
  horizontal?: boolean;
  vertical?: boolean;
  /** The first value, from 0 to 1. */
  x?: number;
  y?: number;
  /** How many places the handle may rest at. */
  steps?: number;
  /** Shows only the steps, also in mid-drag. */
  snap?: boolean;
  /** Goes on after a release in flight. */
  slide?: boolean;
  /** Shows a quarter of the movement past the ends. */
  loose?: boolean;
  /** How fast the handle glides, from 0 to 1. */
  speed?: number;
  /** Padding inside the wrapper, in pixels. */
  top?: number;
  right?: number;
  bottom?: number;
  left?: number;
  /** A glide ends within one part in this many; by default, within a pixel. */
  xPrecision?: number;
  yPrecision?: number;
  handleClass?: string;
  /** The wrapper has it during a drag. */
  activeClass?: string;
  /** Writes `transform`, and not `left` and `top`. */
  css3?: boolean;
  /** A press on the wrapper draws the handle towards it. */
  tapping?: boolean;
  /** Either value gives animation frames, as in the original since 0.9.8. */
  requestAnimationFrame?: boolean;
  /** Paces this instance by the page's own frames. */
  customRequestAnimationFrame?(frame: (time?: number) => void): unknown;
  customCancelAnimationFrame?(request: never): void;
  /** Gets the value that the handle will rest at. */
  callback?: Callback<Self>;
  /** Gets the value that shows, at every change. */
  animationCallback?: Callback<Self>;
  dragStartCallback?: Callback<Self>;
  /** `delta`: the pointer's way, as a share of the track. */
  dragStopCallback?: (this: Self, x: number, y: number, delta: Pair) => void;
}

export const DEFAULTS: Options<unknown> = {
  disabled: false,
  horizontal: true,
  vertical: false,
  slide: true,
  steps: 0,
  snap: false,
  loose: false,
  speed: 0.1,
  xPrecision: 0,
  yPrecision: 0,
  handleClass: 'handle',
  css3: true,
  activeClass: 'active',
  tapping: true,
};

const NUMBERS = 'x y steps speed top right bottom left xPrecision yPrecision'.split(' ');

const refusal = (what: string, value: unknown, accepts: string): TypeError =>
  new TypeError(`Tugkit Dragdealer: ${what} cannot be ${describe(value)}; it takes ${accepts}`);

/** Pages pass strings from attributes, and leave numbers out. */
export const toNumber = (value: unknown): number => Number(value) || 0;

/** Fills in the page's own object, as the original does: later changes to it count. */
export function completeOptions<Self>(
  given: Options<Self>,
  defaults: Options<Self>,
): Options<Self> {
  if (typeof given !== 'object') throw refusal('options', given, 'an object');
  const options = { ...defaults, ...given };
  for (const [name, value] of Object.entries(options)) {
    if (NUMBERS.includes(name) && value && !Number.isFinite(Number(value)))
      throw refusal(name, value, 'a number');
  }
  return Object.isExtensible(given) ? Object.assign(given, options) : options;
}

/** Scripts shared by many pages count on a missing element being no error. */
export function findElements(
  given: string | HTMLElement | null | undefined,
  { handleClass = 'handle' }: Options,
): { wrapper: HTMLElement | null; handle?: HTMLElement } {
  const wrapper = (typeof given === 'string' ? document.getElementById(given) : given) ?? null;
  if (wrapper !== null && !isElement(wrapper))
    throw refusal('wrapper', given, 'an element or its id');
  const handle = wrapper?.getElementsByClassName(handleClass)[0] as HTMLElement | undefined;
  if (!wrapper) warnOnce(`Dragdealer: wrapper ${describe(given)} is no element on the page`);
  else if (!handle) warnOnce(`Dragdealer: the wrapper has no child of class "${handleClass}"`);
  return { wrapper, handle };
}

/** A page's `0 / 0` is no error in the original, so it only leaves the value as it was. */
export function readValue(given: unknown, present: number): number {
  const value = Number(given ?? 0);
  if (!Number.isNaN(value)) return value;
  warnOnce(`Dragdealer: the value ${describe(given)} is no number, and was ignored`);
  return present;
}

export function onlyAxis({ horizontal, vertical }: Options): Axis | undefined {
  if (!horizontal !== !vertical) return horizontal ? 'x' : 'y';
}

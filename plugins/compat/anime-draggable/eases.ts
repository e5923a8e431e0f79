import { describe } from '../../../src/base/index.js';
import { clamp } from '../../../src/geometry/index.js';
import { reject, warn } from './checks.js';
import type { Easing, EasingFunction, SpringEase } from './parameters.js';

const power =
  (exponent = 1.68): EasingFunction =>
  (t) =>
    t ** exponent;

/** Four parabolas, each half as wide as the next, given by their middles in elevenths. */
function bounce(t: number): number {
  const at = t * 11;
  const [middle, halfWidth] = at < 1 ? [0.5, 0.5] : at < 3 ? [2, 1] : at < 7 ? [5, 2] : [11, 4];
  return (halfWidth ** 2 - (at - middle) ** 2) / 16;
}

function elastic(amplitude = 1, period = 0.3): EasingFunction {
  const height = clamp(amplitude, 1, 10);
  const turn = (2 * Math.PI) / clamp(period, 1e-11, 2);
  return (t) =>
    t === 0 || t === 1
      ? t
      : height * 1024 ** (t - 1) * Math.sin((t - 1) * turn + Math.asin(1 / height));
}

/** Each family in its `in` form. */
const FAMILIES: Record<string, (...settings: number[]) => EasingFunction> = {
  '': power,
  Quad: () => power(2),
  Cubic: () => power(3),
  Quart: () => power(4),
  Quint: () => power(5),
  Sine: () => (t) => 1 - Math.cos((t * Math.PI) / 2),
  Circ: () => (t) => 1 - Math.sqrt(1 - t ** 2),
  Expo: () => (t) => t && 1024 ** (t - 1),
  Bounce: () => bounce,
  Back:
    (overshoot = 1.7) =>
    (t) =>
      t ** 2 * (t + overshoot * (t - 1)),
  Elastic: elastic,
};

const halves =
  (first: EasingFunction, second: EasingFunction): EasingFunction =>
  (t) =>
    (t < 0.5 ? first(2 * t) : 1 + second(2 * t - 1)) / 2;

function parse(name: string): EasingFunction {
  const [, form, family = '', list] =
    /^(inOut|outIn|in|out)([A-Z][a-z]+)?(?:\((.*)\))?$/.exec(name) ?? [];
  const settings = list?.trim() ? list.split(',').map(Number) : [];
  const easeIn = form && settings.every(Number.isFinite) && FAMILIES[family]?.(...settings);
  if (!easeIn) {
    // Anime.js goes on too, so a page with a misspelt name has always worked.
    if (!/^(linear|none)$/.test(name)) warn(`${describe(name)} is no ease; using "linear"`);
    return (t) => t;
  }
  const easeOut: EasingFunction = (t) => 1 - easeIn(1 - t);
  if (form === 'inOut') return halves(easeIn, easeOut);
  if (form === 'outIn') return halves(easeOut, easeIn);
  return form === 'in' ? easeIn : easeOut;
}

export const isSpring = (value: unknown): value is SpringEase =>
  typeof (value as Partial<SpringEase> | undefined)?.ease === 'function';

export function toEasingFunction(name: string, easing: Easing): EasingFunction {
  if (isSpring(easing)) return easing.ease;
  if (typeof easing === 'string') return parse(easing);
  return typeof easing === 'function'
    ? easing
    : reject(name, easing, 'the name of an ease, a function or a spring');
}

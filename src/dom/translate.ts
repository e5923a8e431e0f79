import type { Point } from '../geometry/index.js';
import { computedStyle, styleOf } from './style.js';

/** Drops the noise of measuring, and nothing that shows. Layout rounds to 1/64 or 1/60 px. */
export function px(value: number): string {
  const whole = Math.round(value);
  return `${Math.abs(value - whole) < 0.02 ? whole : Math.round(value * 1000) / 1000}px`;
}

/** The parts of the element's own `translate`, if it has one. Each may hold nested functions. */
export function readTranslate(element: Element): string[] | undefined {
  const { translate } = computedStyle(element);
  if (!/\d/.test(translate)) return;
  let depth = 0;
  return translate
    .replace(/[( )]/g, (sign) => {
      if (sign !== ' ') depth += sign === '(' ? 1 : -1;
      return sign === ' ' && !depth ? '|' : sign;
    })
    .split('|');
}

/** The `translate` that moves an element by `x` and `y`, on top of its `own`. */
export const translateBy = ({ x, y }: Point, own?: string[]): string =>
  own
    ? `calc(${own[0]} + ${px(x)}) calc(${own[1] ?? '0px'} + ${px(y)}) ${own[2] ?? ''}`
    : `${px(x)} ${px(y)}`;

export function writeTranslate(element: HTMLElement, by: Point, own?: string[]): void {
  // Important, to win over the page's animations and its own important rules.
  styleOf(element).setProperty('translate', translateBy(by, own), 'important');
}

/** An inline box ignores `translate`. */
export const isInline = (element: Element): boolean =>
  /^(inline|ruby)/.test(computedStyle(element).display);

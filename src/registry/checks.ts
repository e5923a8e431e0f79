import { describe, isElement, toArray } from '../base/index.js';
import { isRecord } from './options.js';
import type { OptionCheck } from './plugin.js';

export const check = (accepts: string, test: (value: unknown) => boolean): OptionCheck => ({
  accepts,
  test,
});

export const either = (...checks: OptionCheck[]): OptionCheck =>
  check(checks.map(({ accepts }) => accepts).join(' or '), (value) =>
    checks.some(({ test }) => test(value)),
  );

export const oneOf = (...values: unknown[]): OptionCheck =>
  check(values.map(describe).join(' or '), (value) => values.includes(value));

/** For options that are off by default: `false` turns them off, as `null` does. */
export const optional = (...checks: OptionCheck[]): OptionCheck => either(...checks, oneOf(false));

const numberWhere = (words: string, test: (value: number) => boolean): OptionCheck =>
  check(`a number${words}`, (value) => Number.isFinite(value) && test(value as number));

export const number = numberWhere('', () => true);
export const positive = numberWhere(' above 0', (value) => value > 0);
export const notNegative = numberWhere(' from 0 up', (value) => value >= 0);
export const share = numberWhere(' from 0 to 1', (value) => value >= 0 && value <= 1);
export const boolean = oneOf(true, false);
export const text = check('a string', (value) => typeof value === 'string');
export const callback = check('a function', (value) => typeof value === 'function');

export const listOf = (item: OptionCheck, length?: number): OptionCheck =>
  check(
    `a list${length ? ` of ${length}` : ''} (each ${item.accepts})`,
    (value) =>
      Array.isArray(value) &&
      value.length === (length ?? value.length) &&
      [...value].every(item.test),
  );

/** An object with some of these fields, and no others. */
export const fields = (checks: Record<string, OptionCheck>): OptionCheck =>
  check(
    `{${Object.entries(checks)
      .map(([name, { accepts }]) => `${name}: ${accepts}`)
      .join(', ')}}`,
    (value) =>
      isRecord(value) &&
      Object.entries(value).every(
        ([name, item]) =>
          Object.hasOwn(checks, name) && (item === undefined || checks[name]?.test(item)),
      ),
  );

/** Anything iterable or array-like whose items all pass. */
const isCollectionOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  typeof value === 'object' &&
  value !== null &&
  ('length' in value || Symbol.iterator in value) &&
  // Reading a one-shot iterator here would leave it empty.
  !('next' in value && !('length' in value)) &&
  toArray(value as ArrayLike<unknown>).every(test);

function isSelector(value: unknown): boolean {
  try {
    return typeof value === 'string' && !document.createDocumentFragment().querySelector(value);
  } catch {
    return false;
  }
}

export const selector = check('a CSS selector', isSelector);

export const elements = either(
  selector,
  check('elements', (value) => isElement(value) || isCollectionOf(value, isElement)),
);

export const classNames = check(
  'class names',
  (value) => text.test(value) || isCollectionOf(value, text.test),
);

export const padding = either(number, listOf(number, 4));

export const throwSettings = either(
  boolean,
  fields({
    friction: share,
    collision: oneOf('bounce', 'slide', 'stop'),
    minSpeed: notNegative,
    maxSpeed: either(notNegative, oneOf(Infinity)),
    multiplier: notNegative,
  }),
);

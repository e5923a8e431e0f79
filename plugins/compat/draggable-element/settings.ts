import { describe, isElement, toArray, warnOnce } from '../../../src/base/index.js';
import { pageBox, parentOf } from '../../../src/dom/index.js';
import { clamp, toPageRect } from '../../../src/geometry/index.js';
import type { Bounds, Config } from './types.js';

/** The options as they are kept: `config` shows what `bounds` and `cursor` amount to just now. */
export interface Settings extends Omit<Config, 'bounds' | 'cursor'> {
  bounds: Bounds | HTMLElement | 'parent' | 'body';
  cursor: string | boolean;
}

interface Rule<Value> {
  accepts: string;
  /** Gives `undefined` for a value that makes no sense. */
  coerce(value: unknown): Value | undefined;
}

const unbounded = (): Bounds => [-Infinity, -Infinity, Infinity, Infinity];

export const defaultSettings = (): Settings => ({
  bounds: unbounded(),
  css: {},
  cursor: true,
  dependents: [],
  doX: true,
  doY: true,
  inertia: false,
  inertiaCollision: 'bounce',
  inertiaResistance: 1,
  inertiaThreshold: 5,
  keepSelection: false,
  init: null,
  start: null,
  move: null,
  end: null,
  frame: null,
  done: null,
});

function toNumber(value: unknown): number {
  const isNumeric = typeof value === 'string' ? value.trim() !== '' : typeof value === 'number';
  return isNumeric ? Number(value) : Number.NaN;
}

function toBounds(value: unknown): Settings['bounds'] | undefined {
  if (value === null) return unbounded();
  if (isElement(value)) return value;
  if (typeof value === 'string')
    return (['parent', 'body'] as const).find((name) => name === value.toLowerCase());
  if (!Array.isArray(value) || value.length !== 4) return;
  const edges = [...value].map(toNumber) as Bounds;
  if (edges.some(Number.isNaN)) return;
  const [x1, y1, x2, y2] = edges;
  return [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
}

function toDependents(value: unknown): HTMLElement[] | undefined {
  if (value === null) return [];
  if (isElement(value)) return [value];
  if (typeof value !== 'object' || !('length' in value)) return;
  return toArray(value as ArrayLike<unknown>).filter(isElement);
}

const flag: Rule<boolean> = { accepts: 'a boolean', coerce: Boolean };

const numberUpTo = (max: number): Rule<number> => ({
  accepts: 'a number',
  coerce: (value) => (Number.isNaN(toNumber(value)) ? undefined : clamp(toNumber(value), 0, max)),
});

const callback = <Value>(): Rule<Value | null> => ({
  accepts: 'a function or null',
  coerce: (value) => (typeof value === 'function' ? (value as Value) : value ? undefined : null),
});

const RULES: { [Name in keyof Settings]: Rule<Settings[Name]> } = {
  bounds: {
    accepts: '[left, top, right, bottom], an element, "parent" or "body"',
    coerce: toBounds,
  },
  css: {
    accepts: 'an object of CSS values',
    coerce: (value) =>
      typeof value === 'object' && !Array.isArray(value)
        ? ((value ?? {}) as Settings['css'])
        : undefined,
  },
  cursor: {
    accepts: 'a string or a boolean',
    coerce: (value) =>
      typeof value === 'string' || typeof value === 'boolean' ? value : undefined,
  },
  dependents: { accepts: 'an element or a list of elements', coerce: toDependents },
  doX: flag,
  doY: flag,
  inertia: flag,
  inertiaCollision: {
    accepts: '"bounce", "slide" or "stop"',
    coerce: (value) => (['bounce', 'slide', 'stop'] as const).find((name) => name === value),
  },
  inertiaResistance: numberUpTo(2.5),
  inertiaThreshold: numberUpTo(Infinity),
  keepSelection: flag,
  init: callback(),
  start: callback(),
  move: callback(),
  end: callback(),
  frame: callback(),
  done: callback(),
};

export const OPTION_NAMES = Object.keys(RULES) as (keyof Settings)[];

/** A value that cannot be coerced changes nothing. Pages count on that, so it only warns. */
export function assign<Name extends keyof Settings>(
  settings: Settings,
  name: Name,
  value: unknown,
): void {
  const { accepts, coerce } = RULES[name];
  const coerced = coerce(value);
  if (coerced !== undefined) settings[name] = coerced;
  else warnOnce(`DraggableElement: ${name} cannot be ${describe(value)}; it takes ${accepts}`);
}

/** The edges or the element that `bounds` stands for. */
export function boundaryOf(element: HTMLElement, { bounds }: Settings): Bounds | HTMLElement {
  if (bounds === 'parent') {
    let parent = parentOf(element);
    while (parent && getComputedStyle(parent).display === 'contents') parent = parentOf(parent);
    return parent ?? unbounded();
  }
  return bounds === 'body' ? element.ownerDocument.body : bounds;
}

export function boundsOf(element: HTMLElement, settings: Settings): Bounds {
  const boundary = boundaryOf(element, settings);
  if (!isElement(boundary)) return [...boundary];
  const { left, top, right, bottom } = toPageRect(pageBox(boundary));
  return [left, top, right, bottom];
}

export function cursorOf({ cursor, doX, doY }: Settings): string | false {
  if (cursor !== true) return cursor;
  if (doX) return doY ? 'move' : 'ew-resize';
  return doY ? 'ns-resize' : 'not-allowed';
}

/** The page's view of the settings, which coerces whatever is assigned to it. */
export function makeConfig(element: HTMLElement, settings: Settings, changed: () => void): Config {
  const read = (name: keyof Settings): unknown => {
    if (name === 'bounds' && !Array.isArray(settings.bounds)) return boundsOf(element, settings);
    return name === 'cursor' ? cursorOf(settings) : settings[name];
  };
  const config = {};
  for (const name of OPTION_NAMES) {
    Object.defineProperty(config, name, {
      enumerable: true,
      get: () => read(name),
      set(value: unknown) {
        assign(settings, name, value);
        changed();
      },
    });
  }
  return config as Config;
}

import { describe, warnOnce } from '../../../src/base/index.js';
import type { DraggableOptions, DroppableOptions, WidgetOptions } from './types.js';

export type Options = Record<string, unknown>;
export type WidgetName = 'draggable' | 'droppable';

const widgetDefaults = (): WidgetOptions => ({
  addClasses: true,
  classes: {},
  disabled: false,
  scope: 'default',
  create: null,
});

export const draggableDefaults = (): DraggableOptions => ({
  ...widgetDefaults(),
  appendTo: 'parent',
  axis: false,
  cancel: 'input, textarea, button, select, option',
  connectToSortable: false,
  containment: false,
  cursor: 'auto',
  cursorAt: false,
  delay: 0,
  distance: 1,
  grid: false,
  handle: false,
  helper: 'original',
  iframeFix: false,
  opacity: false,
  refreshPositions: false,
  revert: false,
  revertDuration: 500,
  scroll: true,
  scrollSensitivity: 20,
  scrollSpeed: 20,
  snap: false,
  snapMode: 'both',
  snapTolerance: 20,
  stack: false,
  zIndex: false,
  start: null,
  drag: null,
  stop: null,
});

/** The two older class options always work, but have defaults only under `$.uiBackCompat`. */
export const droppableDefaults = (backCompat: boolean): DroppableOptions => ({
  ...widgetDefaults(),
  ...(backCompat && { activeClass: false, hoverClass: false }),
  accept: '*',
  greedy: false,
  tolerance: 'intersect',
  activate: null,
  deactivate: null,
  over: null,
  out: null,
  drop: null,
});

function isPlain(value: unknown): value is Options {
  const prototype = typeof value === 'object' && value && Object.getPrototypeOf(value);
  // Not a comparison with `Object.prototype`: another frame has one of its own.
  return !!prototype && !Object.getPrototypeOf(prototype);
}

/** A deep copy, in which later sources win and `undefined` counts as not given. */
export function merge(...sources: unknown[]): Options {
  const merged = new Map<string, unknown>();
  for (const [name, value] of sources.flatMap((source) => Object.entries(source ?? {}))) {
    const earlier = merged.get(name);
    if (isPlain(value)) merged.set(name, merge(isPlain(earlier) && earlier, value));
    else if (value !== undefined) merged.set(name, value);
  }
  return Object.fromEntries(merged);
}

export const readPath = (options: unknown, path: string[]): unknown =>
  path.reduce((value, name) => (value as Options | undefined)?.[name], options);

/** A copy of `holder` with `value` at the end of `path`. */
export const withPath = (holder: unknown, [name, ...rest]: string[], value: unknown): unknown =>
  name === undefined
    ? value
    : { ...(holder as Options), [name]: withPath(readPath(holder, [name]), rest, value) };

type Rule = [accepts: string, test: (value: unknown) => boolean];

const isFunction = (value: unknown): boolean => typeof value === 'function';
const oneOf = (...values: unknown[]): Rule => [
  values.map(describe).join(' or '),
  (value) => values.includes(value),
];
const orFunction = ([accepts, test]: Rule): Rule => [
  `${accepts} or a function`,
  (value) => test(value) || isFunction(value),
];
const number: Rule = ['a number', (value) => !Number.isNaN(Number(value))];
const callback: Rule = ['a function', isFunction];
const sameRule = (names: string, rule: Rule): Record<string, Rule> =>
  Object.fromEntries(names.split(' ').map((name) => [name, rule]));

const RULES: Record<string, Rule> = {
  axis: oneOf('x', 'y'),
  cancel: ['a selector', (value) => typeof value === 'string'],
  grid: ['[x, y]', Array.isArray],
  helper: orFunction(oneOf('original', 'clone')),
  revert: orFunction(oneOf(true, 'valid', 'invalid')),
  snapMode: oneOf('inner', 'outer', 'both'),
  tolerance: oneOf('fit', 'intersect', 'pointer', 'touch'),
  ...sameRule('delay distance opacity revertDuration zIndex', number),
  ...sameRule('scrollSensitivity scrollSpeed snapTolerance', number),
  ...sameRule('create start drag stop activate deactivate over out drop', callback),
};

/** Options that work, though they have no default. */
const UNLISTED: Record<WidgetName, string[]> = {
  draggable: ['toSortable', 'fromSortable'],
  droppable: ['activeClass', 'hoverClass'],
};

/** Warns and never throws, since pages count on jQuery UI passing over what it cannot use. */
export function checkOption(
  widget: WidgetName,
  name: string,
  value: unknown,
  known: boolean,
): void {
  if (!value) return;
  const rule = Object.hasOwn(RULES, name) && RULES[name];
  if (!known && !UNLISTED[widget].includes(name)) {
    warnOnce(`${widget}: unknown option ${describe(name)} is kept, and does nothing`);
  } else if (rule && !rule[1](value)) {
    warnOnce(`${widget}: option "${name}" cannot be ${describe(value)}; it takes ${rule[0]}`);
  }
}

import { attempt, describe, isElement } from '../../../src/base/index.js';
import type { OptionCheck } from '../../../src/registry/index.js';
import * as is from '../../../src/registry/index.js';
import { demand, lookUp } from './lookup.js';
import type { DraggableOptions } from './types.js';

const DEFAULTS: DraggableOptions = {
  handle: false,
  snap: false,
  revert: false,
  zindex: 1000,
  scroll: false,
  scrollSensitivity: 20,
  scrollSpeed: 15,
  delay: 0,
  quiet: false,
};

// Pages take numbers from attributes and form fields, and arithmetic forgave that.
const numeric = is.check(
  'a number',
  (value) => typeof value !== 'object' && Number.isFinite(Number(value)),
);

const CHECKS: { [Name in keyof DraggableOptions]: OptionCheck } = {
  constraint: is.oneOf('horizontal', 'vertical'),
  snap: is.either(numeric, is.listOf(numeric, 2), is.callback),
  zindex: numeric,
  scrollSensitivity: numeric,
  scrollSpeed: numeric,
  delay: numeric,
  starteffect: is.callback,
  endeffect: is.callback,
  reverteffect: is.callback,
  onStart: is.callback,
  onDrag: is.callback,
  onEnd: is.callback,
  onDropped: is.callback,
  change: is.callback,
};

export const isWindow = (value: unknown): value is Window =>
  !!value && (value as Window).window === value;

/** Keys of the page's own stay, since callbacks read them from `draggable.options`. */
export function resolveOptions(
  given: DraggableOptions | null | undefined,
  effects: DraggableOptions,
): DraggableOptions {
  const options: Record<string, unknown> = { ...DEFAULTS, ...effects };
  for (const name in given) {
    const value = given[name as keyof DraggableOptions];
    if (value !== undefined) options[name] = value;
  }
  for (const [name, { accepts, test }] of Object.entries(CHECKS)) {
    const value = options[name];
    if (value && !test(value))
      throw new TypeError(
        `Tugkit Draggable: ${name} cannot be ${describe(value)}; it takes ${accepts} or false`,
      );
  }
  const { scroll } = options;
  if (scroll && scroll !== true && !isWindow(scroll))
    options.scroll = demand(scroll, 'Draggable: scroll');
  return options;
}

/** Calls a callback that is set, as a method of the options. */
export function callOption(
  options: DraggableOptions,
  name: keyof DraggableOptions,
  ...given: unknown[]
): void {
  const callback = options[name];
  if (typeof callback === 'function') attempt(() => Reflect.apply(callback, options, given));
}

/** A handle that is not there leaves the whole element to drag by. */
export function findHandle(element: HTMLElement, { handle }: DraggableOptions): HTMLElement {
  const byClass = typeof handle === 'string' && element.getElementsByClassName(handle)[0];
  return isElement(byClass) ? byClass : (lookUp(handle) ?? element);
}

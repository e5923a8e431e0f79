import { describe, warnOnce } from '../../src/base/index.js';
import type { ClassNames, Elements } from '../../src/dom/index.js';
import {
  type Containment,
  containmentCheck,
  cursorCheck,
  type GhostAt,
  ghostAtCheck,
} from '../../src/features/index.js';
import { type Delay, delayCheck } from '../../src/input/index.js';
import type { OptionCheck } from '../../src/registry/index.js';
import * as is from '../../src/registry/index.js';
import { MESSAGES, type SortableMessages } from './messages.js';

type Off = null | false;

export interface SortableOptions {
  accept: string | ((this: HTMLElement, item: HTMLElement) => boolean) | null;
  animate: boolean;
  axis: 'x' | 'y' | Off;
  cancel: Elements | Off;
  containment: Containment;
  copy: boolean;
  delay: Delay | null;
  disabled: boolean;
  dragClass: ClassNames | Off;
  dragCursor: string | Off;
  ghost:
    | true
    | ((item: HTMLElement, items: HTMLElement[]) => Element | ArrayLike<Element | undefined>)
    | null;
  ghostAt: GhostAt | Off;
  group: string | Off;
  handle: Elements | Off;
  indent: number | Off;
  input: Elements | Off;
  items: string | Off;
  keyboard: boolean;
  maxDepth: number | Off;
  messages: Partial<SortableMessages> | Off;
  outside: 'keep' | 'revert' | 'remove';
  placeholderClass: ClassNames | Off;
  scroll: boolean;
  swap: boolean;
  threshold: number | null;
  together: string | Off;
  tree: boolean | string;
}

export const defaults: SortableOptions = {
  accept: null,
  animate: true,
  axis: null,
  cancel: null,
  containment: null,
  copy: false,
  delay: null,
  disabled: false,
  dragClass: null,
  dragCursor: null,
  ghost: true,
  ghostAt: null,
  group: null,
  handle: null,
  indent: null,
  input: null,
  items: null,
  keyboard: false,
  maxDepth: null,
  messages: null,
  outside: 'keep',
  placeholderClass: null,
  scroll: true,
  swap: false,
  threshold: null,
  together: null,
  tree: false,
};

export const checks: { [Name in keyof SortableOptions]?: OptionCheck } = {
  accept: is.either(is.selector, is.callback),
  axis: is.optional(is.oneOf('x', 'y')),
  cancel: is.optional(is.elements),
  containment: containmentCheck,
  delay: delayCheck,
  dragClass: is.optional(is.classNames),
  dragCursor: cursorCheck,
  ghost: is.either(is.oneOf(true, null), is.callback),
  ghostAt: ghostAtCheck,
  group: is.optional(is.text),
  handle: is.optional(is.elements),
  indent: is.optional(is.positive),
  input: is.optional(is.elements),
  items: is.optional(is.selector),
  maxDepth: is.optional(
    is.check(
      'a whole number from 1 up',
      (value) => Number.isInteger(value) && (value as number) > 0,
    ),
  ),
  messages: is.optional(
    is.fields(Object.fromEntries(Object.keys(MESSAGES).map((name) => [name, is.text]))),
  ),
  outside: is.oneOf('keep', 'revert', 'remove'),
  placeholderClass: is.optional(is.classNames),
  threshold: is.notNegative,
  together: is.optional(is.selector),
  tree: is.either(is.boolean, is.selector),
};

/** Throws for options that cannot go together, and warns of those that wait for another. */
export function checkMix(options: SortableOptions): void {
  const { tree, swap, copy, axis } = options;
  const clashes = [
    tree && swap && '"tree" and "swap"',
    copy && swap && '"copy" and "swap"',
    tree && axis === 'x' && `"tree" and "axis" ${describe(axis)}`,
  ];
  const clash = clashes.find(Boolean);
  if (clash) throw new TypeError(`Tugkit sortable: the options ${clash} cannot go together`);
  for (const name of ['maxDepth', 'indent'] as const)
    if (options[name] && !tree) warnOnce(`sortable: option "${name}" does nothing without "tree"`);
}

export const hint = /* @__PURE__ */ is.jQueryUIHints({
  animation: 'animate',
  cursorAt: 'ghostAt',
  connectWith: 'group',
  cursor: 'dragCursor',
  distance: 'threshold',
  draggable: 'items',
  filter: 'cancel',
  ghostClass: 'placeholderClass',
  helper: 'ghost',
  maxLevels: 'maxDepth',
  multiDrag: 'together',
  onEnd: 'sortableend',
  placeholder: 'placeholderClass',
  receive: 'sortableend',
  removeOnSpill: 'outside',
  revertOnSpill: 'outside',
  serialize: 'order',
  start: 'sortablestart',
  stop: 'sortableend',
  toArray: 'order',
  toHierarchy: 'tree',
  update: 'sortableend',
});

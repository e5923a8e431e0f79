import type { ClassNames, Elements } from '../../src/dom/index.js';
import { type Containment, containmentCheck, cursorCheck } from '../../src/features/index.js';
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
  group: string | Off;
  handle: Elements | Off;
  input: Elements | Off;
  items: string | Off;
  keyboard: boolean;
  messages: Partial<SortableMessages> | Off;
  placeholderClass: ClassNames | Off;
  scroll: boolean;
  threshold: number | null;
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
  group: null,
  handle: null,
  input: null,
  items: null,
  keyboard: false,
  messages: null,
  placeholderClass: null,
  scroll: true,
  threshold: null,
};

export const checks: { [Name in keyof SortableOptions]?: OptionCheck } = {
  accept: is.either(is.selector, is.callback),
  axis: is.optional(is.oneOf('x', 'y')),
  cancel: is.optional(is.elements),
  containment: containmentCheck,
  delay: delayCheck,
  dragClass: is.optional(is.classNames),
  dragCursor: cursorCheck,
  group: is.optional(is.text),
  handle: is.optional(is.elements),
  input: is.optional(is.elements),
  items: is.optional(is.selector),
  messages: is.optional(
    is.fields(Object.fromEntries(Object.keys(MESSAGES).map((name) => [name, is.text]))),
  ),
  placeholderClass: is.optional(is.classNames),
  threshold: is.notNegative,
};

export const hint = /* @__PURE__ */ is.jQueryUIHints({
  animation: 'animate',
  connectWith: 'group',
  cursor: 'dragCursor',
  distance: 'threshold',
  draggable: 'items',
  filter: 'cancel',
  ghostClass: 'placeholderClass',
  onEnd: 'sortableend',
  placeholder: 'placeholderClass',
  receive: 'sortableend',
  serialize: 'order',
  start: 'sortablestart',
  stop: 'sortableend',
  toArray: 'order',
  update: 'sortableend',
});

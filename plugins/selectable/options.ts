import type { ClassNames, Elements } from '../../src/dom/index.js';
import type { OptionCheck } from '../../src/registry/index.js';
import * as is from '../../src/registry/index.js';
import type { SelectableMessages } from './messages.js';

type Off = null | false;

export interface SelectableOptions {
  cancel: Elements | Off;
  disabled: boolean;
  input: Elements | Off;
  items: string | Off;
  keyboard: boolean;
  marquee: boolean;
  marqueeClass: ClassNames | Off;
  messages: Partial<SelectableMessages> | Off;
  scroll: boolean;
  selectedClass: string;
}

export const defaults: SelectableOptions = {
  cancel: null,
  disabled: false,
  input: null,
  items: null,
  keyboard: false,
  marquee: true,
  marqueeClass: null,
  messages: null,
  scroll: true,
  selectedClass: 'selected',
};

export const checks: { [Name in keyof SelectableOptions]?: OptionCheck } = {
  cancel: is.optional(is.elements),
  input: is.optional(is.elements),
  items: is.optional(is.selector),
  marqueeClass: is.optional(is.classNames),
  messages: is.optional(is.fields({ selected: is.text, unselected: is.text, count: is.text })),
  selectedClass: is.check(
    'one class name',
    (value) => is.text.test(value) && /^\S+$/.test(`${value}`),
  ),
};

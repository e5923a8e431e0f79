import type { ClassNames } from '../../src/dom/index.js';
import { type Containment, containmentCheck } from '../../src/features/index.js';
import * as is from '../../src/registry/index.js';
import { HANDLES, type Handle, type Handles, namesIn } from './handles.js';

type Off = null | false;
type Side = 'Width' | 'Height';

/** Of the border box, in the element's own pixels. */
export interface Size {
  width: number;
  height: number;
}

/** What a screen reader hears. `{width}` and `{height}` are filled in. */
export interface ResizableMessages {
  moved: string;
  returned: string;
}

export interface ResizableOptions {
  aspectRatio: boolean | number;
  containment: Containment;
  disabled: boolean;
  grid: number | readonly number[] | Off;
  handleClass: ClassNames | Off;
  handles: Handles;
  handleWidth: number;
  keyboard: boolean;
  maxHeight: number | Off;
  maxWidth: number | Off;
  messages: Partial<ResizableMessages> | Off;
  minHeight: number | Off;
  minWidth: number | Off;
  scroll: boolean;
}

export const defaults: ResizableOptions = {
  aspectRatio: false,
  containment: null,
  disabled: false,
  grid: null,
  handleClass: null,
  handles: 'all',
  handleWidth: 10,
  keyboard: false,
  maxHeight: null,
  maxWidth: null,
  messages: null,
  minHeight: null,
  minWidth: null,
  scroll: false,
};

const minimum = is.optional(is.notNegative);
const maximum = is.optional(is.notNegative, is.oneOf(Infinity));
const handles = is.check('"all", or some of "n, ne, e, se, s, sw, w, nw"', (value) => {
  const names = typeof value === 'string' || Array.isArray(value) ? namesIn(value) : [];
  return names.length > 0 && names.every((name) => HANDLES.includes(name as Handle));
});

export const checks: { [Name in keyof ResizableOptions]?: is.OptionCheck } = {
  aspectRatio: is.either(is.boolean, is.positive),
  containment: containmentCheck,
  grid: is.optional(is.positive, is.listOf(is.positive, 2)),
  handleClass: is.optional(is.classNames),
  handles,
  handleWidth: is.positive,
  maxHeight: maximum,
  maxWidth: maximum,
  messages: is.optional(is.fields({ moved: is.text, returned: is.text })),
  minHeight: minimum,
  minWidth: minimum,
};

export const hint = /* @__PURE__ */ is.jQueryUIHints({
  resize: 'resizablemove',
  start: 'resizablestart',
  stop: 'resizableend',
});

/** Throws if no size can meet all the limits. */
export function demandAgreement(options: ResizableOptions): void {
  const { aspectRatio } = options;
  const compare = (least: `min${Side}`, most: `max${Side}`, factor = 1, why = ''): void => {
    const [min, max] = [options[least] || 0, options[most]];
    if (typeof max === 'number' && min * factor > max + 0.01)
      throw new TypeError(`Tugkit resizable: ${least} ${min} contradicts ${most} ${max}${why}`);
  };
  compare('minWidth', 'maxWidth');
  compare('minHeight', 'maxHeight');
  if (typeof aspectRatio !== 'number') return;
  const why = ` at aspectRatio ${aspectRatio}`;
  compare('minWidth', 'maxHeight', 1 / aspectRatio, why);
  compare('minHeight', 'maxWidth', aspectRatio, why);
}

/** Throws unless both sides of a `size` are lengths. */
export function demandSize(name: string, size: unknown, ...sides: unknown[]): true {
  const test = (): boolean => sides.every(is.notNegative.test);
  is.demand(`resizable: ${name}`, size, is.check('{width, height}, each from 0 up', test));
  return true;
}

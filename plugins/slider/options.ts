import type { Elements } from '../../src/dom/index.js';
import type { Padding } from '../../src/features/index.js';
import type { OptionCheck } from '../../src/registry/index.js';
import * as is from '../../src/registry/index.js';
import type { ThrowSettings } from '../../src/throw/index.js';

/** `[x, y]` on two axes. With `range` it has a number for each thumb: read more than two as `number[]`. */
export type SliderValue = number | [number, number];

/** What a slider can be set to. */
export type SliderSetting = SliderValue | readonly number[];

export interface SliderOptions {
  axis: 'x' | 'y' | 'xy';
  disabled: boolean;
  fill: Elements | null | false;
  handle: Elements;
  input: Elements | readonly string[] | null | false;
  keyboard: boolean;
  label: string | readonly string[] | null;
  max: number;
  min: number;
  minGap: number;
  overshoot: number;
  padding: Padding;
  range: boolean;
  snap: boolean;
  steps: number;
  tap: boolean;
  throw: boolean | ThrowSettings;
  value: SliderSetting | null;
  valueText: ((value: SliderValue, index: number) => string) | null;
}

export const defaults: SliderOptions = {
  axis: 'x',
  disabled: false,
  fill: null,
  handle: '.handle',
  input: null,
  keyboard: true,
  label: null,
  max: 1,
  min: 0,
  minGap: 0,
  overshoot: 0,
  padding: 0,
  range: false,
  snap: false,
  steps: 0,
  tap: true,
  throw: false,
  value: null,
  valueText: null,
};

export const checks: { [Name in keyof SliderOptions]?: OptionCheck } = {
  axis: is.oneOf('x', 'y', 'xy'),
  fill: is.optional(is.elements),
  handle: is.elements,
  input: is.optional(is.elements, is.listOf(is.selector)),
  label: is.either(is.text, is.listOf(is.text)),
  max: is.number,
  min: is.number,
  minGap: is.notNegative,
  overshoot: is.share,
  padding: is.padding,
  steps: is.check(
    '0, or a whole number from 2 up',
    (steps) => Number.isInteger(steps) && (steps as number) >= 2,
  ),
  throw: is.throwSettings,
  value: is.either(is.number, is.listOf(is.number)),
  valueText: is.callback,
};

export const hint = /* @__PURE__ */ is.jQueryUIHints({
  change: 'sliderchange',
  orientation: 'axis',
  slide: 'sliderinput',
  step: 'steps',
  stop: 'sliderchange',
  values: 'value',
});

import type { Elements } from '../../src/dom/index.js';
import type { Padding } from '../../src/features/index.js';
import type { OptionCheck } from '../../src/registry/index.js';
import * as is from '../../src/registry/index.js';
import type { ThrowSettings } from '../../src/throw/index.js';

/** `[x, y]` on two axes. */
export type SliderValue = number | [number, number];

export interface SliderOptions {
  axis: 'x' | 'y' | 'xy';
  disabled: boolean;
  handle: Elements;
  input: Elements | null | false;
  keyboard: boolean;
  label: string | null;
  max: number;
  min: number;
  overshoot: number;
  padding: Padding;
  snap: boolean;
  steps: number;
  tap: boolean;
  throw: boolean | ThrowSettings;
  value: SliderValue | null;
  valueText: ((value: SliderValue) => string) | null;
}

export const defaults: SliderOptions = {
  axis: 'x',
  disabled: false,
  handle: '.handle',
  input: null,
  keyboard: true,
  label: null,
  max: 1,
  min: 0,
  overshoot: 0,
  padding: 0,
  snap: false,
  steps: 0,
  tap: true,
  throw: false,
  value: null,
  valueText: null,
};

export const checks: { [Name in keyof SliderOptions]?: OptionCheck } = {
  axis: is.oneOf('x', 'y', 'xy'),
  handle: is.elements,
  input: is.optional(is.elements),
  label: is.text,
  max: is.number,
  min: is.number,
  overshoot: is.share,
  padding: is.padding,
  steps: is.check(
    '0, or a whole number from 2 up',
    (steps) => Number.isInteger(steps) && (steps as number) >= 2,
  ),
  throw: is.throwSettings,
  value: is.either(is.number, is.listOf(is.number, 2)),
  valueText: is.callback,
};

export const hint = /* @__PURE__ */ is.jQueryUIHints({
  change: 'sliderchange',
  orientation: 'axis',
  slide: 'sliderinput',
  step: 'steps',
  stop: 'sliderchange',
});

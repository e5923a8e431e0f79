import type {} from 'cash-dom';
import { definePlugin, type Plugin, type PluginCall } from '../../src/registry/index.js';
import {
  checks,
  defaults,
  hint,
  type SliderOptions,
  type SliderSetting,
  type SliderValue,
} from './options.js';
import { Slider } from './slider.js';

export type { SliderOptions, SliderValue };

export interface SliderMethods {
  enable(): void;
  disable(): void;
  refresh(): void;
}

interface Accessor<Collection> {
  (): SliderValue;
  (value: SliderSetting, options?: { animate?: boolean }): Collection;
}

/** `value` and `step` read without an argument, and chain with one. */
interface Accessors<Collection> {
  (method: 'value' | 'step'): SliderValue;
  (method: 'value' | 'step', value: SliderSetting, options?: { animate?: boolean }): Collection;
  value: Accessor<Collection>;
  step: Accessor<Collection>;
}

interface ValueFields {
  value: SliderValue;
  /** With `range`: the thumb that moved. */
  index?: number;
}

interface SliderEventFields {
  sliderinput: ValueFields;
  sliderchange: ValueFields;
}

export type SliderEvents = { [Type in keyof SliderEventFields]: Event & SliderEventFields[Type] };

export const slider: Plugin<SliderOptions, SliderMethods> = definePlugin({
  name: 'slider',
  defaults,
  checks,
  hint,
  create: (track, options, context) => new Slider(track, options, context),
});

declare module '../../src/registry/index.js' {
  interface EventFields extends SliderEventFields {}
}

declare module 'cash-dom' {
  interface Cash {
    slider: PluginCall<SliderOptions, SliderMethods, this> & Accessors<this>;
  }
}

declare global {
  interface JQuery {
    slider: PluginCall<SliderOptions, SliderMethods, this> & Accessors<this>;
  }
  interface GlobalEventHandlersEventMap extends SliderEvents {}
}

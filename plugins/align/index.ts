import type {} from 'cash-dom';
import { definePlugin, type Plugin, type PluginCall } from '../../src/registry/index.js';
import { startAligning } from './align.js';
import { type AlignOptions, checks, defaults } from './options.js';

export type { AlignOptions };

export const align: Plugin<AlignOptions> = definePlugin({
  name: 'align',
  defaults,
  checks,
  create: startAligning,
});

declare module 'cash-dom' {
  interface Cash {
    align: PluginCall<AlignOptions, object, this>;
  }
}

declare global {
  interface JQuery {
    align: PluginCall<AlignOptions, object, this>;
  }
}

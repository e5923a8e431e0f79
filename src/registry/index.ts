export type { Context } from './context.js';
export type { EventFields } from './host-types.js';
export { install } from './install.js';
export type { OptionCheck, Plugin, PluginCall, PluginDefinition } from './plugin.js';
export { definePlugin } from './plugin.js';

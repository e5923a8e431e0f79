export { attributeOptions } from './attributes.js';
export * from './checks.js';
export type { Context } from './context.js';
export { jQueryUIHints } from './hints.js';
export type { EventFields } from './host-types.js';
export { install, installListeners } from './install.js';
export { callPlugin, installed, updateInstance } from './instances.js';
export { bridgeToJQuery, hosts } from './jquery-events.js';
export { demand, isRecord, letters } from './options.js';
export { installOnPage, pageHosts } from './page-hosts.js';
export {
  definePlugin,
  type OptionCheck,
  type Plugin,
  type PluginCall,
  type PluginDefinition,
} from './plugin.js';

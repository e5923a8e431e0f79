export {
  type Context,
  definePlugin,
  type EventFields,
  install,
  type OptionCheck,
  type Plugin,
  type PluginCall,
  type PluginDefinition,
} from '../../src/registry/index.js';

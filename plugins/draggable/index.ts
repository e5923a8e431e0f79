import type {} from 'cash-dom';
import { definePlugin, type Plugin, type PluginCall } from '../../src/registry/index.js';
import type { DraggableEventFields, DraggableEvents } from './events.js';
import { Draggable, type DraggableMethods } from './methods.js';
import { checks, type DraggableOptions, defaults, hint } from './options.js';

export type { DraggableEvents, DraggableMethods, DraggableOptions };

export const draggable: Plugin<DraggableOptions, DraggableMethods> = definePlugin({
  name: 'draggable',
  defaults,
  checks,
  hint,
  create: (element, options, context) => new Draggable(element, options, context),
});

declare module '../../src/registry/index.js' {
  interface EventFields extends DraggableEventFields {}
}

declare module 'cash-dom' {
  interface Cash {
    draggable: PluginCall<DraggableOptions, DraggableMethods, this>;
  }
}

declare global {
  interface JQuery {
    draggable: PluginCall<DraggableOptions, DraggableMethods, this>;
  }
  interface GlobalEventHandlersEventMap extends DraggableEvents {}
}

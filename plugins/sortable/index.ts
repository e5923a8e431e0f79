import type {} from 'cash-dom';
import { definePlugin, type Plugin, type PluginCall } from '../../src/registry/index.js';
import type { SortableEventFields, SortableEvents } from './events.js';
import { checks, defaults, hint, type SortableOptions } from './options.js';
import { Sortable, type SortableMethods } from './sortable.js';
import type { SortableNode } from './tree/index.js';

export type { SortableEvents, SortableMethods, SortableNode, SortableOptions };

/** `order` reads without an argument, and chains with one. */
interface Order<Collection> {
  (method: 'order'): string[];
  (method: 'order', ids: readonly (string | number)[]): Collection;
  order: { (): string[]; (ids: readonly (string | number)[]): Collection };
}

export const sortable: Plugin<SortableOptions, SortableMethods> = definePlugin({
  name: 'sortable',
  defaults,
  checks,
  hint,
  create: (list, options, context) => new Sortable(list, options, context),
});

declare module '../../src/registry/index.js' {
  interface EventFields extends SortableEventFields {}
}

declare module 'cash-dom' {
  interface Cash {
    sortable: PluginCall<SortableOptions, SortableMethods, this> & Order<this>;
  }
}

declare global {
  interface JQuery {
    sortable: PluginCall<SortableOptions, SortableMethods, this> & Order<this>;
  }
  interface GlobalEventHandlersEventMap extends SortableEvents {}
}

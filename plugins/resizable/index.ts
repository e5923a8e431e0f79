import type {} from 'cash-dom';
import { definePlugin, type Plugin, type PluginCall } from '../../src/registry/index.js';
import type { ResizableEventFields, ResizableEvents } from './events.js';
import { checks, defaults, hint, type ResizableOptions, type Size } from './options.js';
import { Resizable } from './resizable.js';

export type { ResizableEvents, ResizableOptions };

export interface ResizableMethods {
  enable(): void;
  disable(): void;
}

/** `size` reads without an argument, and chains with one. */
interface Accessors<Collection> {
  (method: 'size'): Size;
  (method: 'size', size: Partial<Size>): Collection;
  size(): Size;
  size(size: Partial<Size>): Collection;
}

export const resizable: Plugin<ResizableOptions, ResizableMethods> = definePlugin({
  name: 'resizable',
  defaults,
  checks,
  hint,
  create: (element, options, context) => new Resizable(element, options, context),
});

declare module '../../src/registry/index.js' {
  interface EventFields extends ResizableEventFields {}
}

declare module 'cash-dom' {
  interface Cash {
    resizable: PluginCall<ResizableOptions, ResizableMethods, this> & Accessors<this>;
  }
}

declare global {
  interface JQuery {
    resizable: PluginCall<ResizableOptions, ResizableMethods, this> & Accessors<this>;
  }
  interface GlobalEventHandlersEventMap extends ResizableEvents {}
}

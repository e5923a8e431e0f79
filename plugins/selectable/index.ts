import type {} from 'cash-dom';
import { definePlugin, type Plugin, type PluginCall } from '../../src/registry/index.js';
import { checks, defaults, type SelectableOptions } from './options.js';
import { createSelectable, type SelectableMethods } from './selectable.js';

export type { SelectableMethods, SelectableOptions };

/** The fields that each event adds to a DOM event. */
interface SelectableEventFields {
  selectablechange: { selected: HTMLElement[]; added: HTMLElement[]; removed: HTMLElement[] };
  selectableend: { selected: HTMLElement[] };
}

export type SelectableEvents = {
  [Type in keyof SelectableEventFields]: Event & SelectableEventFields[Type];
};

export const selectable: Plugin<SelectableOptions, SelectableMethods> = definePlugin({
  name: 'selectable',
  defaults,
  checks,
  create: createSelectable,
});

declare module '../../src/registry/index.js' {
  interface EventFields extends SelectableEventFields {}
}

declare module 'cash-dom' {
  interface Cash {
    selectable: PluginCall<SelectableOptions, SelectableMethods, this>;
  }
}

declare global {
  interface JQuery {
    selectable: PluginCall<SelectableOptions, SelectableMethods, this>;
  }
  interface GlobalEventHandlersEventMap extends SelectableEvents {}
}

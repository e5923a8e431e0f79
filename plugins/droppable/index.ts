import type {} from 'cash-dom';
import { nameOf } from '../../src/dom/index.js';
import { definePlugin, type Plugin, type PluginCall } from '../../src/registry/index.js';
import { dropLink } from '../../src/zones/index.js';
import { checks, type DroppableOptions, defaults, hint } from './options.js';
import { openSession, zonesChanged } from './session.js';
import { allZones, Zone } from './zone.js';

export type { DroppableOptions };

export interface DroppableMethods {
  enable(): void;
  disable(): void;
}

interface Dragged {
  draggable: HTMLElement;
  /** With the items that a sortable's `together` brings along. */
  items: HTMLElement[];
}

interface DroppableEventFields {
  droppableover: Dragged;
  droppableout: Dragged;
  droppabledrop: Dragged;
}

export type DroppableEvents = {
  [Type in keyof DroppableEventFields]: Event & DroppableEventFields[Type];
};

export const droppable: Plugin<DroppableOptions, DroppableMethods> = definePlugin({
  name: 'droppable',
  defaults,
  checks,
  hint,
  create(element, options, context) {
    dropLink.open = openSession;
    dropLink.nameOf = nameOf;
    const zone = new Zone(element, options, context);
    const changed = (): void => zonesChanged(zone, true);
    const setDisabled = (disabled: boolean) => (): void => {
      options.disabled = disabled;
      changed();
    };
    context.onDeinit(() => zonesChanged(zone, false));
    context.onDeinit(allZones.add(zone));
    context.onOptions(changed);
    changed();
    return { enable: setDisabled(false), disable: setDisabled(true) };
  },
});

declare module '../../src/registry/index.js' {
  interface EventFields extends DroppableEventFields {}
}

declare module 'cash-dom' {
  interface Cash {
    droppable: PluginCall<DroppableOptions, DroppableMethods, this>;
  }
}

declare global {
  interface JQuery {
    droppable: PluginCall<DroppableOptions, DroppableMethods, this>;
  }
  interface GlobalEventHandlersEventMap extends DroppableEvents {}
}

import { describe } from '../../../src/base/index.js';
import { define } from './define.js';
import { draggable } from './draggable.js';
import { droppable } from './droppable.js';
import { shareMouse } from './full-ui.js';
import { type Host, isJQuery } from './host.js';
import { intersect } from './intersect.js';
import { hookIntoJQuery } from './jquery-hooks.js';
import { manager } from './manager.js';
import { pluginRegistry } from './plugin.js';
import { takeOver } from './take-over.js';

export const installedOn = new Set<unknown>();

/** Adds jQuery UI's `draggable` and `droppable` to jQuery or cash, in place of any that it has. */
export function install(host: { fn: object }): void {
  if (typeof host !== 'function' || !(host as Host).fn)
    throw new TypeError(`Tugkit install: got ${describe(host)}; it takes jQuery or cash`);
  const $ = host as Host;
  if (installedOn.has($)) return;
  installedOn.add($);
  $.ui ??= {};
  for (const widget of [draggable, droppable]) {
    if (isJQuery($)) takeOver($, widget.name, () => define($, widget));
    else define($, widget);
  }
  // Only now: jQuery UI's droppables leave its own manager as they are destroyed.
  Object.assign($.ui, { ddmanager: manager, intersect });
  $.ui.plugin ??= pluginRegistry($);
  if (!isJQuery($)) return;
  hookIntoJQuery($);
  shareMouse($);
}

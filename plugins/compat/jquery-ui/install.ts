import { describe } from '../../../src/base/index.js';
import { bridge, type WidgetClass } from './bridge.js';
import { Draggable } from './draggable.js';
import { Droppable } from './droppable.js';
import { retire, shareMouse } from './full-ui.js';
import { type Host, isJQuery } from './host.js';
import { hookIntoJQuery } from './jquery-hooks.js';
import { manager } from './manager.js';
import { draggableDefaults, droppableDefaults, merge, type WidgetName } from './options.js';

/** The release of jQuery UI whose behaviour this follows. Plugins test for it. */
const VERSION = '1.14.2';

export const installedOn = new Set<unknown>();

function define($: Host, name: WidgetName, Class: WidgetClass, defaults: object): void {
  $.ui ??= {};
  const earlier = $.ui[name] as { prototype?: { options?: object } } | undefined;
  const retired = isJQuery($) ? retire($, name) : [];
  // Not enumerable, or it would count as a method that the page has added.
  Object.defineProperty(Class.prototype, '$', { value: $ });
  Object.assign(Class.prototype, {
    // The page may have changed jQuery UI's defaults already.
    options: merge(defaults, earlier?.prototype?.options),
    plugins: {},
    defaultElement: '<div>',
    namespace: 'ui',
    version: VERSION,
    widgetName: name,
    widgetFullName: `ui-${name}`,
    widgetEventPrefix: name.slice(0, 4),
  });
  $.ui[name] = Object.assign(Class, { version: VERSION });
  $.fn[name] = bridge(name, Class);
  for (const [element, options] of retired) new Class(options, element);
}

/** Adds jQuery UI's `draggable` and `droppable` to jQuery or cash, in place of any that it has. */
export function install(host: { fn: object }): void {
  if (typeof host !== 'function' || !(host as Host).fn)
    throw new TypeError(`Tugkit install: got ${describe(host)}; it takes jQuery or cash`);
  const $ = host as Host;
  if (installedOn.has($)) return;
  installedOn.add($);
  // Each host has classes of its own, whose prototypes hold its defaults.
  define($, 'draggable', class extends Draggable {}, draggableDefaults());
  define($, 'droppable', class extends Droppable {}, droppableDefaults($.uiBackCompat === true));
  Object.assign($.ui as object, { ddmanager: manager });
  if (!isJQuery($)) return;
  hookIntoJQuery($);
  shareMouse($);
}

import { attempt } from '../../../src/base/index.js';
import type { Host } from './host.js';
import type { Pluggable, Plugin } from './instance.js';
import { readPath } from './options.js';

/** Runs the handlers of one event, for the options that are on. */
export function callPlugins(widget: Pluggable, name: string, args: unknown[]): void {
  for (const [option, handler] of widget.plugins[name] ?? [])
    if (readPath(widget.options, [option])) attempt(() => handler.apply(widget.element, args));
}

/** `$.ui.plugin`, for a page without jQuery UI's. */
export const pluginRegistry = ($: Host): object => ({
  add(widget: string, option: string, handlers: Record<string, Plugin[1]>): void {
    const plugins = readPath($.ui, [widget, 'prototype', 'plugins']) as Pluggable['plugins'];
    if (!plugins) throw new TypeError(`Tugkit $.ui.plugin.add: $.ui.${widget} takes no plugins`);
    for (const [name, handler] of Object.entries(handlers))
      plugins[name] = [...(plugins[name] ?? []), [option, handler]];
  },
  call: callPlugins,
});

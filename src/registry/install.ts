import { describe, warnOnce } from '../base/index.js';
import { type Collection, callPlugin, installed } from './instances.js';
import { addHost, type Host } from './jquery-events.js';
import type { Plugin } from './plugin.js';

type PluginFunction = (this: Collection, ...args: unknown[]) => unknown;

function functionFor(plugin: Plugin): PluginFunction {
  function call(this: Collection, ...args: unknown[]): unknown {
    return callPlugin(plugin, this, ...args);
  }
  return Object.defineProperty(call, 'defaults', {
    get: () => plugin.defaults,
    set: (defaults: object) => {
      plugin.defaults = defaults;
    },
  });
}

/** Gives `$(s).plugin.method()`. A proxy, since an empty collection has no instance to ask. */
function withMethods(call: PluginFunction, collection: Collection): PluginFunction {
  return new Proxy(call, {
    get: (_call, name) =>
      name in call || typeof name !== 'string' || name === 'then'
        ? call[name as keyof PluginFunction]
        : (...args: unknown[]) => call.call(collection, name, ...args),
  });
}

function deinit(this: Collection): Collection {
  for (const plugin of installed.keys()) callPlugin(plugin, this, 'deinit');
  return this;
}

/** Called after each `install`. */
export const installListeners = new Set<() => void>();

/** Adds plugins to jQuery or cash. */
export function install(host: Host, ...plugins: Plugin[]): void {
  const prototype = host?.fn as Record<string, unknown> | undefined;
  if (!prototype)
    throw new TypeError(`Tugkit install: got ${describe(host)}; it takes jQuery or cash`);
  for (const plugin of plugins) {
    if (!plugin?.builtIn) {
      throw new TypeError(
        `Tugkit install: got ${describe(plugin)}; it takes what definePlugin returns`,
      );
    }
    const { name } = plugin;
    const call = functionFor(plugin);
    if (!installed.has(plugin)) installed.set(plugin, new WeakMap());
    if (prototype[name] && (prototype[name] as Plugin).defaults !== plugin.defaults)
      warnOnce(`${name}: replaced the existing $.fn.${name}`);
    Object.defineProperty(prototype, name, {
      configurable: true,
      enumerable: true,
      get(this: Collection) {
        return (this as object) === prototype ? call : withMethods(call, this);
      },
      // A library loaded later can still take the name.
      set(value: unknown) {
        Object.defineProperty(this, name, {
          configurable: true,
          enumerable: true,
          writable: true,
          value,
        });
      },
    });
  }
  addHost(host);
  prototype.deinit = deinit;
  for (const listener of installListeners) listener();
}

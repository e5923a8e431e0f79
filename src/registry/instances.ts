import { describe, isElement, undoAll } from '../base/index.js';
import { attributeOptions } from './attributes.js';
import { Instance } from './context.js';
import { checked, knownName, type Options, withHint } from './options.js';
import type { Plugin } from './plugin.js';

export type Collection = ArrayLike<unknown>;

/** Shared by all hosts: what jQuery set up, cash can change or remove. */
export const installed = new Map<Plugin, WeakMap<Element, Instance>>();

export function updateInstance(instance: Instance, changes: Options): void {
  const before = { ...instance.options };
  Object.assign(instance.options, changes);
  try {
    for (const listener of instance.optionListeners) listener(Object.keys(changes));
  } catch (error) {
    // A plugin may find a value wrong only now, such as a selector that matches nothing.
    Object.assign(instance.options, before);
    throw error;
  }
}

function setUp(plugin: Plugin, elements: HTMLElement[], given: unknown): void {
  const changes = checked(plugin, given ?? {});
  const common = { ...plugin.builtIn, ...checked(plugin, plugin.defaults), ...changes };
  // Every element's attributes are checked before any element changes.
  const attributes = elements.map((element) =>
    installed.get(plugin)?.get(element)
      ? undefined
      : attributeOptions(plugin, element, [...installed.keys()]),
  );
  elements.forEach((element, index) => {
    const existing = installed.get(plugin)?.get(element);
    if (existing) {
      updateInstance(existing, changes);
      return;
    }
    // Copying one object is many times faster than merging three.
    const options = { ...common };
    if (attributes[index]) Object.assign(options, attributes[index], changes);
    const instance = new Instance(plugin.name, element, options);
    installed.get(plugin)?.set(element, instance);
    try {
      instance.methods = (plugin.create(element, options, instance) ?? {}) as Options;
    } catch (error) {
      remove(plugin, element);
      throw error;
    }
  });
}

function remove(plugin: Plugin, element: Element): void {
  const instance = installed.get(plugin)?.get(element);
  if (!instance) return;
  installed.get(plugin)?.delete(element);
  try {
    (instance.methods as { deinit?(): void }).deinit?.();
  } finally {
    undoAll(instance.cleanUps);
  }
}

/** Everything that `$(s).plugin(...)` can mean. */
export function callPlugin(
  plugin: Plugin,
  collection: Collection,
  method?: unknown,
  ...args: unknown[]
): unknown {
  const elements = ([] as unknown[]).filter.call(collection, isElement) as HTMLElement[];
  if (typeof method !== 'string') {
    setUp(plugin, elements, method);
    return collection;
  }
  if (method === 'deinit') {
    for (const element of elements) remove(plugin, element);
    return collection;
  }
  const instances = elements.map((element) => {
    const instance = installed.get(plugin)?.get(element);
    if (instance) return instance;
    throw new TypeError(
      `Tugkit ${plugin.name}: call .${plugin.name}() on the element before "${method}"`,
    );
  });
  if (method === 'option') {
    const [name, value] = args;
    const named = typeof name === 'string';
    const options = instances[0]?.options;
    if (!args.length) return options && { ...options };
    if (named && args.length < 2) return options?.[knownName(plugin, name) as string];
    const changes = checked(plugin, named ? { [name]: value } : name);
    for (const instance of instances) updateInstance(instance, changes);
    return collection;
  }
  const [result] = instances.map(({ methods }) => {
    const run = methods[method];
    if (typeof run === 'function' && !(method in {})) return run.apply(methods, args);
    throw new TypeError(
      withHint(
        `Tugkit ${plugin.name}: there is no method ${describe(method)}`,
        plugin.hint?.(method),
      ),
    );
  });
  return result === undefined ? collection : result;
}

import { toArray, warnOnce } from '../../src/base/index.js';
import {
  attributeOptions,
  callPlugin,
  installed,
  letters,
  type Plugin,
  updateInstance,
} from '../../src/registry/index.js';
import { isStripped } from './stripped.js';

export const NAMES = 'data-tugkit';

type Options = Record<string, unknown>;

export interface Follower {
  /** Starts the plugins that are not running yet. */
  start(): void;
  end(): void;
}

/** Of two plugins with one name, the later has replaced the earlier. */
const findPlugin = (name: string): Plugin | undefined =>
  toArray(installed.keys()).findLast((plugin) => letters(plugin.name) === letters(name));

/** What the markup has changed. Other options stay, since a script may have set them. */
function changesTo(plugin: Plugin, before: Options, now: Options): Options {
  const values: Options = { ...plugin.builtIn, ...plugin.defaults, ...now };
  const changes: Options = {};
  for (const name of Object.keys({ ...before, ...now })) {
    if (JSON.stringify(before[name]) !== JSON.stringify(now[name])) changes[name] = values[name];
  }
  return changes;
}

/** Keeps the plugins of one element as its attributes say. */
export function follow(element: HTMLElement, Observer: typeof MutationObserver): Follower {
  /** The plugins that were started, with the options that the markup gave them last. */
  const started = new Map<Plugin, Options>();

  const report = (name: string, cause: unknown): void =>
    warnOnce(`${NAMES}="${name}": ${cause}`, element);

  function apply(plugin: Plugin): void {
    const plugins = toArray(installed.keys());
    const now = attributeOptions(plugin, element, plugins) ?? {};
    const before = started.get(plugin);
    const instance = installed.get(plugin)?.get(element);
    if (!before) callPlugin(plugin, [element]);
    // A plugin that a script has removed stays away.
    else if (instance) updateInstance(instance, changesTo(plugin, before, now));
    started.set(plugin, now);
  }

  function remove(plugin: Plugin): void {
    started.delete(plugin);
    callPlugin(plugin, [element], 'deinit');
  }

  function attemptEach(plugins: Plugin[], action: (plugin: Plugin) => void): void {
    for (const plugin of plugins) {
      try {
        action(plugin);
      } catch (error) {
        report(plugin.name, error);
      }
    }
  }

  const names = (): string[] => element.getAttribute(NAMES)?.match(/[^\s,;]+/g) ?? [];
  const isComplete = (): boolean =>
    names().every((name) => started.has(findPlugin(name) as Plugin));

  function sync(): void {
    const wanted = names().flatMap((name) => {
      const plugin = findPlugin(name);
      // A deferred script may still bring it.
      if (!plugin && element.ownerDocument.readyState === 'complete')
        report(name, 'no such plugin is installed');
      return plugin ?? [];
    });
    attemptEach(
      toArray(started.keys()).filter((plugin) => !wanted.includes(plugin)),
      remove,
    );
    attemptEach(wanted, apply);
    // What the plugins have just written is no news.
    observer.takeRecords();
  }

  const matters = (record: MutationRecord): boolean =>
    (record.target === element && /^data-(opt|tugkit$)/.test(record.attributeName ?? '')) ||
    // The child that a plugin missed may have come.
    (!record.attributeName && !isComplete()) ||
    isStripped(record, element);

  const observer = new Observer((records) => records.some(matters) && sync());
  observer.observe(element, { childList: true, subtree: true, attributeOldValue: true });

  return {
    start() {
      if (!isComplete()) sync();
    },
    end() {
      observer.disconnect();
      attemptEach(toArray(started.keys()), remove);
    },
  };
}

import { describe, warnOnce } from '../base/index.js';
import type { OptionCheck, Plugin } from './plugin.js';

export type Options = Record<string, unknown>;

/** Dashes, underscores and capitals do not matter in a name. */
export const letters = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();

/** Two names share one of these if a letter was added, dropped, changed or misplaced. */
const lessOneLetter = (name: string): string[] =>
  [...name, ''].map((_letter, index) => name.slice(0, index) + name.slice(index + 1));

/** The option that `name` spells. */
export function findName(plugin: Plugin, name: string): string | undefined {
  const names = Object.keys(plugin.builtIn);
  return names.includes(name) ? name : names.find((known) => letters(known) === letters(name));
}

export const withHint = (message: string, hint?: string): string =>
  hint ? `${message}; ${hint}` : message;

/** As `findName`, with a warning when there is none. */
export function knownName(
  plugin: Plugin,
  name: string,
  ...examples: Element[]
): string | undefined {
  const found = findName(plugin, name);
  if (!found) {
    const typed = lessOneLetter(letters(name.slice(0, 40)));
    const near = Object.keys(plugin.builtIn).find((known) =>
      lessOneLetter(letters(known)).some((rest) => typed.includes(rest)),
    );
    const hint = plugin.hint?.(name) ?? (near && `did you mean "${near}"?`);
    warnOnce(withHint(`${plugin.name}: unknown option ${describe(name)}`, hint), ...examples);
  }
  return found;
}

export function checkFor(plugin: Plugin, name: string): OptionCheck {
  const type = typeof (plugin.builtIn as Options)[name];
  return (
    (plugin.checks as Record<string, OptionCheck> | undefined)?.[name] ?? {
      accepts: `a ${type}`,
      test: (value) =>
        /object|undefined/.test(type) || (typeof value === type && !Number.isNaN(value)),
    }
  );
}

/** Throws unless `check` accepts `value`. `what` names the plugin and the option or argument. */
export function demand(what: string, value: unknown, check: OptionCheck): void {
  if (!check.test(value)) {
    throw new TypeError(`Tugkit ${what} cannot be ${describe(value)}; it takes ${check.accepts}`);
  }
}

export const isRecord = (value: unknown): value is Options =>
  ({}).toString.call(value) === '[object Object]';

/** The known options among `given`, each one checked. */
export function checked(plugin: Plugin, given: unknown): Options {
  demand(`${plugin.name}: options`, given, { accepts: 'an object', test: isRecord });
  const options: Options = {};
  for (const [spelling, value] of Object.entries(given as Options)) {
    const name = knownName(plugin, spelling);
    if (!name || value === undefined) continue;
    // A default is always allowed back, which is how `null` turns an option off.
    if (value !== (plugin.builtIn as Options)[name]) {
      demand(`${plugin.name}: option "${name}"`, value, checkFor(plugin, name));
    }
    options[name] = value;
  }
  return options;
}

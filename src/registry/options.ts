import { describe, warnOnce } from '../base/index.js';
import { camelCase } from './parse.js';
import type { OptionCheck, Plugin } from './plugin.js';

export type Options = Record<string, unknown>;

function editDistance(from: string, to: string): number {
  let row = [0, ...[...to].map((_letter, index) => index + 1)];
  for (const letter of from) {
    const above = row;
    row = [(above[0] as number) + 1];
    [...to].forEach((other, index) => {
      const replace = (above[index] as number) + (letter === other ? 0 : 1);
      row.push(Math.min(replace, (above[index + 1] as number) + 1, (row[index] as number) + 1));
    });
  }
  return row.pop() as number;
}

/** The option that `name` spells, in dash or camel case and whatever the capitals. */
export function findName(plugin: Plugin, name: string): string | undefined {
  if (Object.hasOwn(plugin.builtIn, name)) return name;
  const wanted = camelCase(name).toLowerCase();
  return Object.keys(plugin.builtIn).find((known) => known.toLowerCase() === wanted);
}

/** As `findName`, with a warning when there is none. */
export function knownName(plugin: Plugin, name: string): string | undefined {
  const found = findName(plugin, name);
  if (!found) {
    const start = name.slice(0, 40);
    const known = Object.keys(plugin.builtIn);
    const distances = known.map((each) => editDistance(start, each));
    const nearest = known[distances.indexOf(Math.min(...distances))];
    const hint = nearest ? `; did you mean "${nearest}"?` : '';
    warnOnce(`${plugin.name}: unknown option ${describe(name)}${hint}`);
  }
  return found;
}

export function checkFor(plugin: Plugin, name: string): OptionCheck {
  const type = typeof (plugin.builtIn as Options)[name];
  return (
    (plugin.checks as Record<string, OptionCheck> | undefined)?.[name] ?? {
      accepts: `a ${type}`,
      test: (value) =>
        type === 'object' ||
        type === 'undefined' ||
        (typeof value === type && !Number.isNaN(value)),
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
  Object.prototype.toString.call(value) === '[object Object]';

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

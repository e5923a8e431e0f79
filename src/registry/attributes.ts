import { describe } from '../base/index.js';
import { checked, checkFor, findName, knownName, type Options } from './options.js';
import { parsePairs, readings, straighten } from './parse.js';
import type { Plugin } from './plugin.js';

const PREFIX = 'data-opt-';

/** The options in `data-opt` and `data-opt-*`. All plugins on an element share these attributes. */
export function attributeOptions(
  plugin: Plugin,
  element: Element,
  plugins: Iterable<Plugin>,
): Options | undefined {
  const attributes = element.getAttributeNames().filter((name) => name.startsWith('data-opt'));
  if (!attributes.length) return;
  const read = (attribute: string): string => straighten(element.getAttribute(attribute) ?? '');
  const text = read('data-opt');
  const pairs = parsePairs(text);
  if (!pairs) {
    throw new TypeError(
      `Tugkit ${plugin.name}: unmatched quote or bracket in data-opt ${describe(text)}`,
    );
  }
  for (const attribute of attributes) {
    if (attribute.startsWith(PREFIX)) {
      pairs.push([attribute.slice(PREFIX.length), read(attribute)]);
    }
  }
  const everyPlugin = [...plugins];
  const options: Options = {};
  for (const [spelling, value] of new Map(pairs)) {
    const name = findName(plugin, spelling);
    if (name) {
      // The option decides what the text means: `[data-grip]` is a selector, `[20, 20]` a list.
      const candidates = readings(value);
      options[name] =
        candidates[0] === null
          ? null
          : (candidates.find(checkFor(plugin, name).test) ?? candidates[0]);
    } else if (!everyPlugin.some((other) => findName(other, spelling))) {
      knownName(plugin, spelling);
    }
  }
  return checked(plugin, options);
}

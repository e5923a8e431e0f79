import { describe, warnOnce } from '../base/index.js';
import { checked, checkFor, findName, knownName, type Options } from './options.js';
import { parsePairs, readings, straighten } from './parse.js';
import type { Plugin } from './plugin.js';

/** The options in `data-opt` and `data-opt-*`. All plugins on an element share these attributes. */
export function attributeOptions(
  plugin: Plugin,
  element: Element,
  plugins: Plugin[],
): Options | undefined {
  const attributes = element.getAttributeNames();
  if (!`${attributes}`.includes('data-opt')) return;
  const read = (attribute: string): string =>
    straighten(element.getAttribute(attribute) ?? '').trim();
  const text = read('data-opt');
  const pairs = parsePairs(text);
  if (!pairs) {
    throw new TypeError(
      `Tugkit ${plugin.name}: unmatched quote or bracket in data-opt ${describe(text)}`,
    );
  }
  for (const attribute of attributes) {
    const name = /^data-opt-(.*)/.exec(attribute)?.[1];
    if (name) pairs.push([name, read(attribute) || 'true']);
  }
  const options: Options = {};
  for (const [spelling, value] of new Map(pairs)) {
    const name = findName(plugin, spelling);
    if (name) {
      const { accepts, test } = checkFor(plugin, name);
      // The option decides what the text means: `[data-grip]` is a selector, `[20, 20]` a list.
      const candidates = readings(value, accepts);
      const reading = candidates[0] === null ? null : (candidates.find(test) ?? candidates[0]);
      // A name alone reads as "true", which would pass for a selector.
      if (value && !(reading === 'true' && accepts.includes('selector'))) options[name] = reading;
      else
        warnOnce(
          `${plugin.name}: data-opt "${name}:" is empty, as PHP prints false; ignored`,
          element,
        );
    } else if (!plugins.some((other) => findName(other, spelling))) {
      knownName(plugin, spelling, element);
    }
  }
  return checked(plugin, options);
}

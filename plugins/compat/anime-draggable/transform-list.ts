// An element's inline `transform`, as separate values in Anime.js's names and order.

import { styleOf } from '../../../src/dom/index.js';
import { transformRecordOf } from './host.js';

const ORDER = [
  'perspective',
  ...['translateX', 'translateY', 'translateZ'],
  ...['rotate', 'rotateX', 'rotateY', 'rotateZ', 'rotate3d'],
  ...['scale', 'scaleX', 'scaleY', 'scaleZ'],
  ...['skew', 'skewX', 'skewY'],
  ...['matrix', 'matrix3d'],
];

/** The transform function that a property stands for, if any. */
export function transformNamed(property: string): string | undefined {
  const name = /^[xyz]$/.test(property) ? `translate${property.toUpperCase()}` : property;
  return ORDER.includes(name) ? name : undefined;
}

export const neutralValue = (name: string): string =>
  name.startsWith('scale') ? '1' : /^(rotate|skew)/.test(name) ? '0deg' : '0px';

/** Splits at each separator that is outside all brackets. */
function split(text: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    if (character === '(') depth++;
    if (character === ')') depth--;
    if (character === separator && !depth) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}

export function readTransforms(element: HTMLElement): Record<string, string> {
  const values: Record<string, string> = {};
  for (const call of split(styleOf(element).transform, ' ')) {
    const [, name, list = ''] = /^(\w+)\((.*)\)$/.exec(call) ?? [];
    if (!name) continue;
    const parts = split(list, ',');
    const family = name.replace('3d', '');
    if (family === 'translate' || (family === 'scale' && parts.length > 1)) {
      parts.forEach((part, index) => {
        values[family + 'XYZ'[index]] = part;
      });
    } else {
      values[name] = list;
    }
  }
  return values;
}

/** Changes some of the values, and keeps the rest. `undefined` removes one. */
export function writeTransforms(
  element: HTMLElement,
  changes: Record<string, string | undefined>,
): void {
  const values = { ...readTransforms(element), ...changes };
  styleOf(element).transform = ORDER.filter((name) => values[name] !== undefined)
    .map((name) => `${name}(${values[name]})`)
    .join(' ')
    .replace(/translateX\((\S+)\) translateY\((\S+)\) translateZ\(/, 'translate3d($1, $2, ')
    .replace(/translateX\((\S+)\) translateY\(/, 'translate($1, ');
  const record = transformRecordOf(element);
  if (!record) return;
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) delete record[name];
    else record[name] = value;
  }
}

import { isElement } from '../../../src/base/index.js';
import { select } from './host.js';
import type { Targets } from './parameters.js';

/** Everything that a selector, a list or a single target names, each once. */
export function toTargets(targets: Targets | null | undefined): object[] {
  if (typeof targets === 'string') return select(targets);
  if (!targets || typeof targets !== 'object') return [];
  // A form or a select is a list too.
  if (isElement(targets) || !(Symbol.iterator in targets)) return [targets];
  return [...new Set([...(targets as Iterable<Targets>)].flatMap(toTargets))];
}

export const firstElement = (targets: Targets | null | undefined): HTMLElement | undefined =>
  toTargets(targets).find(isElement);

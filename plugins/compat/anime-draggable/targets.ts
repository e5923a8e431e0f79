import { isElement } from '../../../src/base/index.js';
import { reject, warn } from './checks.js';
import { select } from './host.js';
import type { Targets } from './parameters.js';

const AN_ELEMENT = 'an element, or a selector that matches one';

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

export const demandElement = (
  name: string,
  given?: Targets | null,
  fallback?: Targets,
): HTMLElement => firstElement(given || fallback) ?? reject(name, given, AN_ELEMENT);

export function findTarget(target: Targets | null | undefined): object {
  if (target) return toTargets(target)[0] ?? reject('target', target, AN_ELEMENT);
  // Anime.js lets this pass, and a script that serves several pages may rely on that.
  warn('createDraggable was given no target, and does nothing');
  return document.createElement('div');
}

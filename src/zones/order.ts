import { computedStyle, isWithin, lineOf } from '../dom/index.js';
import type { Box } from '../geometry/index.js';
import { intersection } from '../geometry/index.js';
import { isThin, type Sighting } from './sight.js';

interface Hit extends Sighting {
  element: HTMLElement;
  box: Box;
  greedy?: boolean;
}

const levelOf = (element: HTMLElement): number => Number(computedStyle(element).zIndex) || 0;

/** Outside the window there is no hit test, so this goes by the rule for siblings. */
function isPaintedLater(a: Hit, b: Hit): boolean {
  if (isThin(intersection(a.box, b.box))) return false;
  const lead = levelOf(a.element) - levelOf(b.element);
  const follows =
    b.element.compareDocumentPosition(a.element) & b.element.DOCUMENT_POSITION_FOLLOWING;
  return lead ? lead > 0 : !!follows;
}

/** Whether `a` is inside `b` or on top of it. */
function isBefore(a: Hit, b: Hit): boolean {
  if (isWithin(b.element, a.element)) return false;
  if (isWithin(a.element, b.element)) return true;
  return b.above?.some((cover) => isWithin(cover, a.element)) ?? isPaintedLater(a, b);
}

/** Innermost and topmost first, without the zones around or under a greedy one. */
export function inOrder<Found extends Hit>(hits: Found[]): Found[] {
  if (hits.length < 2) return hits;
  return hits
    .map((hit) => ({
      hit,
      before: hits.filter((other) => isBefore(other, hit)),
      depth: lineOf(hit.element).length,
    }))
    .filter(({ before }) => !before.some(({ greedy }) => greedy))
    .sort((a, b) => a.before.length - b.before.length || b.depth - a.depth)
    .map(({ hit }) => hit);
}

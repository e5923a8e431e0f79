import type { PageRect } from '../../src/geometry/index.js';
import { type Line, NOISE, placeOf } from './lines.js';
import type { Edge, Move } from './moves.js';

interface Cling<Key> {
  edge: Edge<Key>;
  line: Line;
}

/**
 * Brings the nearest edge onto its line, and then one along the other axis. A line that the move's
 * limits keep the edge from is passed over.
 */
export function cling<Key extends string>(
  move: Move<Key>,
  lines: Line[],
  distance: number,
): { value: Record<Key, number>; clung: Line[] } {
  const gapOf = (rect: PageRect, { edge, line }: Cling<Key>): number =>
    line.place - placeOf(rect, edge);
  let { value } = move;
  let changes = {};
  const clings: Cling<Key>[] = [];
  const start = move.rectAt(value);
  const inReach = move.edges.flatMap((edge) => {
    const place = placeOf(start, edge);
    return lines
      .filter((line) => line.axis === edge.axis && Math.abs(line.place - place) < distance + NOISE)
      .map((line) => ({ edge, line, gap: Math.round(Math.abs(line.place - place) / NOISE) }));
  });
  // Gaps that differ only by noise keep their order, so that the guide does not flicker.
  for (const next of inReach.sort((a, b) => a.gap - b.gap)) {
    const { axis, key, slope } = next.edge;
    if (clings.some(({ edge }) => edge.axis === axis)) continue;
    const wanted = { ...changes, [key]: value[key] + gapOf(move.rectAt(value), next) / slope };
    const allowed = move.constrain(wanted);
    if ([...clings, next].some((each) => Math.abs(gapOf(move.rectAt(allowed), each)) > NOISE))
      continue;
    value = allowed;
    changes = wanted;
    clings.push(next);
  }
  return { value, clung: clings.map(({ line }) => line) };
}

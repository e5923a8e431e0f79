import { computedStyle, isInert, isShown, viewportBox } from '../dom/index.js';
import {
  AXES,
  type Box,
  centreOf,
  clamp,
  intersection,
  ORIGIN,
  type Point,
  perAxis,
} from '../geometry/index.js';
import { elementsAbove } from './above.js';
import { paintingAncestors } from './clips.js';
import { hides } from './covers.js';
import { meets, type Tolerance } from './tolerance.js';
import type { Probe } from './zone-shape.js';

/** A zone whose box the drag is over. */
export interface Candidate {
  element: HTMLElement;
  tolerance: Tolerance;
  box: Box;
  clips: Box[];
}

/** A zone that can be seen. `above` lies on it; it is unknown outside the window. */
export interface Sighting {
  above?: HTMLElement[];
}

/** Where in an area to look, as shares of each side: the middle first. */
const SHARES = [0.5, 0, 1];

export const isThin = ({ size }: Box): boolean => size.x < 1 || size.y < 1;

/** Hit tests round, so a point on the very edge of a box may miss it. */
const pulledInto = ({ corner, size }: Box, point: Point): Point =>
  perAxis((axis) => clamp(point[axis], corner[axis] + 0.5, corner[axis] + size[axis] - 1));

function pointsIn({ corner, size }: Box): Point[] {
  if (!size.x && !size.y) return [corner];
  return SHARES.flatMap((x) =>
    SHARES.map((y) => ({ x: corner.x + x * size.x, y: corner.y + y * size.y })),
  );
}

function hasFadedOut(element: HTMLElement): boolean {
  const { opacity, filter } = computedStyle(element);
  return opacity === '0' || filter.includes('opacity(0)');
}

/** A zone's own opacity may wait for its hover class. */
const isDrawn = (element: HTMLElement): boolean =>
  isShown(element) && !paintingAncestors(element).some(hasFadedOut);

/** Gives nothing unless the zone can be seen where the drag meets it. */
export function sight(zone: Candidate, probe: Probe, rivals: HTMLElement[]): Sighting | undefined {
  const { element, tolerance, box, clips } = zone;
  const shown = intersection(box, ...clips);
  // A zone may be a line, such as an empty list.
  const isFolded = AXES.some((axis) => shown.size[axis] < Math.min(box.size[axis], 0.5));
  const test = tolerance === 'fit' ? 'touch' : tolerance;
  if (isFolded || !meets(test, shown, probe.box, probe.pointer) || !isDrawn(element)) return;
  const point = test === 'pointer' ? probe.pointer : centreOf(probe.box);
  const reach = test === 'touch' ? probe.box : { corner: point, size: ORIGIN };
  const inView = intersection(shown, viewportBox(element));
  const original = probe.original ?? probe.element;
  // A thrown element may land outside the window.
  if (isThin(inView) || !meets(test, inView, probe.box, probe.pointer))
    return isInert(element, original) ? undefined : {};
  const ignored = [probe.element, original];
  for (const sample of pointsIn(intersection(inView, reach))) {
    const above = elementsAbove(element, pulledInto(inView, sample), ignored);
    if (above && !above.some((cover) => hides(cover, zone, probe, rivals))) return { above };
  }
}

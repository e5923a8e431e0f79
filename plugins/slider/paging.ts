import type { Axis, Limits, Point } from '../../src/geometry/index.js';

/** A release at least this fast, in px/ms, turns a carousel's page. */
const FLICK_SPEED = 0.25;

/** A release, in the handle's offsets. */
interface Flick {
  velocity: Point;
  offset: Point;
  /** Where the handle was resting, or going, when it was pressed. */
  goalBefore: Point;
  /** What was left of the way there. */
  unfinished: Point;
}

/** However hard the flick, it turns one page. Gives nothing unless the track shows one at a time. */
export function pageAfterFlick(
  axis: Axis,
  { min, max, pans }: Limits,
  steps: number,
  trackSize: Point,
  { velocity, offset, goalBefore, unfinished }: Flick,
): number | undefined {
  const pitch = (max[axis] - min[axis]) / (steps - 1);
  const showsOnePage = pans?.[axis] && pitch > trackSize[axis] / 2;
  if (!showsOnePage || Math.abs(velocity[axis]) < FLICK_SPEED) return;
  const way = Math.sign(velocity[axis]);
  const pagesTo = (to: Point): number => (way * (to[axis] - min[axis])) / pitch;
  // Caught on its way to a page and flicked on, it goes one past that page.
  const least = way * unfinished[axis] > 1 ? Math.round(pagesTo(goalBefore)) + 1 : -Infinity;
  return min[axis] + way * pitch * Math.max(least, Math.ceil(pagesTo(offset)));
}

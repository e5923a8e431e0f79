import { apply, IDENTITY, invert, type Matrix } from './matrix.js';
import {
  AXES,
  type Axis,
  across,
  add,
  clamp,
  distance,
  near,
  type Point,
  perAxis,
  scale,
  subtract,
} from './point.js';

export interface Bounds {
  min: Point;
  max: Point;
}

/** Where an offset may go. The walls have axes of their own, since they may be tilted against it. */
export interface Limits extends Bounds {
  toWalls: Matrix;
  /** 1 along an axis on which the element is larger than its container, otherwise 0. */
  pans?: Point;
}

export interface Grid {
  origin: Point;
  cell: Point;
}

export const NO_LIMITS: Limits = {
  toWalls: IDENTITY,
  min: { x: -Infinity, y: -Infinity },
  max: { x: Infinity, y: Infinity },
};

export const clampTo = (point: Point, { min, max }: Bounds): Point => ({
  x: clamp(point.x, min.x, max.x),
  y: clamp(point.y, min.y, max.y),
});

export const contain = (offset: Point, limits: Limits): Point =>
  limits.toWalls === IDENTITY
    ? clampTo(offset, limits)
    : apply(invert(limits.toWalls), clampTo(apply(limits.toWalls, offset), limits));

export const isInside = (offset: Point, limits: Limits): boolean =>
  near(offset, contain(offset, limits), 0.05);

export const lockAxis = (
  offset: Point,
  axis: Axis | null | false | undefined,
  current: Point,
): Point => (axis ? { ...current, [axis]: offset[axis] } : offset);

/** The limits on the one line through `current` that an axis allows. */
export function limitsAlong(
  axis: Axis,
  current: Point,
  { toWalls, min, max, pans }: Limits,
): Limits {
  let low = -Infinity;
  let high = Infinity;
  for (const wall of AXES) {
    const slope = toWalls[axis][wall];
    if (Math.abs(slope) < 1e-3) continue;
    const fixed = toWalls[across(axis)][wall] * current[across(axis)];
    const ends = [(min[wall] - fixed) / slope, (max[wall] - fixed) / slope];
    low = Math.max(low, Math.min(...ends));
    high = Math.min(high, Math.max(...ends));
  }
  return {
    toWalls: IDENTITY,
    pans,
    min: { ...NO_LIMITS.min, [axis]: low },
    max: { ...NO_LIMITS.max, [axis]: high },
  };
}

/** The nearest grid point inside the limits, for an offset inside them. A cell of 0 leaves an axis free. */
function alignToGrid(offset: Point, { origin, cell }: Grid, limits: Limits): Point {
  const nearest = perAxis((axis) =>
    cell[axis]
      ? origin[axis] + Math.round((offset[axis] - origin[axis]) / cell[axis]) * cell[axis]
      : offset[axis],
  );
  if (isInside(nearest, limits)) return nearest;
  const steps = [-2, -1, 0, 1, 2];
  const [neighbour] = steps
    .flatMap((x) => steps.map((y) => add(nearest, { x: x * cell.x, y: y * cell.y })))
    .filter((candidate) => isInside(candidate, limits))
    .sort((a, b) => distance(a, offset) - distance(b, offset));
  return neighbour ?? contain(nearest, limits);
}

/** Containment, then the grid, then the share of the excess that `overshoot` lets show. */
export function constrain(
  offset: Point,
  limits: Limits,
  grid: Grid | undefined,
  overshoot: number,
): Point {
  const inside = contain(offset, limits);
  if (!grid && !overshoot) return inside;
  return add(
    grid ? alignToGrid(inside, grid, limits) : inside,
    scale(subtract(offset, inside), overshoot),
  );
}

/** Equal but for the noise of measuring. Infinite bounds are equal too. */
export const sameBounds = (a: Bounds, b: Bounds): boolean =>
  !AXES.some(
    (axis) =>
      Math.abs(a.min[axis] - b.min[axis]) > 0.25 || Math.abs(a.max[axis] - b.max[axis]) > 0.25,
  );

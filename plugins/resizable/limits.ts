import { computedStyle } from '../../src/dom/index.js';
import {
  AXES,
  type Axis,
  across,
  type Bounds,
  clamp,
  dot,
  type Grid,
  IDENTITY,
  type Limits,
  type Matrix,
  multiply,
  ORIGIN,
  type Point,
  perAxis,
  scale,
} from '../../src/geometry/index.js';
import type { ResizableOptions } from './options.js';
import { excessOf, frameOf } from './outline.js';

/** A size is allowed while its dot product with `normal` is at most `most`. */
export interface Wall {
  normal: Point;
  most: number;
}

/** All that limits a size. */
export interface Room extends Bounds {
  walls: Wall[];
  grid?: Grid;
}

/** The options' limits, within those that the CSS gives in pixels. */
export function boundsOf(element: HTMLElement, options: ResizableOptions): Bounds {
  const style = computedStyle(element);
  const both = (kind: 'min' | 'max', axis: Axis): number[] => {
    const name = `${kind}${axis === 'x' ? 'Width' : 'Height'}` as const;
    const inCss = Number(style[name].replace(/px$/, '') || Number.NaN) + excessOf(style, axis);
    return [inCss, options[name]].filter(Number.isFinite) as number[];
  };
  return {
    min: perAxis((axis) => Math.max(frameOf(style, axis), ...both('min', axis))),
    max: perAxis((axis) => Math.min(...both('max', axis))),
  };
}

/**
 * Turns the limits on moving a box into limits on its size. `own` is the box's own transform, and
 * `growth` the way that it grows along each axis. A box that sticks out may not get worse.
 */
export function wallsOf(limits: Limits, own: Matrix, growth: Point, size: Point): Wall[] {
  const toWalls = multiply(limits.toWalls, own);
  return AXES.flatMap((wall) =>
    [-1, 1].map((way) => {
      // The corner nearest to this wall is the one that lies along each side that leads towards it.
      const normal = perAxis((axis) => Math.max(0, way * growth[axis] * toWalls[axis][wall]));
      const gap = way * (way > 0 === !limits.pans?.[wall] ? limits.max : limits.min)[wall];
      return { normal, most: dot(normal, size) + Math.max(0, gap) };
    }),
  );
}

/** The length along `axis` that is nearest to `wanted`, for sizes of `base` plus that much of `way`. */
function fitLine(room: Room, axis: Axis, wanted: number, way: Point, base: Point): number {
  const moved = AXES.filter((each) => way[each]);
  const low = Math.max(...moved.map((each) => room.min[each] / way[each]));
  let high = Math.min(...moved.map((each) => room.max[each] / way[each]));
  for (const { normal, most } of room.walls) {
    const slope = dot(normal, way);
    if (slope > 1e-3) high = Math.min(high, (most - dot(normal, base)) / slope);
  }
  const inside = clamp(wanted, low, high);
  if (!room.grid) return inside;
  const cell = room.grid.cell[axis];
  const origin = room.grid.origin[axis];
  const nearest = origin + Math.round((inside - origin) / cell) * cell;
  const lines = [nearest, nearest - cell, nearest + cell];
  return clamp(lines.find((line) => line > low - 0.05 && line < high + 0.05) ?? inside, low, high);
}

/**
 * The allowed size that is nearest to `wanted`. A side that is left out stays as in `from`, or
 * follows the `ratio`. Minimums win over maximums and walls, and all of those over the grid.
 */
export function fit(room: Room, wanted: Partial<Point>, from: Point, ratio?: number): Point {
  const axes = AXES.filter((axis) => wanted[axis] !== undefined);
  const [lead] = axes;
  if (ratio && lead) {
    const way = { ...IDENTITY[lead], [across(lead)]: lead === 'x' ? 1 / ratio : ratio };
    return scale(way, fitLine(room, lead, wanted[lead] ?? 0, way, ORIGIN));
  }
  const size = { ...from };
  // Twice, since at a tilted wall one side may make room for the other.
  for (const axis of [...axes, ...axes])
    size[axis] = fitLine(room, axis, wanted[axis] ?? 0, IDENTITY[axis], { ...size, [axis]: 0 });
  return size;
}

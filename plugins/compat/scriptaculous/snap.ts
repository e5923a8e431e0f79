import { describe } from '../../../src/base/index.js';
import type { Point } from '../../../src/geometry/index.js';
import type { Draggable } from './types.js';

const toMultiple = (value: number, step: unknown): number =>
  Math.round(value / Number(step)) * Number(step);

/** The `left` and `top` that `snap` makes of a proposed pair. `NaN` leaves an axis where it is. */
export function snapped({ x, y }: Point, draggable: Draggable): Point {
  const { options } = draggable;
  const { snap } = options;
  if (!snap) return { x, y };
  if (typeof snap !== 'function') {
    const [stepX, stepY] = Array.isArray(snap) ? snap : [snap, snap];
    return { x: toMultiple(x, stepX), y: toMultiple(y, stepY) };
  }
  const pair: unknown = snap.call(options, x, y, draggable);
  if (typeof pair !== 'object' || !pair || !(0 in pair))
    throw new TypeError(`Tugkit Draggable: the snap function gave ${describe(pair)}, not [x, y]`);
  const { 0: left, 1: top } = pair as Record<number, unknown>;
  return { x: Number(left), y: Number(top) };
}

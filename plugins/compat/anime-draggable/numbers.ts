import type { Axis } from '../../../src/geometry/index.js';
import type { Sides, SnapPoints } from './parameters.js';

/** Where an axis is in an `[x, y]` pair. */
export const INDEX = { x: 0, y: 1 } as const;

export const rangeOf = ([top, right, bottom, left]: Sides, axis: Axis): [number, number] =>
  axis === 'x' ? [left, right] : [top, bottom];

/** A negative count of decimals leaves the value alone. */
export const round = (value: number, decimals: number): number =>
  decimals < 0 ? value : Math.round(value * 10 ** decimals) / 10 ** decimals + 0;

export function snap(value: number, points: SnapPoints): number {
  if (!Array.isArray(points)) return points ? Math.round(value / points) * points + 0 : value;
  const [nearest = value] = [...points].sort((a, b) => Math.abs(a - value) - Math.abs(b - value));
  return nearest;
}

export function wrap(value: number, min: number, max: number): number {
  const span = max - min;
  return value - span * Math.floor((value - min) / span);
}

export const mapRange = (
  value: number,
  fromLow: number,
  fromHigh: number,
  toLow: number,
  toHigh: number,
): number => toLow + ((value - fromLow) / (fromHigh - fromLow)) * (toHigh - toLow);

/** How far a value is past a range: below 0 before it, above 0 after it. */
export const excess = (value: number, [min, max]: [number, number]): number =>
  value > max ? value - max : Math.min(0, value - min);

/** Scales the part of a value that is past a range. */
export function scaleExcess(value: number, range: [number, number], share: number): number {
  const past = excess(value, range);
  return value - past + past * share;
}

import {
  type Axis,
  clamp,
  type Limits,
  length,
  type Matrix,
  type Point,
  perAxis,
} from '../../src/geometry/index.js';
import type { SliderOptions, SliderSetting, SliderValue } from './options.js';

// Three ways to say where the handle is: the page's value, the share of the track (0 to 1), and
// the engine's offset.

type Range = Pick<SliderOptions, 'axis' | 'min' | 'max' | 'range' | 'steps'>;

/** In a form field, 0.1 + 0.2 should read as 0.3, and 0.3 less that as 0. */
function tidy(value: number, { min, max }: Range): number {
  const digitsBeforePoint = Math.ceil(Math.log10(Math.max(Math.abs(min), Math.abs(max))));
  return Number(value.toFixed(clamp(13 - digitsBeforePoint, 0, 100))) + 0;
}

export const axesOf = ({ axis }: Range): Axis[] => (axis === 'xy' ? ['x', 'y'] : [axis]);

/** Applies `convert` to each axis in use, giving a number or a pair. */
export function packed(range: Range, convert: (axis: Axis) => number): SliderValue {
  return range.axis === 'xy' ? [convert('x'), convert('y')] : convert(range.axis);
}

export const unpacked = (value: SliderValue): Point =>
  typeof value === 'number' ? { x: value, y: value } : { x: value[0], y: value[1] };

/** The slider's value from those of its thumbs. */
export const joined = (values: SliderValue[], { range }: Range): SliderValue =>
  (range ? values : values[0]) as SliderValue;

export const perThumb = (value: SliderSetting, { range }: Range): SliderValue[] =>
  (range ? value : [value]) as SliderValue[];

export const toStop = (share: number, { steps }: Range): number =>
  steps ? Math.round(clamp(share, 0, 1) * (steps - 1)) / (steps - 1) : clamp(share, 0, 1);

export const toStops = (shares: Point, range: Range): Point =>
  perAxis((axis) => toStop(shares[axis], range));

export const valueAt = (shares: Point, range: Range): SliderValue =>
  packed(range, (axis) => tidy(range.min + shares[axis] * (range.max - range.min), range));

/** Whether two places stand for one value. */
export const isSame = (a: Point, b: Point | undefined, range: Range): boolean =>
  !!b && `${valueAt(a, range)}` === `${valueAt(b, range)}`;

export const sharesOf = (value: SliderValue, range: Range): Point =>
  perAxis((axis) =>
    toStop((unpacked(value)[axis] - range.min) / (range.max - range.min) || 0, range),
  );

/** The offsets of the shares 0 and 1. A handle that pans moves against its value, as content does. */
function ends(axis: Axis, { min, max, pans }: Limits, isRtl: boolean): [number, number] {
  const isReversed = !!pans?.[axis] !== (isRtl && axis === 'x');
  return isReversed ? [max[axis], min[axis]] : [min[axis], max[axis]];
}

export function offsetAt(share: number, axis: Axis, limits: Limits, isRtl: boolean): number {
  const [start, end] = ends(axis, limits, isRtl);
  return start + share * (end - start);
}

/** A measured share is rounded to a millionth, so that the ends are exactly 0 and 1. */
const GRAINS = 1e6;

/** Below 0 or above 1 past an end. Gives nothing where the handle has no room to move. */
export function shareAt(
  offset: number,
  axis: Axis,
  limits: Limits,
  isRtl: boolean,
): number | undefined {
  const [start, end] = ends(axis, limits, isRtl);
  if (!Number.isFinite(end - start) || Math.abs(end - start) < 0.5) return;
  return Math.round(((offset - start) / (end - start)) * GRAINS) / GRAINS;
}

/** The nearest offset inside the limits that is a whole number of the screen's pixels. */
export const onDevicePixels = (
  offset: Point,
  matrix: Matrix,
  ratio: number,
  limits: Limits,
): Point =>
  perAxis((axis) => {
    const pixels = length(matrix[axis]) * ratio;
    return clamp(Math.round(offset[axis] * pixels) / pixels, limits.min[axis], limits.max[axis]);
  });

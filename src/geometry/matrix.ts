import { type Point, scale } from './point.js';

/** A linear map, given as where one step along each axis ends up. */
export interface Matrix {
  x: Point;
  y: Point;
}

export const IDENTITY: Matrix = { x: { x: 1, y: 0 }, y: { x: 0, y: 1 } };

export const fromDomMatrix = ({ a, b, c, d }: Record<'a' | 'b' | 'c' | 'd', number>): Matrix => ({
  x: { x: a, y: b },
  y: { x: c, y: d },
});

export const apply = ({ x, y }: Matrix, point: Point): Point => ({
  x: x.x * point.x + y.x * point.y,
  y: x.y * point.x + y.y * point.y,
});

/** `inner` first, then `outer`. */
export const multiply = (outer: Matrix, inner: Matrix): Matrix => ({
  x: apply(outer, inner.x),
  y: apply(outer, inner.y),
});

export const determinant = ({ x, y }: Matrix): number => x.x * y.y - x.y * y.x;

export function invert(matrix: Matrix): Matrix {
  const { x, y } = matrix;
  const factor = 1 / determinant(matrix);
  return { x: scale({ x: y.y, y: -x.y }, factor), y: scale({ x: -y.x, y: x.x }, factor) };
}

/** Neither rotated nor skewed. */
export const isUpright = ({ x, y }: Matrix): boolean => Math.abs(x.y) + Math.abs(y.x) < 1e-3;

/** The size of the bounding box around a mapped rectangle. */
export const extent = ({ x, y }: Matrix, size: Point): Point => ({
  x: Math.abs(x.x * size.x) + Math.abs(y.x * size.y),
  y: Math.abs(x.y * size.x) + Math.abs(y.y * size.y),
});

import { add, near, type Point, perAxis, scale } from './point.js';

/** A rectangle, as the engine calculates with it. */
export interface Box {
  corner: Point;
  size: Point;
}

/** A point in page pixels, as `.offset()` gives it. */
export interface PagePoint {
  left: number;
  top: number;
}

export interface Edges extends PagePoint {
  right: number;
  bottom: number;
}

export interface PageRect extends Edges {
  width: number;
  height: number;
}

export const toPagePoint = ({ x, y }: Point): PagePoint => ({ left: x, top: y });
export const fromPagePoint = ({ left, top }: PagePoint): Point => ({ x: left, y: top });

export const isPagePoint = (value: unknown): value is PagePoint =>
  Number.isFinite((value as PagePoint | null)?.left) && Number.isFinite((value as PagePoint).top);

export const toPageRect = ({ corner, size }: Box): PageRect => ({
  ...toPagePoint(corner),
  right: corner.x + size.x,
  bottom: corner.y + size.y,
  width: size.x,
  height: size.y,
});

export const centreOf = ({ corner, size }: Box): Point => add(corner, scale(size, 0.5));

export const sameBox = (a: Box, b: Box, tolerance: number): boolean =>
  near(a.corner, b.corner, tolerance) && near(a.size, b.size, tolerance);

/** Its size is negative along an axis where the boxes do not meet. */
export function intersection(...boxes: Box[]): Box {
  const corner = perAxis((axis) => Math.max(...boxes.map((box) => box.corner[axis])));
  const end = perAxis((axis) => Math.min(...boxes.map((box) => box.corner[axis] + box.size[axis])));
  return { corner, size: perAxis((axis) => end[axis] - corner[axis]) };
}

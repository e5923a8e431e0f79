export interface Point {
  x: number;
  y: number;
}

export type Axis = 'x' | 'y';

export const AXES: readonly Axis[] = ['x', 'y'];
export const ORIGIN: Point = { x: 0, y: 0 };

export const perAxis = (value: (axis: Axis) => number): Point => ({ x: value('x'), y: value('y') });
export const add = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const subtract = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const scale = (a: Point, factor: number): Point => ({ x: a.x * factor, y: a.y * factor });
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
export const length = (a: Point): number => Math.sqrt(a.x * a.x + a.y * a.y);
export const distance = (a: Point, b: Point): number =>
  Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
export const across = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');

/** Equal but for the noise of measuring. */
export const near = (a: Point, b: Point, tolerance = 0.01): boolean => distance(a, b) < tolerance;

export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(max, value));

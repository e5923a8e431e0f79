import { type Point, perAxis } from '../../../src/geometry/index.js';

/** Drops the noise of measuring, which would put 29.9999 on the wrong side of a page's `n % 10`. */
export const roundPoint = (point: Point, decimals: number): Point =>
  perAxis((axis) => Math.round(point[axis] * 10 ** decimals) / 10 ** decimals + 0);

/** The default easing of jQuery and of script.aculo.us. */
export const sine = (progress: number): number => (1 - Math.cos(progress * Math.PI)) / 2;

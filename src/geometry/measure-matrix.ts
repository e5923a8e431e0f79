import { IDENTITY, type Matrix } from './matrix.js';
import { type Axis, near, ORIGIN, type Point, perAxis, scale, subtract } from './point.js';

/** Large enough that a browser's rounding of rects does not matter. */
export const NUDGE = 64;

const median = (values: number[]): number => values.sort((a, b) => a - b)[1] as number;

/**
 * The map from an element's own offsets to the page, whatever causes it: transforms, zoom, a
 * viewBox. `cornerAfter` nudges the element by an offset and tells where it then is. `way` is the
 * length of a nudge along each axis.
 */
export function measureMatrix(cornerAfter: (nudge: Point) => Point, way: Point): Matrix {
  const start = cornerAfter(ORIGIN);
  const answerTo = (axis: Axis): Point => {
    let previous = start;
    const step = (count: number): Point => {
      const corner = cornerAfter(scale(IDENTITY[axis], count * way[axis]));
      const moved = subtract(corner, previous);
      previous = corner;
      return scale(moved, 1 / way[axis]);
    };
    const first = step(1);
    if (near(first, IDENTITY[axis], 1e-4)) return IDENTITY[axis];
    // A nudge can bring up a scrollbar, which shifts the page. That spoils one step of three.
    const steps = [first, step(2), step(3)];
    return perAxis((part) => median(steps.map((moved) => moved[part])));
  };
  return { x: answerTo('x'), y: answerTo('y') };
}

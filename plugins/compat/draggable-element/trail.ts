import { pageBox } from '../../../src/dom/index.js';
import { ORIGIN, type Point, subtract } from '../../../src/geometry/index.js';
import { now } from '../../../src/throw/index.js';
import type { Coordinate, Step, Steps } from './types.js';

/** The larger of the distances along the two axes. */
export const chebyshev = ({ x, y }: Point): number => Math.max(Math.abs(x), Math.abs(y));

export const coordinateOf = (element: HTMLElement): Coordinate => ({
  ...pageBox(element).corner,
  timestamp: now(),
});

export const stepTo = (to: Coordinate, from: Point): Step => ({
  ...to,
  distance: subtract(to, from),
});

export function stepsFrom(origin: Coordinate): Steps {
  const steps: Step[] = [];
  const standstill = { ...origin, distance: { ...ORIGIN } };
  return Object.defineProperty(steps, 'last', { get: () => steps.at(-1) ?? standstill }) as Steps;
}

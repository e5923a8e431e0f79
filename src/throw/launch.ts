import { length, ORIGIN, type Point, scale } from '../geometry/index.js';
import type { Collision } from './plan-throw.js';

export interface ThrowSettings {
  /** The share of speed kept per 1/60 s. */
  friction?: number;
  collision?: Collision;
  /** A release slower than this, in px/ms, throws nothing. */
  minSpeed?: number;
  maxSpeed?: number;
  multiplier?: number;
}

/** The velocity that a throw starts with, given the velocity at release. */
export function launchVelocity(
  released: Point,
  { minSpeed = 0.05, maxSpeed = 8, multiplier = 1 }: ThrowSettings,
): Point {
  const speed = length(released);
  return speed && speed >= minSpeed
    ? scale(released, Math.min(multiplier, maxSpeed / speed))
    : ORIGIN;
}

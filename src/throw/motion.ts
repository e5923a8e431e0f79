import { type Axis, add, type Point, scale, subtract } from '../geometry/index.js';

/** A position as a function of elapsed milliseconds, so that no frame rate can change the path. */
export interface Motion<Position = Point> {
  /** `Infinity` for a throw without friction. From then on, `at` gives the resting point. */
  duration: number;
  at(elapsed: number): Position;
}

/** Motion along one axis. */
export type Track = Motion<number>;

/** What is left of a motion when it counts as over, in pixels. */
export const REST_DISTANCE = 0.2;

export const track = (duration: number, end: number, path: (elapsed: number) => number): Track => ({
  duration,
  at: (elapsed) => (elapsed < duration ? path(elapsed) : end),
});

export const endOf = <Position>(motion: Motion<Position>): Position => motion.at(motion.duration);

export function combine(trackOf: (axis: Axis) => Track): Motion {
  const x = trackOf('x');
  const y = trackOf('y');
  return {
    duration: Math.max(x.duration, y.duration),
    at: (elapsed) => ({ x: x.at(elapsed), y: y.at(elapsed) }),
  };
}

/** The same motion, drifting over on its way to a resting point close to its own. */
export function endingOn(motion: Motion, choose: (end: Point) => Point): Motion {
  const { duration } = motion;
  if (!duration || duration === Infinity) return motion;
  const end = endOf(motion);
  const rest = choose(end);
  const drift = scale(subtract(rest, end), 1 / duration);
  return {
    duration,
    at: (elapsed) => (elapsed < duration ? add(motion.at(elapsed), scale(drift, elapsed)) : rest),
  };
}

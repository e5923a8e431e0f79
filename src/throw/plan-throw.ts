import {
  type Axis,
  type Bounds,
  clamp,
  NO_LIMITS,
  type Point,
  perAxis,
} from '../geometry/index.js';
import { decay, decayRate, timeToCover } from './decay.js';
import { type Ease, glide } from './glide.js';
import { combine, endOf, type Motion, type Track, track } from './motion.js';

export type Collision = 'bounce' | 'slide' | 'stop';

export interface ThrowPlan {
  from: Point;
  /** In px/ms. */
  velocity: Point;
  /** The share of speed kept per 1/60 s. */
  friction?: number;
  bounds?: Bounds;
  collision?: Collision;
  /** The share of its speed with which a sliding or stopping throw passes a wall and springs back. */
  overshoot?: number;
  /** Picks the resting point, given the throw's natural end. */
  snap?: (end: Point) => Point;
  ease?: Ease;
}

/** Folds a free path between two walls, so that no speed can tunnel through them. */
function reflect(position: number, min: number, max: number): number {
  const period = 2 * (max - min);
  if (!Number.isFinite(period))
    return position < min ? 2 * min - position : Math.min(position, 2 * max - position);
  const phase = Math.abs(position - min) % period || 0;
  return min + Math.min(phase, period - phase);
}

/** A motion from a release to its rest. */
export function planThrow(plan: ThrowPlan): Motion {
  const { from, velocity, friction = 0.94, collision = 'bounce', overshoot = 0, ease } = plan;
  const { min, max } = plan.bounds ?? NO_LIMITS;
  if (
    ![from.x, from.y, velocity.x, velocity.y].every(Number.isFinite) ||
    !(friction >= 0 && friction <= 1)
  ) {
    throw new TypeError('Tugkit planThrow: takes finite points, and a friction from 0 to 1');
  }
  const rate = decayRate(friction);
  const inside = (axis: Axis, position: number): number => clamp(position, min[axis], max[axis]);
  const isOutside = (axis: Axis): boolean => Math.abs(inside(axis, from[axis]) - from[axis]) > 0.05;
  const hits = perAxis((axis) => {
    const wall = (velocity[axis] < 0 ? min : max)[axis];
    return isOutside(axis)
      ? Infinity
      : Math.max(0, timeToCover(wall - from[axis], velocity[axis], rate));
  });

  const natural = (axis: Axis): Track => {
    const speed = velocity[axis];
    const free = decay(from[axis], speed, rate);
    if (isOutside(axis)) {
      return aim(axis, inside(axis, rate ? endOf(free) : from[axis]));
    }
    const halt = collision === 'stop' ? Math.min(hits.x, hits.y) : hits[axis];
    if (halt === Infinity) return free;
    if (collision === 'bounce' && min[axis] < max[axis]) {
      const [low, high] = [min[axis], max[axis]];
      return { duration: free.duration, at: (elapsed) => reflect(free.at(elapsed), low, high) };
    }
    const end = inside(axis, free.at(halt));
    const excess = halt === hits[axis] ? speed * Math.exp(-rate * halt) * overshoot : 0;
    const rebound = glide(end, end, excess, ease);
    return track(halt + rebound.duration, end, (elapsed) =>
      elapsed < halt ? free.at(elapsed) : rebound.at(elapsed - halt),
    );
  };

  /** Both ways start at the release velocity, so there is no jolt. */
  const aim = (axis: Axis, target: number): Track => {
    // A little more or less friction lands on the target and still feels like a throw.
    const fittedRate = velocity[axis] / (target - from[axis]);
    return !ease && fittedRate > rate / 2 && fittedRate < rate * 6
      ? decay(from[axis], velocity[axis], fittedRate)
      : glide(from[axis], target, velocity[axis], ease);
  };

  const tracks = { x: natural('x'), y: natural('y') };
  const unsnapped = combine((axis) => tracks[axis]);
  if (!plan.snap || unsnapped.duration === Infinity) return unsnapped;
  const end = endOf(unsnapped);
  const target = plan.snap({ ...end });
  return combine((axis) => {
    const path = tracks[axis];
    const correction = target[axis] - end[axis];
    if (Math.abs(correction) < 1e-6) return path;
    if (collision !== 'bounce' || hits[axis] === Infinity || !path.duration)
      return aim(axis, target[axis]);
    // A bouncing throw keeps its path and drifts over to the target on the way.
    return track(path.duration, target[axis], (elapsed) =>
      inside(
        axis,
        path.at(elapsed) + (correction * (1 - Math.cos((Math.PI * elapsed) / path.duration))) / 2,
      ),
    );
  });
}

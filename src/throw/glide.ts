import { ORIGIN, type Point } from '../geometry/index.js';
import { combine, type Motion, type Track, track } from './motion.js';
import { type Spring, spring } from './spring.js';

/** A spring, or a function from the share of time passed to the share of the way covered. */
export type Ease = Spring | ((progress: number) => number);

export interface GlidePlan {
  from: Point;
  to: Point;
  /** In px/ms. */
  velocity?: Point;
  ease?: Ease;
  /** Of an easing function, in ms. */
  duration?: number;
}

export function glide(
  from: number,
  to: number,
  velocity: number,
  ease?: Ease,
  duration = 400,
): Track {
  if (typeof ease !== 'function') return spring(from, to, velocity, ease);
  const way = to - from;
  // An easing has a starting speed of its own. The difference fades out, or there would be a jolt.
  const surplus = velocity && velocity - way * (ease(1 / duration) - ease(0));
  return track(way || velocity ? duration : 0, to, (elapsed) => {
    const progress = elapsed / duration;
    return from + way * ease(progress) + surplus * elapsed * (1 - progress) ** 3;
  });
}

/** A motion to a known point. */
export const planGlide = ({ from, to, velocity = ORIGIN, ease, duration }: GlidePlan): Motion =>
  combine((axis) => glide(from[axis], to[axis], velocity[axis], ease, duration));

import { attempt } from '../base/index.js';
import {
  apply,
  clampTo,
  contain,
  IDENTITY,
  invert,
  lockAxis,
  nearestSnap,
  ORIGIN,
  type Point,
  perAxis,
  snapFor,
} from '../geometry/index.js';
import { launchVelocity, type Motion, planThrow, type ThrowPlan } from '../throw/index.js';
import type { Mover } from './mover.js';
import type { DragHooks, DragOptions } from './options.js';

/** The snap point for an offset, inside the limits. */
export function snapOffset(offset: Point, { limits }: Mover, { snap, axis }: DragOptions): Point {
  // Tilted walls have no bounds along the element's axes; `contain` sees to those.
  const isTilted = limits.toWalls !== IDENTITY;
  const snapped = perAxis((each) => {
    const points = snapFor(snap, each);
    if (!points) return offset[each];
    const [min, max] = isTilted ? [-Infinity, Infinity] : [limits.min[each], limits.max[each]];
    return attempt(() => nearestSnap(points, offset[each], min, max)) ?? offset[each];
  });
  return contain(lockAxis(snapped, axis, offset), limits);
}

/** The motion from a release to rest: a throw, a glide to a snap point, a return from past a wall. */
export function planCoast(
  mover: Mover,
  options: DragOptions,
  hooks: DragHooks,
  released: Point,
): Motion | undefined {
  const { snap, overshoot, axis } = options;
  const settings = options.throw === true ? {} : options.throw;
  const launched = settings ? launchVelocity(released, settings) : ORIGIN;
  const space = (launched !== ORIGIN || snap || overshoot || hooks.plan) && mover.measure();
  if (!space) return;
  // A throw is planned along the walls, where a collision concerns one axis at a time.
  const { limits } = mover;
  const { toWalls } = limits;
  const fromWalls = invert(toWalls);
  const plan: ThrowPlan = {
    ...settings,
    from: apply(toWalls, mover.offset),
    velocity: apply(toWalls, lockAxis(apply(space.inverse, launched), axis, ORIGIN)),
    bounds: limits,
    overshoot,
    ease: options.ease || undefined,
    snap: snap
      ? (end) => clampTo(apply(toWalls, snapOffset(apply(fromWalls, end), mover, options)), limits)
      : undefined,
  };
  const planned = attempt(() => planThrow(plan));
  const motion = planned && (attempt(() => hooks.plan?.(planned, plan)) ?? planned);
  if (!motion || toWalls === IDENTITY) return motion;
  return { duration: motion.duration, at: (elapsed) => apply(fromWalls, motion.at(elapsed)) };
}

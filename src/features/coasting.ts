import { attempt } from '../base/index.js';
import { windowOf } from '../dom/index.js';
import type { Feature, Space, Steps } from '../drag/index.js';
import {
  AXES,
  apply,
  changingPoints,
  clamp,
  clampTo,
  contain,
  IDENTITY,
  invert,
  isUpright,
  lockAxis,
  NO_LIMITS,
  near,
  nearestSnap,
  ORIGIN,
  type Point,
  perAxis,
  type Snap,
  type SnapPoints,
  sameSnapPoint,
  snapFor,
} from '../geometry/index.js';
import {
  endingOn,
  launchVelocity,
  type Motion,
  planThrow,
  type ThrowPlan,
  type ThrowSettings,
} from '../throw/index.js';

export interface CoastingOptions {
  throw?: boolean | ThrowSettings;
  snap?: Snap | null | false;
  overshoot?: number;
  /** Sees, or replaces, the motion after release. Its points are along the axes of the limits' walls. */
  plan?(motion: Motion, plan: ThrowPlan): Motion;
}

export interface CoastingSteps extends Steps {
  /** The snap point for an offset, inside the limits. */
  snap(offset: Point): Point;
  /** Where the snap point that the body was left on is now; nothing if it was left on none. */
  snapAgain(): Point | undefined;
}

/** The motion from a release to rest: a throw, a glide to a snap point, a return from past a wall. */
export const coasting: Feature<CoastingOptions, CoastingSteps> = (drag) => {
  const { element, options } = drag;
  /** Set while the body belongs on a snap point, with the points as they were then. */
  let leftOn: { option: unknown; points: (SnapPoints | undefined)[] } | undefined;

  const readPoints = (): (SnapPoints | undefined)[] =>
    AXES.map((axis) => attempt(() => changingPoints(snapFor(options.snap, axis))));
  const remember = (isSnapped: unknown): void => {
    leftOn = isSnapped ? { option: options.snap, points: readPoints() } : undefined;
  };

  const snap = (offset: Point): Point => {
    const { limits } = drag;
    // Tilted walls have no bounds along the element's axes; `contain` sees to those.
    const { min, max } = limits.toWalls === IDENTITY ? limits : NO_LIMITS;
    const snapped = perAxis((axis) => {
      const points = snapFor(options.snap, axis);
      const nearest =
        points && attempt(() => nearestSnap(points, offset[axis], min[axis], max[axis]));
      return nearest ?? offset[axis];
    });
    return contain(lockAxis(snapped, options.axis, offset), limits);
  };

  /** Between the screen's pixels, a translated element is blurred. `left` and `top` are drawn sharp. */
  const sharpen = (motion: Motion, { matrix }: Space): Motion => {
    const { limits, offset } = drag;
    if (options.positioning !== 'translate' || options.snap || !isUpright(matrix)) return motion;
    return endingOn(motion, (end) =>
      perAxis((axis) => {
        const pixels = matrix[axis][axis] * windowOf(element).devicePixelRatio;
        const [min, max] = [limits.min[axis], limits.max[axis]];
        if ([offset[axis], min, max].includes(end[axis])) return end[axis];
        return clamp(Math.round(end[axis] * pixels) / pixels, min, max);
      }),
    );
  };

  return {
    snap,
    snapAgain() {
      if (!leftOn) return;
      const before = leftOn.option === options.snap ? leftOn.points : [];
      remember(true);
      const offset = perAxis((axis) => {
        const index = AXES.indexOf(axis);
        return sameSnapPoint(drag.offset[axis], before[index], leftOn?.points[index]);
      });
      return snap(offset);
    },
    sent: (to) => remember(options.snap && near(snap(to), to, 0.5)),
    plan(velocity, goesOn) {
      const { overshoot, axis } = options;
      const settings = options.throw === true ? {} : options.throw;
      const launched = goesOn ? velocity : settings ? launchVelocity(velocity, settings) : ORIGIN;
      remember(options.snap);
      const mayMove = launched !== ORIGIN || options.snap || overshoot || options.plan;
      const space = mayMove && drag.measure();
      if (!space) return;
      // A throw is planned along the walls, where a collision concerns one axis at a time.
      const { limits } = drag;
      const { toWalls } = limits;
      const fromWalls = invert(toWalls);
      const restOn = (end: Point): Point =>
        clampTo(apply(toWalls, snap(apply(fromWalls, end))), limits);
      // A wall that has come in meanwhile bounces the throw, where an overshoot would spring back.
      const from = apply(
        toWalls,
        goesOn && !overshoot ? contain(drag.offset, limits) : drag.offset,
      );
      const plan: ThrowPlan = {
        ...settings,
        from,
        velocity: apply(toWalls, lockAxis(apply(space.inverse, launched), axis, ORIGIN)),
        bounds: limits,
        overshoot,
        ease: options.ease || undefined,
        snap: options.snap ? restOn : undefined,
      };
      const planned = attempt(() => planThrow(plan));
      const motion =
        planned &&
        (options.plan
          ? (attempt(() => options.plan?.(planned, plan)) ?? planned)
          : sharpen(planned, space));
      if (!motion || toWalls === IDENTITY) return motion;
      return { duration: motion.duration, at: (elapsed) => apply(fromWalls, motion.at(elapsed)) };
    },
  };
};

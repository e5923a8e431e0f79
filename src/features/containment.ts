import { attempt, isElement, type Undo, undoAll } from '../base/index.js';
import { hasBox, impose, overflowOf, scrollRange } from '../dom/index.js';
import type { Feature, Steps } from '../drag/index.js';
import {
  AXES,
  add,
  apply,
  constrain,
  contain,
  isInside,
  type Limits,
  length,
  limitsAlong,
  ORIGIN,
  type Point,
  perAxis,
  scale,
  subtract,
} from '../geometry/index.js';
import {
  type Containment,
  findContainer,
  measureLimits,
  type Padding,
  type ResolvedContainer,
  resolveContainer,
} from './walls.js';

export interface ContainmentOptions {
  containment?: Containment;
  padding?: Padding;
  /** The share of a movement past a wall that shows. */
  overshoot?: number;
  /** `false` lets the element go under the border of a container that clips. */
  heedsClipping?: boolean;
}

export interface ContainmentSteps extends Steps {
  /** As last measured. */
  container(): ResolvedContainer;
}

/**
 * Measuring and `overshoot` take the body past a wall for a moment. The scrollbars that this brings
 * up would stay, since each makes the other necessary.
 */
function holdBackScrollbars(container: ResolvedContainer): Undo[] {
  if (!isElement(container)) return [];
  const overflow = overflowOf(container);
  const range = scrollRange(container);
  return AXES.filter((axis) => overflow[axis] === 'auto' && !range[axis]).map((axis) =>
    impose(container, { [`overflow${axis.toUpperCase()}`]: 'hidden' }),
  );
}

/** A body past a wall stretches the area that its container scrolls. The wall does not follow it. */
function unstretched(measured: Limits, overshot: Limits, offset: Point): Limits {
  const { min, max, toWalls } = measured;
  const at = apply(toWalls, offset);
  return {
    ...measured,
    min: perAxis((axis) =>
      min[axis] > at[axis] - 1 ? Math.max(min[axis], overshot.min[axis]) : min[axis],
    ),
    max: perAxis((axis) =>
      max[axis] < at[axis] + 1 ? Math.min(max[axis], overshot.max[axis]) : max[axis],
    ),
  };
}

/** Keeps the body inside its walls. */
export const containment: Feature<ContainmentOptions, ContainmentSteps> = (drag) => {
  const { element, options } = drag;
  let container: ResolvedContainer;
  /** For an element caught past a wall: the part of that excess which `overshoot` hides. */
  let hiddenExcess = ORIGIN;
  /** The walls, while the body is past one of them. */
  let overshot: Limits | undefined;
  const undos: Undo[] = [];
  return {
    container: () => container,
    needsHome: () => !!options.containment,
    starting() {
      const given = options.containment;
      // A function is asked only when the walls are measured.
      if (typeof given !== 'function')
        undos.push(...holdBackScrollbars(findContainer(element, given)));
    },
    settle: () => undoAll(undos),
    limit(space) {
      const { axis, padding = 0 } = options;
      const { body, offset } = drag;
      if (element.isConnected)
        container = attempt(() => resolveContainer(element, options.containment));
      // Something else may carry the drag on after the container has gone.
      if (body !== element && isElement(container) && !hasBox(container)) return drag.limits;
      let limits = measureLimits(container, padding, body, space, element, options.heedsClipping);
      if (overshot && isElement(container) && length(scrollRange(container)))
        limits = unstretched(limits, overshot, offset);
      return axis ? limitsAlong(axis, offset, limits) : limits;
    },
    lifted() {
      const { offset, limits } = drag;
      const { overshoot } = options;
      undos.push(...holdBackScrollbars(container));
      hiddenExcess = scale(
        subtract(offset, contain(offset, limits)),
        overshoot ? 1 / overshoot - 1 : 0,
      );
    },
    move(step) {
      const isPast = options.overshoot && !isInside(add(drag.offset, step), drag.limits);
      overshot = isPast ? drag.limits : undefined;
    },
    constrain(offset, source) {
      if (!container) return offset;
      const { overshoot } = options;
      if (!overshoot || source === 'exact') return contain(offset, drag.limits);
      // Past a wall, a motion is already what `overshoot` wants to show.
      if (source === 'flight') return offset;
      return constrain(add(offset, hiddenExcess), drag.limits, undefined, overshoot);
    },
  };
};

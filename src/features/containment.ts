import { attempt, isElement } from '../base/index.js';
import { hasBox } from '../dom/index.js';
import type { Feature, Steps } from '../drag/index.js';
import {
  add,
  constrain,
  contain,
  limitsAlong,
  ORIGIN,
  scale,
  subtract,
} from '../geometry/index.js';
import {
  type Containment,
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

/** Keeps the body inside its walls. */
export const containment: Feature<ContainmentOptions, ContainmentSteps> = (drag) => {
  const { element, options } = drag;
  let container: ResolvedContainer;
  /** For an element caught past a wall: the part of that excess which `overshoot` hides. */
  let hiddenExcess = ORIGIN;
  return {
    container: () => container,
    needsHome: () => !!options.containment,
    limit(space) {
      const { axis, padding = 0 } = options;
      const { body, offset } = drag;
      if (element.isConnected)
        container = attempt(() => resolveContainer(element, options.containment));
      // Something else may carry the drag on after the container has gone.
      if (body !== element && isElement(container) && !hasBox(container)) return drag.limits;
      const limits = measureLimits(container, padding, body, space, element, options.heedsClipping);
      return axis ? limitsAlong(axis, offset, limits) : limits;
    },
    lifted() {
      const { offset, limits } = drag;
      const { overshoot } = options;
      hiddenExcess = scale(
        subtract(offset, contain(offset, limits)),
        overshoot ? 1 / overshoot - 1 : 0,
      );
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

import { attempt, isElement, native, type Undo, undoAll } from '../base/index.js';
import { hasBox, overflowOf, scrollRange } from '../dom/index.js';
import type { Feature, Steps } from '../drag/index.js';
import {
  AXES,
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
  return AXES.filter((axis) => overflow[axis] === 'auto' && !range[axis]).map((axis) => {
    // An animation leaves the page's `style` attribute as it was written.
    const hidden = { [`overflow${axis.toUpperCase()}`]: 'hidden' };
    const animation = native(container, 'animate')?.call(container, [hidden, hidden], {
      fill: 'forwards',
    });
    return () => animation?.cancel();
  });
}

/** Keeps the body inside its walls. */
export const containment: Feature<ContainmentOptions, ContainmentSteps> = (drag) => {
  const { element, options } = drag;
  let container: ResolvedContainer;
  /** For an element caught past a wall: the part of that excess which `overshoot` hides. */
  let hiddenExcess = ORIGIN;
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
      const limits = measureLimits(container, padding, body, space, element, options.heedsClipping);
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

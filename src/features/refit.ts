import { isElement } from '../base/index.js';
import { layoutSize, type ResizeListener, SizeWatch, windowOf } from '../dom/index.js';
import { type Feature, type Marks, placementOf, type Steps } from '../drag/index.js';
import { isInside, near, type Point, sameBounds } from '../geometry/index.js';
import { type CoastingOptions, coasting } from './coasting.js';
import { type ContainmentOptions, containment } from './containment.js';
import { findContainer, mayStickOut, type ResolvedContainer } from './walls.js';

export interface RefitSteps extends Steps, ResizeListener {
  /** Measures again, and brings a resting element back inside its limits and onto its snap point. */
  refresh(): void;
}

/** Keeps an element in its container and on its snap point while the page resizes. `use` starts it. */
export const refit: Feature<ContainmentOptions & CoastingOptions, RefitSteps> = (drag) => {
  const { element, options } = drag;
  let sizes: SizeWatch | undefined;
  /** An element that was only pushed aside goes back when there is room again. */
  let pushed: { from: Marks; to: Point } | undefined;
  let isDue = false;
  let isDestroyed = false;

  const watch = (container: ResolvedContainer): void => {
    if (isDestroyed || (!options.containment && !options.snap)) return;
    sizes ??= new SizeWatch(steps);
    if (isElement(container)) sizes.add(container);
    if (!isElement(container) || options.snap || typeof options.containment === 'function')
      sizes.add(windowOf(element));
    if (drag.home) sizes.add(element);
  };

  const update = (): void => {
    const given = options.containment;
    sizes?.clear();
    watch(given && typeof given !== 'function' ? findContainer(element, given) : undefined);
  };

  const fit = (): void => {
    const present = drag.begin();
    if (!drag.measure()) return;
    const { offset } = drag;
    const from = pushed?.to === offset ? pushed.from : present;
    const wanted = from[0].offset;
    const snapped = drag.use(coasting).snapAgain() ?? wanted;
    const to = isInside(snapped, drag.limits) ? snapped : drag.constrain(snapped);
    if (near(to, offset, 0.05)) return;
    drag.propose(to);
    if (near(drag.offset, wanted)) drag.restore(from);
    pushed = { from, to: drag.offset };
  };

  const refresh = (): void => {
    if (isDestroyed) return;
    isDue = drag.state !== 'idle';
    if (!isDue) {
      fit();
      if (drag.state === 'idle') drag.rest();
    } else if (drag.state === 'held' || drag.isMoving) {
      const before = drag.limits;
      drag.measure();
      if (!sameBounds(before, drag.limits)) drag.replan();
    }
  };

  const steps: RefitSteps = {
    update,
    refresh,
    lifted: () => watch(drag.use(containment).container()),
    arrived: () => isDue && drag.state === 'idle' && refresh(),
    resized(initial, target) {
      // Watching the element began with this drag, which has just measured it.
      if (initial && target === element && drag.state === 'held') return;
      // Another plugin is placing it, or has just done so: the browser reports a frame later.
      const { isHeld, givenSize } = placementOf(element);
      const isGiven = target === element && givenSize && near(givenSize, layoutSize(element));
      if (drag.state === 'idle' && (isHeld || isGiven)) return;
      // An element that the user has scrolled away from is not fetched back into the viewport.
      const isTracked =
        drag.home &&
        !(drag.use(containment).container() === 'viewport' && drag.space?.hasScrolled());
      if (isTracked || (!initial && mayStickOut(element, options.containment))) refresh();
    },
    destroy() {
      isDestroyed = true;
      sizes?.clear();
    },
  };
  update();
  return steps;
};

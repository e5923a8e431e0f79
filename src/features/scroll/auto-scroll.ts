import type { Feature } from '../../drag/index.js';
import { subtract } from '../../geometry/index.js';
import type { PointerGesture } from '../../input/index.js';
import { type EdgeScroll, type ScrollSettings, scrollAtEdges } from './edge-scroll.js';

export interface AutoScrollOptions {
  scroll?: boolean | ScrollSettings;
}

/** Scrolls while the pointer holds the body near an edge. */
export const autoScroll: Feature<AutoScrollOptions> = (drag) => {
  const { options } = drag;
  let scrolling: EdgeScroll | undefined;
  const startIfOn = (): void => {
    const { scroll, axis } = options;
    const { origin } = drag.gesture as Partial<PointerGesture>;
    if (scroll && origin)
      scrolling ??= scrollAtEdges(drag.body, origin, {
        axis,
        original: drag.element,
        ...(scroll === true ? {} : scroll),
      });
  };
  return {
    // Before the first move, which may widen the ranges.
    lifted: startIfOn,
    frame(elapsed) {
      const { space, gesture } = drag;
      if (!options.scroll || !space || !gesture?.point) return;
      startIfOn();
      const { corner, size } = space.boxAt(drag.offset);
      return scrolling?.step(gesture.point, elapsed, {
        corner: subtract(corner, space.scroll),
        size,
      });
    },
    // Not at the release: a pane that snaps back would take its zones away from under the drop.
    settle() {
      scrolling?.end();
      scrolling = undefined;
    },
  };
};

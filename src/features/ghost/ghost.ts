import { attempt, type Undo } from '../../base/index.js';
import { hasBox, pageBox } from '../../dom/index.js';
import type { Feature } from '../../drag/index.js';
import {
  add,
  apply,
  fromPagePoint,
  isPagePoint,
  near,
  ORIGIN,
  type PagePoint,
  subtract,
} from '../../geometry/index.js';
import * as is from '../../registry/index.js';
import { onFrame } from '../../throw/index.js';
import { recordShowing } from './showing.js';
import { type Ghost, makeStandIn, type StandIn } from './stand-in.js';

/** The point of a ghost that sits under the pointer, in its own pixels from its top left corner. */
export type GhostAt = PagePoint | 'center';

/** What a plugin's `ghostAt` option takes. */
export const ghostAtCheck: is.OptionCheck = is.optional(
  is.oneOf('center'),
  is.check('finite {left, top}', isPagePoint),
);

export interface GhostOptions {
  ghost?: Ghost | null | false;
  ghostAt?: GhostAt | null | false;
  /** The ghost stays the body until the drag settles, and the original never moves. */
  leavesOriginal?: boolean;
}

/** Moves a stand-in, and brings the original after it on release. */
export const ghost: Feature<GhostOptions> = (drag) => {
  const { element, options } = drag;
  let standIn: StandIn | undefined;
  let showAsBefore: (() => Undo) | undefined;
  let stopWatching: Undo | undefined;
  /** From where the original has landed to where the ghost was let go, on the page. */
  let toGhost = ORIGIN;

  const takeOver = (shift = ORIGIN): void => {
    if (!standIn) return;
    drag.carry(standIn.element, standIn.show());
    const { offset, space } = drag;
    if (space && !near(shift, ORIGIN)) drag.place(add(offset, apply(space.inverse, shift)));
  };

  /** While the original is hidden or gone, the ghost goes on to the drop itself. */
  const handBack = (): void => {
    if (drag.body !== standIn?.element || options.leavesOriginal || !hasBox(element)) return;
    const { offset: reached, body } = drag;
    const { corner, size } = pageBox(body);
    drag.carry(element);
    standIn.hide();
    const { offset, space } = drag;
    if (space) {
      // Where a smaller ghost fits, the original may not.
      const landing = near(size, space.home.size, 1.5) ? offset : drag.constrain(offset, 'flight');
      // Dependents have come as far as the ghost has, and go the rest of the way.
      drag.place(landing, reached);
      toGhost = subtract(corner, space.boxAt(landing).corner);
    }
    drag.rest();
  };

  return {
    starting() {
      showAsBefore = options.ghost ? recordShowing(element) : undefined;
    },
    lift() {
      const given = options.ghost;
      if (!given) return;
      // A start handler or `dragClass` may have hidden the original, which is not meant for its ghost.
      const hideAgain = showAsBefore?.();
      const made = hasBox(element) ? attempt(() => makeStandIn(element, given)) : undefined;
      // The page's function may have ended the drag.
      standIn = drag.state === 'held' ? made : undefined;
      stopWatching = standIn && onFrame(() => drag.body === element || standIn?.stayInSight());
      takeOver();
      hideAgain?.();
    },
    lifted() {
      const { ghostAt } = options;
      if (standIn && ghostAt)
        drag.regrip(ghostAt === 'center' ? undefined : fromPagePoint(ghostAt));
    },
    release: handBack,
    ended() {
      if (drag.mayDrop && !drag.isMoving) handBack();
    },
    // On the way home, the ghost makes the trip and the original is back at once.
    homeward(mark) {
      if (!standIn || drag.body !== element) return;
      takeOver(toGhost);
      mark.restore();
    },
    settle() {
      stopWatching?.();
      standIn?.hide();
      standIn = showAsBefore = stopWatching = undefined;
    },
  };
};

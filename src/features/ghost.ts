import { attempt, type Undo } from '../base/index.js';
import { hasBox } from '../dom/index.js';
import type { Feature } from '../drag/index.js';
import { recordShowing } from './ghost-showing.js';
import { type Ghost, makeStandIn, type StandIn } from './ghost-stand-in.js';

export interface GhostOptions {
  ghost?: Ghost | null | false;
  /** The ghost stays the body until the drag settles, and the original never moves. */
  leavesOriginal?: boolean;
}

/** Moves a stand-in, and brings the original after it on release. */
export const ghost: Feature<GhostOptions> = (drag) => {
  const { element, options } = drag;
  let standIn: StandIn | undefined;
  let showAsBefore: (() => Undo) | undefined;

  const takeOver = (): void => {
    if (standIn) drag.carry(standIn.element, standIn.show());
  };

  /** While the original is hidden or gone, the ghost goes on to the drop itself. */
  const handBack = (): void => {
    if (drag.body !== standIn?.element || options.leavesOriginal || !hasBox(element)) return;
    drag.carry(element);
    standIn.hide();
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
      takeOver();
      hideAgain?.();
    },
    frame: () => standIn?.stayInSight(),
    release: handBack,
    ended() {
      if (drag.mayDrop && !drag.isMoving) handBack();
    },
    // On the way home, the ghost makes the trip and the original is back at once.
    homeward(mark) {
      if (!standIn || drag.body !== element) return;
      takeOver();
      mark.restore();
    },
    settle() {
      standIn?.hide();
      standIn = showAsBefore = undefined;
    },
  };
};

import type { DragOptions } from '../../../src/drag/index.js';
import type {
  AutoScrollOptions,
  ContainmentOptions,
  GhostOptions,
  LooksOptions,
} from '../../../src/features/index.js';
import { delayFor } from '../../../src/input/index.js';
import { easeOut } from '../follow/index.js';
import type { Cargo } from '../list/index.js';
import { DURATION } from '../preview/index.js';

/** How long a finger rests on an item to lift it, in ms. */
const HOLD = 200;

export type Settings = DragOptions &
  AutoScrollOptions &
  ContainmentOptions &
  GhostOptions &
  LooksOptions;

/** What the engine is told for one sort. `landings` gives the lists and zones that would take the cargo. */
export function settingsFor(cargo: Cargo, landings: () => HTMLElement[]): Settings {
  const { options } = cargo.from;
  const { axis, containment, threshold, dragCursor, ghost, ghostAt } = options;
  return {
    ...{ axis, containment, threshold, dragCursor, ghostAt },
    ghost: typeof ghost === 'function' ? (item) => ghost(item, [...cargo.items]) : true,
    leavesOriginal: true,
    duration: DURATION,
    ease: easeOut,
    // What scrolls inside an item is not meant, unless the item could land there.
    scroll: options.scroll && { targets: landings },
    delay: ({ pointerType }) =>
      delayFor(options.delay, pointerType) ??
      (pointerType === 'touch' && !options.handle ? HOLD : 0),
  };
}

import { isElement } from '../../../src/base/index.js';
import { pageScroller } from '../../../src/dom/index.js';
import type { DragOptions } from '../../../src/drag/index.js';
import type { AutoScrollOptions, GhostOptions } from '../../../src/features/index.js';
import { length } from '../../../src/geometry/index.js';
import { scriptedInput, TAP_SLACK } from '../../../src/input/index.js';
import { sine } from '../shared/numbers.js';
import { isWindow } from './options.js';
import type { Draggable } from './types.js';

const AXES = { horizontal: 'x', vertical: 'y' } as const;

/** `scrollSpeed` is px/s for each pixel into the edge, and the engine's top speed is this far in. */
const FULL_DEPTH = 60;

export type EngineOptions = DragOptions & GhostOptions & AutoScrollOptions;

/** A draggable's options in the engine's terms. They are read live, as pages change them. */
export const engineOptions = (draggable: Draggable, mayScroll: () => boolean): EngineOptions => ({
  // Pages read `style.left` and `style.top` in their callbacks.
  positioning: 'offset',
  ease: sine,
  handle: draggable.handle,
  input: scriptedInput,
  // A finger is never still, and keeps the engine's allowance for that.
  threshold: (way, { pointerType }) => pointerType !== 'touch' || length(way) >= TAP_SLACK,
  get axis() {
    const { constraint } = draggable.options;
    return constraint && AXES[constraint];
  },
  get delay() {
    return Number(draggable.options.delay) || 0;
  },
  get ghost() {
    return !!draggable.options.ghosting;
  },
  get scroll() {
    const { scroll, scrollSensitivity, scrollSpeed } = draggable.options;
    if (!scroll || !mayScroll()) return false;
    const named = isWindow(scroll) ? pageScroller(scroll.document.documentElement) : scroll;
    return {
      only: isElement(named) ? named : undefined,
      margin: Number(scrollSensitivity),
      speed: (Number(scrollSpeed) * FULL_DEPTH) / 1000,
    };
  },
});

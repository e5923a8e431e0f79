import { listen, undoAll } from '../base/index.js';
import { windowOf } from '../dom/index.js';
import type { PointerGesture } from '../input/index.js';
import { now, onFrame } from '../throw/index.js';

export interface PageWatch {
  /** The pointer's own move has just been followed, which serves for this frame. */
  skipFrame(): void;
  stop(): void;
}

export interface PageWatcher {
  /** Runs first in every frame. Gives whether it has moved the page. */
  frame(elapsed: number): unknown;
  /** The page may have shifted under the pointer. */
  follow(): void;
}

/** The page can scroll, zoom or shift while the pointer rests, and no event tells of it all. */
export function watchPage(
  element: HTMLElement,
  gesture: PointerGesture,
  watcher: PageWatcher,
): PageWatch {
  let lastTime = now();
  let isFollowed = false;
  const undos = [
    onFrame((time) => {
      if (watcher.frame(time - lastTime) || !isFollowed) {
        gesture.keepCapture();
        watcher.follow();
      }
      lastTime = time;
      isFollowed = false;
    }),
    listen(windowOf(element), 'scroll', () => watcher.follow(), true),
  ];
  return {
    skipFrame() {
      isFollowed = true;
    },
    stop: () => undoAll(undos),
  };
}

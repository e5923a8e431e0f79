import type { Undo } from '../../../src/base/index.js';
import { SizeWatch, windowOf } from '../../../src/dom/index.js';
import { now, onFrame } from '../../../src/throw/index.js';

/** Sizes have to hold for this many ms before the refresh. */
const QUIET = 150;

/** Tells when a draggable's container, its target or the window has been resized. */
export class Resizing {
  #cancel?: Undo;
  #watched: Element[] = [];
  readonly #sizes = new SizeWatch(this);
  readonly #onResized: () => void;

  constructor(onResized: () => void) {
    this.#onResized = onResized;
  }

  watch(container: Element, target: Element = container): void {
    if (this.#watched[0] === container && this.#watched[1] === target) return;
    this.#watched = [container, target];
    this.#sizes.clear();
    for (const each of [container, target, windowOf(container)]) this.#sizes.add(each);
  }

  /** Called by the size watch. */
  resized(initial: boolean): void {
    if (initial) return;
    const due = now() + QUIET;
    this.cancel();
    this.#cancel = onFrame((time) => {
      if (time < due) return;
      this.cancel();
      this.#onResized();
    });
  }

  cancel(): void {
    this.#cancel?.();
  }

  destroy(): void {
    this.cancel();
    this.#sizes.clear();
  }
}

import type { Undo } from '../../../src/base/index.js';
import { add, length, ORIGIN, type Point, perAxis } from '../../../src/geometry/index.js';
import { afterFrame, onFrame } from '../../../src/throw/index.js';
import { onHostFrame } from './host.js';
import { round } from './numbers.js';
import type { DraggableState } from './state.js';

/**
 * Keeps `deltaX` and `deltaY`. Pages add them up once a frame, before or after our turn, so each
 * change shows for exactly one frame, however many moves it was made of.
 */
export class Deltas {
  #shown = ORIGIN;
  #pending = ORIGIN;
  #stopFrames?: Undo;
  readonly #draggable: DraggableState;

  constructor(draggable: DraggableState) {
    this.#draggable = draggable;
  }

  /** A change that shows at the end of our next frame. */
  add(change: Point): void {
    this.#pending = add(this.#pending, change);
    this.#stopFrames ??= onHostFrame(() => this.#endFrame());
    this.#stopFrames ??= onFrame((_time, isUnseen) => {
      // The page could not read what showed only in such a frame.
      if (!isUnseen) afterFrame(() => this.#endFrame());
    });
  }

  /** A change that the page has made, and may read straight back. */
  showNow(change: Point): void {
    this.#show(perAxis((axis) => change[axis] || this.#shown[axis]));
    // Nothing moves, so the shared timer stays off.
    globalThis.requestAnimationFrame?.(() => this.#stopFrames ?? this.clear());
  }

  /** A callback that comes for each change sees that change alone. */
  showDuring(change: Point, action: () => void): void {
    this.#write(change);
    action();
    this.#write(this.#shown);
  }

  clear(): void {
    this.#stopFrames?.();
    this.#stopFrames = undefined;
    this.#pending = ORIGIN;
    this.#show(ORIGIN);
  }

  #endFrame(): void {
    this.#show(this.#pending);
    this.#pending = ORIGIN;
    if (!length(this.#shown)) this.clear();
  }

  #show(delta: Point): void {
    this.#shown = delta;
    this.#write(delta);
  }

  #write({ x, y }: Point): void {
    this.#draggable.deltaX = round(x, 4);
    this.#draggable.deltaY = round(y, 4);
  }
}

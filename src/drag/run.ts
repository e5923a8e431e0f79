import { attempt, type Undo, undoAll } from '../base/index.js';
import { pageBox, pageScroll } from '../dom/index.js';
import {
  add,
  apply,
  centreOf,
  length,
  ORIGIN,
  type Point,
  subtract,
  toPagePoint,
} from '../geometry/index.js';
import type { Gesture } from '../input/index.js';
import { decorate } from './appearance.js';
import type { Drag } from './drag.js';
import { insertGhost, makeGhost } from './ghost.js';
import type { Grip } from './grip.js';
import type { Marks } from './mover.js';

/**
 * `starting` and `ending` last while hooks run. A hook's call to stop the drag is noted then, and
 * carried out afterwards, so that all listeners hear the events in the same order.
 */
type Phase = 'starting' | 'held' | 'ending' | 'moving' | 'over';

/** One drag, from its start until the element is at rest. */
export class Run {
  phase: Phase = 'starting';
  /** Whether a throw or a glide may still follow the release. */
  #coasts = true;
  /** Whether the element may still be dropped where it comes to rest. */
  drops = true;
  #ghost?: HTMLElement;
  #ghostUndos: Undo[] = [];
  #appearance: Undo[] = [];
  readonly #drag: Drag;
  readonly #grip?: Grip;

  constructor(
    drag: Drag,
    readonly gesture: Gesture,
    /** Where the element was before the press. */
    public marks: Marks,
    grip?: Grip,
  ) {
    this.#drag = drag;
    this.#grip = grip;
  }

  /** The pointer on the page. For the keyboard, the middle of the element stands in. */
  get pointer(): Point {
    const { element, mover } = this.#drag;
    const { space } = mover;
    const { point } = this.gesture;
    const isMeasured = space && this.phase !== 'starting';
    if (point) return add(point, isMeasured ? space.scroll : pageScroll(element));
    return centreOf(isMeasured ? space.boxAt(mover.offset) : pageBox(element));
  }

  start(pressed: HTMLElement): void {
    const { element, options, hooks, mover } = this.#drag;
    const { pointer } = this;
    const dragPoint = toPagePoint(this.#grip?.pressPoint ?? pointer);
    if (attempt(() => hooks.start?.(dragPoint, toPagePoint(pointer), this.gesture)) === false) {
      this.gesture.abort();
      this.#close();
      return;
    }
    this.phase = 'held';
    if (!this.#coasts) {
      this.release(false);
      return;
    }
    this.#appearance = decorate(element, pressed, options);
    const { ghost } = options;
    const made = ghost && attempt(() => makeGhost(element, ghost));
    if (this.phase !== 'held') return;
    if (made) this.#show(made);
    else mover.measure();
    attempt(() => hooks.lifted?.());
    if (this.phase === 'held') this.#grip?.open(element, () => this.release(true));
  }

  #show(ghost: HTMLElement): void {
    this.#ghost = ghost;
    this.#ghostUndos = insertGhost(ghost, this.#drag.element);
    this.#drag.mover.carry(ghost);
  }

  /** Ends the holding. A cancelled drag puts the element back first. */
  release(cancelled: boolean): void {
    if (this.phase !== 'held') return;
    const drag = this.#drag;
    const { element, mover, hooks } = drag;
    this.phase = 'ending';
    this.gesture.abort();
    this.#grip?.close();
    if (cancelled) this.#coasts = this.drops = false;
    const velocity = (this.drops && this.#grip?.velocity()) || ORIGIN;
    if (this.#ghost) mover.carry(element);
    undoAll(this.#ghostUndos);
    if (cancelled) mover.restore(this.marks);
    mover.rest();
    this.#undecorate(cancelled);
    const release = {
      velocity: { ...velocity },
      cancelled,
      revert: (how?: { animate?: boolean }) => drag.revert(this.marks, how?.animate),
    };
    const throws = attempt(() => hooks.end?.(release)) !== false;
    this.phase = 'moving';
    if (this.#coasts) drag.coast(throws ? release.velocity : ORIGIN);
    else if (!mover.moving) this.arrive();
  }

  /** The drag's class or style may have moved the element, which must not jump as they go. */
  #undecorate(cancelled: boolean): void {
    const { element, options, mover } = this.#drag;
    const mayJump = !cancelled && !options.render && (options.dragClass || options.dragStyle);
    const before = mayJump && centreOf(pageBox(element));
    undoAll(this.#appearance);
    const jump = before && subtract(before, centreOf(pageBox(element)));
    const space = jump && length(jump) > 0.5 && mover.measure();
    if (!space) return;
    const { body, offset } = mover;
    body.write(mover.constrain(add(offset, apply(space.inverse, jump)), options.overshoot ? 1 : 0));
    mover.rest();
  }

  /** Makes way for a scripted move. Inside the end and drop hooks, that move becomes the drag's last leg. */
  interrupt(): void {
    const { phase } = this;
    this.#coasts = false;
    if (phase === 'ending') return;
    this.drops = false;
    if (phase === 'held') this.release(false);
    if (this.phase === 'moving') this.#settle(true);
  }

  /** Ends the holding without a throw or a drop, but lets the element glide to a place of rest. */
  letGo(): void {
    if (this.phase === 'starting') this.interrupt();
    if (this.phase !== 'held') return;
    this.drops = false;
    this.release(false);
  }

  /** On the way home, a ghost makes the trip and the original is back at once. */
  sendGhostHome(): void {
    if (!this.#ghost || this.#ghost.isConnected) return;
    this.#show(this.#ghost);
    this.marks[0].restore();
  }

  /** The element is at rest. */
  arrive(): void {
    if (this.phase !== 'moving') return;
    const drag = this.#drag;
    if (this.drops) {
      this.phase = 'ending';
      this.#coasts = true;
      const wantsHome = attempt(() => drag.hooks.drop?.());
      // A handler that has placed the element itself has the last word.
      if (wantsHome && this.#coasts) drag.revert(this.marks, true);
      this.drops = false;
      this.phase = 'moving';
    }
    if (!drag.mover.moving) this.#settle(false);
  }

  #settle(interrupted: boolean): void {
    this.#close();
    attempt(() => this.#drag.hooks.settle?.(interrupted));
  }

  #close(): void {
    const drag = this.#drag;
    this.phase = 'over';
    drag.run = undefined;
    drag.mover.rest();
    drag.mover.forgetBody();
    undoAll(this.#ghostUndos);
  }
}

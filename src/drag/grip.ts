import { windowOf } from '../dom/elements.js';
import { listen, type Undo, undoAll } from '../dom/listen.js';
import { lockAxis } from '../geometry/constraints.js';
import { apply } from '../geometry/matrix.js';
import { add, ORIGIN, type Point, scale, subtract } from '../geometry/point.js';
import { layoutSize, pageBox, pageScroll } from '../geometry/read-box.js';
import { centreOf } from '../geometry/rect.js';
import type { PointerGesture } from '../input/pointer.js';
import { now, onFrame } from '../throw/timer.js';
import { autoScroller } from './auto-scroll.js';
import type { Mover } from './mover.js';
import type { DragOptions } from './options.js';
import type { Space } from './space.js';

/** Keeps the grabbed point under the pointer, whatever the page does meanwhile. */
export class Grip {
  /** The pointer on the page, at the press. */
  readonly pressPoint: Point;
  /** From the element's centre to the pointer, on the page, at the press. */
  readonly #reach: Point;
  readonly #sizeAtPress: Point;
  readonly #caught: boolean;
  /** The same in the element's own pixels, which stays true when an ancestor zooms or turns. */
  #grab?: Point;
  #anchor = ORIGIN;
  /** From the pointer to the element's corner, for the space that it was worked out in. */
  #lead?: { space: Space; toCorner: Point };
  #undos: Undo[] = [];
  #followedThisFrame = false;
  readonly #gesture: PointerGesture;
  readonly #mover: Mover;
  readonly #options: DragOptions;

  constructor(
    gesture: PointerGesture,
    element: HTMLElement,
    mover: Mover,
    options: DragOptions,
    caught: boolean,
  ) {
    this.#gesture = gesture;
    this.#mover = mover;
    this.#options = options;
    this.#caught = caught;
    this.pressPoint = add(gesture.origin, pageScroll(element));
    this.#reach = caught ? ORIGIN : subtract(this.pressPoint, centreOf(pageBox(element)));
    this.#sizeAtPress = layoutSize(element);
  }

  /** Follows until `close`. `onLost` is called if the body leaves the document. */
  open(element: HTMLElement, onLost: () => void): void {
    const { scroll, axis } = this.#options;
    const scrollStep = scroll && autoScroller(element, scroll === true ? {} : scroll, axis);
    const mover = this.#mover;
    let lastTime = now();
    this.#anchor = mover.offset;
    // The page can scroll, zoom or shift while the pointer rests, and no event tells of it all.
    const watch = (time: number): void => {
      const { space } = mover;
      if (!mover.body.element.isConnected) {
        onLost();
        return;
      }
      if (scrollStep && space) {
        scrollStep(
          space.boxAt(mover.offset),
          add(this.#gesture.point, space.scroll),
          time - lastTime,
        );
      }
      lastTime = time;
      if (scrollStep || !this.#followedThisFrame) {
        this.#gesture.keepCapture();
        this.follow(false);
      }
      this.#followedThisFrame = false;
    };
    this.#undos = [
      onFrame(watch),
      listen(windowOf(element), 'scroll', () => this.follow(false), true),
    ];
    this.follow(true);
  }

  close(): void {
    undoAll(this.#undos);
  }

  follow(pointerMoved: boolean): void {
    const mover = this.#mover;
    if (!this.#undos.length) return;
    // A read before the write finds layout clean, and shows whether the page has shifted.
    const isCurrent =
      mover.space?.isCurrent() && (pointerMoved || mover.space === this.#lead?.space);
    if (isCurrent && !pointerMoved) return;
    const space = isCurrent ? mover.space : mover.measure();
    if (!space || !this.#undos.length) return;
    this.#followedThisFrame = pointerMoved;
    const { speed = 1, overshoot = 0 } = this.#options;
    const underPointer = space.offsetAt(
      add(add(this.#gesture.point, space.scroll), this.#toCorner(space)),
    );
    const offset = add(this.#anchor, scale(subtract(underPointer, this.#anchor), speed));
    mover.propose(mover.constrain(offset, overshoot), false);
  }

  #toCorner(space: Space): Point {
    if (this.#lead?.space !== space) {
      this.#grab ??= apply(space.inverse, this.#reach);
      // An element whose content grows keeps its corner, and so its centre moves.
      const growth = this.#caught
        ? ORIGIN
        : subtract(layoutSize(this.#mover.body.element), this.#sizeAtPress);
      const toCentre = apply(space.matrix, subtract(scale(growth, 0.5), this.#grab));
      this.#lead = { space, toCorner: subtract(toCentre, scale(space.home.size, 0.5)) };
    }
    return this.#lead.toCorner;
  }

  /** The element's velocity on the page. */
  velocity(): Point {
    const { space } = this.#mover;
    const { speed = 1, axis } = this.#options;
    if (!space) return ORIGIN;
    const own = apply(space.inverse, scale(this.#gesture.velocity(), speed));
    return apply(space.matrix, lockAxis(own, axis, ORIGIN));
  }
}

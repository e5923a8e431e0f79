import { listen, type Undo, undoAll } from '../base/index.js';
import { pageScroll, windowOf } from '../dom/index.js';
import {
  add,
  apply,
  contain,
  lockAxis,
  ORIGIN,
  type Point,
  scale,
  subtract,
} from '../geometry/index.js';
import type { PointerGesture } from '../input/index.js';
import { now, onFrame } from '../throw/index.js';
import { type Aim, aimAtGrabbedPoint, aimByTravel } from './aim.js';
import { autoScroller } from './auto-scroll.js';
import type { Mover } from './mover.js';
import type { DragOptions } from './options.js';
import type { Space } from './space.js';

type Scroller = ReturnType<typeof autoScroller>;

/** Keeps the grabbed point under the pointer, whatever the page does meanwhile. */
export class Grip {
  /** The pointer on the page, at the press. */
  readonly pressPoint: Point;
  #anchor = ORIGIN;
  /** For an element caught past a wall: the part of that excess which `overshoot` hides. */
  #hiddenExcess = ORIGIN;
  /** The space that the latest move was worked out in. */
  #space?: Space;
  #undos: Undo[] = [];
  #followedThisFrame = false;
  #scroller?: Scroller;
  readonly #aim: Aim;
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
    this.pressPoint = add(gesture.origin, pageScroll(element));
    const aim = options.render ? aimByTravel : aimAtGrabbedPoint;
    this.#aim = aim(element, mover, caught ? undefined : gesture.origin);
  }

  /** Follows until `close`. `onLost` is called if the body leaves the document. */
  open(element: HTMLElement, onLost: () => void): void {
    const { overshoot } = this.#options;
    // Before the first move, which may widen the ranges.
    this.#scrollerIfOn(element);
    const mover = this.#mover;
    let lastTime = now();
    this.#anchor = mover.offset;
    const excess = subtract(mover.offset, contain(mover.offset, mover.limits));
    if (overshoot) this.#hiddenExcess = scale(excess, 1 / overshoot - 1);
    // The page can scroll, zoom or shift while the pointer rests, and no event tells of it all.
    const watch = (time: number): void => {
      const { space } = mover;
      if (!mover.body.element.isConnected) {
        onLost();
        return;
      }
      const scrollStep = this.#scrollerIfOn(element);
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

  #scrollerIfOn(element: HTMLElement): Scroller | undefined {
    const { scroll, axis } = this.#options;
    if (!scroll) return;
    this.#scroller ??= autoScroller(element, scroll === true ? {} : scroll, axis);
    return this.#scroller;
  }

  close(): void {
    undoAll(this.#undos);
  }

  follow(pointerMoved: boolean): void {
    const mover = this.#mover;
    if (!this.#undos.length) return;
    const known = mover.space;
    const aim = this.#aim;
    // A read before the write finds layout clean, and shows whether the page has shifted.
    const isCurrent =
      known && !aim.hasShifted(known) && (pointerMoved || !known.hasScrolled(mover.body));
    if (isCurrent && !pointerMoved && known === this.#space) return;
    const space = isCurrent ? known : mover.measure();
    if (!space || !this.#undos.length) return;
    this.#space = space;
    this.#followedThisFrame = pointerMoved;
    const { speed = 1, overshoot = 0 } = this.#options;
    const underPointer = aim.offsetFor(this.#gesture.point, space);
    const offset = add(this.#anchor, scale(subtract(underPointer, this.#anchor), speed));
    mover.propose(mover.constrain(add(offset, this.#hiddenExcess), overshoot), false);
    aim.placed?.();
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

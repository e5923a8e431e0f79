import { layoutSize, ownTransform, pageScroll } from '../dom/index.js';
import { add, apply, lockAxis, ORIGIN, type Point, scale, subtract } from '../geometry/index.js';
import type { PointerGesture } from '../input/index.js';
import { type PageWatch, watchPage } from '../track/index.js';
import { type Aim, aimAtGrabbedPoint, aimByTravel } from './aim.js';
import type { Mover, Subject } from './mover.js';
import type { Space } from './space.js';

/** Keeps the grabbed point under the pointer, whatever the page does meanwhile. */
export class Grip {
  /** The pointer on the page, at the press. */
  readonly pressPoint: Point;
  #anchor = ORIGIN;
  /** The space that the latest move was worked out in. */
  #space?: Space;
  /** Set while the grip is open. */
  #watch?: PageWatch;
  #aim: Aim;
  readonly #subject: Subject;
  readonly #mover: Mover;
  readonly #gesture: PointerGesture;

  constructor(subject: Subject, mover: Mover, gesture: PointerGesture, pullsToPointer: boolean) {
    const { element, options } = subject;
    this.#subject = subject;
    this.#mover = mover;
    this.#gesture = gesture;
    this.pressPoint = add(gesture.origin, pageScroll(element));
    const aim = options.render ? aimByTravel : aimAtGrabbedPoint;
    this.#aim = aim(element, mover, pullsToPointer ? undefined : gesture.origin);
  }

  /** Before `open`: takes the body by a point in its own pixels from its corner, or by its centre. */
  regrip(point?: Point): void {
    const mover = this.#mover;
    const { space, body } = mover;
    const { element } = body;
    const { origin } = this.#gesture;
    if (!space) return;
    const own = point ? subtract(point, scale(layoutSize(element), 0.5)) : ORIGIN;
    const fromCentre = apply(space.axes, apply(ownTransform(element), own));
    const fromCorner = add(fromCentre, scale(space.home.size, 0.5));
    mover.place(space.offsetAt(subtract(add(origin, space.scroll), fromCorner)));
    this.#aim = aimAtGrabbedPoint(element, mover, point && origin);
  }

  /** Follows until `close`. `onLost` is called if the body leaves the document. */
  open(onLost: () => void): void {
    const subject = this.#subject;
    this.#anchor = this.#mover.offset;
    this.#watch = watchPage(subject.element, this.#gesture, {
      frame: (elapsed) => {
        let hasMovedPage = false;
        for (const feature of subject.features) if (feature.frame?.(elapsed)) hasMovedPage = true;
        if (!this.#mover.body.element.isConnected) onLost();
        return hasMovedPage;
      },
      follow: () => this.follow(false),
    });
    this.follow(true);
  }

  close(): void {
    this.#watch?.stop();
    this.#watch = undefined;
  }

  follow(pointerMoved: boolean): void {
    const mover = this.#mover;
    if (!this.#watch) return;
    const known = mover.space;
    const aim = this.#aim;
    // A read before the write finds layout clean, and shows whether the page has shifted.
    const isCurrent = known && !aim.hasShifted(known) && (pointerMoved || !known.hasScrolled());
    if (isCurrent && !pointerMoved && known === this.#space) return;
    const space = isCurrent ? known : mover.measure();
    if (!space || !this.#watch) return;
    this.#space = space;
    if (pointerMoved) this.#watch.skipFrame();
    const { speed = 1 } = this.#subject.options;
    const underPointer = aim.offsetFor(this.#gesture.point, space);
    const offset = add(this.#anchor, scale(subtract(underPointer, this.#anchor), speed));
    mover.propose(mover.constrain(offset, 'pointer'));
    aim.placed?.();
  }

  /** The element's velocity on the page. */
  velocity(): Point {
    const { space } = this.#mover;
    const { speed = 1, axis } = this.#subject.options;
    if (!space) return ORIGIN;
    const own = apply(space.inverse, scale(this.#gesture.velocity(), speed));
    return apply(space.matrix, lockAxis(own, axis, ORIGIN));
  }
}

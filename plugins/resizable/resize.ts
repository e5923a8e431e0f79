import { attempt } from '../../src/base/index.js';
import { layoutSize, pageScroll, suspendTransitions } from '../../src/dom/index.js';
import { placementOf } from '../../src/drag/index.js';
import { AXES, near, type Point, perAxis, toPageRect } from '../../src/geometry/index.js';
import type { Context } from '../../src/registry/index.js';
import { Anchor } from './anchor.js';
import type { Holder, ResizableEventFields } from './events.js';
import { type Handle, sideOf } from './handles.js';
import { fit, type Room } from './limits.js';
import { demandSize, type ResizableOptions, type Size } from './options.js';
import { DIMENSIONS, toSize } from './outline.js';
import { measureRoom } from './room.js';
import { Sizing } from './sizing.js';

/** One resizable element, as its parts see it. */
export interface Subject {
  readonly element: HTMLElement;
  readonly options: ResizableOptions;
  readonly context: Context;
}

/** The sides that a size gives, by their axes. */
export function sidesOf(size: Partial<Size>): Partial<Point> {
  const sides: Partial<Point> = {};
  for (const axis of AXES) {
    const length = size[DIMENSIONS[axis]] ?? undefined;
    if (length !== undefined) sides[axis] = length;
  }
  return sides;
}

/** One series of sizes by one handle: each goes through the limits, then the page's handlers. */
export class Resize {
  readonly anchor: Anchor;
  readonly start: Point;
  room!: Room;
  #scroll!: Point;
  /** Counts the times that a pending move was overtaken, say by a handler's `deinit()`. */
  #turn = 0;
  #inHandler = false;
  readonly #sizing: Sizing;
  readonly #subject: Subject;

  constructor(
    subject: Subject,
    readonly handle: Handle,
    readonly heldBy: Holder = null,
  ) {
    const { element } = subject;
    this.#subject = subject;
    this.#sizing = new Sizing(element);
    this.anchor = new Anchor(
      element,
      this.#sizing.body,
      perAxis((axis) => sideOf(handle)[axis] || 1),
    );
    this.start = this.anchor.size;
    this.measure();
  }

  /** Reads the limits again. */
  measure(): void {
    this.anchor.note();
    this.room = measureRoom(this.anchor, this.#subject.options);
    this.#scroll = pageScroll(this.#subject.element);
  }

  /** Width over height, if that is to be kept. */
  ratio(isAskedFor?: boolean): number | undefined {
    const given = this.#subject.options.aspectRatio || isAskedFor;
    const ratio = given === true ? this.start.x / this.start.y : given;
    return ratio && ratio < Infinity ? ratio : undefined;
  }

  /** A side that is left out of `wanted` follows the ratio, or else is as it was at the start. */
  move(wanted: Partial<Point>, ratio = this.ratio(), mayRetry = true): void {
    const { element, options, context } = this.#subject;
    const { anchor } = this;
    const sizing = this.#sizing;
    const turn = ++this.#turn;
    if (options.containment && !near(this.#scroll, pageScroll(element))) this.measure();
    else anchor.note();
    const from = perAxis((axis) =>
      axis in sizing.written && !(axis in wanted) ? this.start[axis] : anchor.size[axis],
    );
    const fitted = fit(this.room, wanted, from, ratio);
    let size = fitted;
    // A handler's own call of `size` does not come back to that handler.
    if (!this.#inHandler) {
      this.#inHandler = true;
      const event = context.emit('move', this.#describe(fitted, ratio), true);
      this.#inHandler = false;
      if (event.defaultPrevented || turn !== this.#turn) return;
      const { newSize } = event;
      if (!attempt(() => demandSize('newSize', newSize, newSize?.width, newSize?.height))) return;
      size = { x: newSize.width, y: newSize.height };
    }
    sizing.write(size, (axis) => axis in wanted || size[axis] !== from[axis]);
    anchor.keep();
    // Percentages, keywords and a table's content show their limits only by refusing a size.
    const refused = AXES.filter(
      (axis) => axis in sizing.written && Math.abs(anchor.size[axis] - size[axis]) > 1,
    );
    for (const axis of refused)
      this.room[anchor.size[axis] > size[axis] ? 'min' : 'max'][axis] = anchor.size[axis];
    if (mayRetry && refused.length && near(size, fitted)) this.move(wanted, ratio, false);
  }

  #describe(proposed: Point, ratio?: number): ResizableEventFields['resizablemove'] {
    return {
      handle: this.handle,
      newSize: toSize(proposed),
      heldBy: this.heldBy,
      constrain: (size) => toSize(fit(this.room, sidesOf(size), proposed, ratio)),
      rectAt: ({ width, height }) => toPageRect(this.anchor.boxAt({ x: width, y: height })),
    };
  }

  /** Gives the element back to the page, with the size that it has reached. */
  release(): void {
    this.#turn++;
    this.anchor.release();
    this.#claimSize();
  }

  /** Keeps a draggable's containment from moving the box in answer to this size. */
  #claimSize(): void {
    const { element } = this.#subject;
    placementOf(element).givenSize = layoutSize(element);
  }

  /** Goes back to the start exactly, with the page's own units. For after `release`. */
  revert(): void {
    const resumeTransitions = suspendTransitions(this.#subject.element, 'all');
    this.anchor.restore();
    this.#sizing.restore();
    resumeTransitions?.();
    this.#claimSize();
  }
}

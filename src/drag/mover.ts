import { attempt, describe } from '../base/index.js';
import { pageBox } from '../dom/index.js';
import {
  type Box,
  fromPagePoint,
  isPagePoint,
  lockAxis,
  type Matrix,
  NO_LIMITS,
  near,
  ORIGIN,
  type Point,
  subtract,
  toPagePoint,
  toPageRect,
} from '../geometry/index.js';
import type { DragHooks } from './hooks.js';
import type { DragOptions } from './options.js';
import { type Mark, Placement, placementOf } from './placement.js';
import { Rendered } from './rendered.js';
import { Space } from './space.js';
import type { Source, Steps } from './steps.js';

/** The element's own mark first, then its followers'. */
export type Marks = [Mark, ...Mark[]];

/** What the parts of one element's engine have in common. */
export interface Subject {
  readonly element: HTMLElement;
  readonly options: DragOptions;
  readonly hooks: DragHooks;
  features: Steps[];
}

/** The way of a position: the features' constraints, then the hooks, then placement. */
export class Mover {
  /** What moves: the element, or something that it has handed the drag to. */
  body: Placement;
  space?: Space;
  limits = NO_LIMITS;
  /** Where the element and its followers were before we first moved them. */
  home?: Marks;
  /** The element's box when the present series of moves began. */
  #startBox?: Box;
  #own: Placement;
  /** Counts the times that a pending move was overtaken, say by a handler's `deinit()`. */
  #turn = 0;
  #inMoveHook = false;
  #hasComplained = false;
  readonly #subject: Subject;

  constructor(subject: Subject) {
    this.#subject = subject;
    this.body = this.#own = placementOf(subject.element);
  }

  get offset(): Point {
    return this.body.offset;
  }

  /** Gets ready for a series of moves, and marks where they begin. */
  begin(): Marks {
    const { element, options, features } = this.#subject;
    const { render } = options;
    if (render && this.#own instanceof Rendered) {
      this.#own.render = render;
    } else if (this.body === this.#own) {
      this.#own.release();
      this.body = this.#own = render ? new Rendered(element, render) : placementOf(element);
    }
    this.#startBox = pageBox(element);
    this.#hasComplained = false;
    const marks: Marks = [this.#own.mark(), ...features.flatMap((each) => each.mark?.() ?? [])];
    this.home ??= marks;
    return marks;
  }

  /** Holds the body and measures everything that a move needs. Gives nothing while it is hidden. */
  measure(): Space | undefined {
    const { body } = this;
    const { options, features } = this.#subject;
    body.hold(options);
    const matrix = body.measure();
    const space = matrix && this.#spaceOf(matrix);
    this.space = space;
    if (!space) return;
    for (const feature of features) this.limits = feature.limit?.(space) ?? this.limits;
    for (const feature of features) feature.measure?.(space);
    return space;
  }

  #spaceOf(matrix: Matrix): Space {
    const { body, offset } = this;
    // A render function may do anything with an offset, so only it can show where zero is.
    const visitsHome =
      body instanceof Rendered &&
      !near(offset, ORIGIN) &&
      this.#subject.features.some((feature) => feature.needsHome?.());
    if (visitsHome) body.write(ORIGIN);
    const space = new Space(body, matrix);
    if (visitsHome) body.write(offset);
    return space;
  }

  /** Hands the drag to another element, or back. That one takes the place of the present body. */
  carry(element: HTMLElement, frame?: Matrix): void {
    const from = this.body;
    if (element === from.element) return;
    const { corner } = pageBox(from.element);
    const isBack = element === this.#own.element;
    const wasSeen = from.element.isConnected;
    from.release();
    this.body = isBack ? this.#own : new Placement(element, frame);
    const offset = this.measure()?.offsetAt(corner);
    if (!offset || !wasSeen) return;
    this.body.write(isBack ? lockAxis(offset, this.#subject.options.axis, this.offset) : offset);
    if (isBack) return;
    this.body.rename(from.offset);
    this.measure();
  }

  /** Makes the element the body again, without moving it. */
  forgetBody(): void {
    this.body = this.#own;
  }

  constrain(wanted: Point, source: Source = 'exact'): Point {
    const { options, features } = this.#subject;
    const onLine = lockAxis(wanted, options.axis, this.offset);
    let offset = onLine;
    for (const feature of features) offset = feature.constrain?.(offset, source) ?? offset;
    return lockAxis(offset, options.axis, onLine);
  }

  /** Takes a constrained offset the rest of the way. */
  propose(constrained: Point, thrown = false): void {
    const { space } = this;
    if (!space) return;
    const { hooks } = this.#subject;
    const turn = ++this.#turn;
    let offset =
      (hooks.constrain && attempt(() => hooks.constrain?.(constrained, thrown))) ?? constrained;
    // A handler's own `moveTo` does not come back to that handler.
    if (hooks.move && !this.#inMoveHook) {
      const { corner } = space.boxAt(offset);
      const proposal = {
        elemRect: toPageRect(this.#startBox as Box),
        newPoint: toPagePoint(corner),
        thrown,
      };
      this.#inMoveHook = true;
      const answer = attempt(() => ({ point: hooks.move?.(proposal) }));
      this.#inMoveHook = false;
      const point = answer ? answer.point : proposal.newPoint;
      if (point === false || turn !== this.#turn) return;
      if (!isPagePoint(point)) {
        this.#complain(point);
        return;
      }
      if (!near(fromPagePoint(point), corner, 1e-6)) offset = space.offsetAt(fromPagePoint(point));
    }
    if (turn === this.#turn) this.place(offset);
  }

  #complain(point: unknown): void {
    if (this.#hasComplained) return;
    this.#hasComplained = true;
    attempt(() => {
      throw new TypeError(
        `Tugkit: newPoint cannot be ${describe(point)}; it takes finite {left, top}`,
      );
    });
  }

  /** Writes an offset as it is. The body must have been measured. Followers go the way `from` there. */
  place(offset: Point, from = this.offset): void {
    const step = subtract(offset, from);
    for (const feature of this.#subject.features) feature.move?.(step);
    this.body.write(offset);
    this.#placed();
  }

  #placed(): void {
    const { hooks } = this.#subject;
    if (hooks.placed) attempt(() => hooks.placed?.());
  }

  restore(marks: Marks): void {
    this.overtake();
    for (const mark of marks) mark.restore();
    this.#placed();
  }

  /** Drops any move that is on its way through a handler. */
  overtake(): void {
    this.#turn++;
  }

  followers(): Placement[] {
    return this.#subject.features.flatMap((feature) => feature.followers?.() ?? []);
  }

  /** Writes the position to where the page reads it, and lets go of everything held. */
  rest(): void {
    this.overtake();
    for (const placement of [this.body, ...this.followers()]) placement.release();
  }
}

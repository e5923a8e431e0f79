import { attempt, describe } from '../base/index.js';
import { pageBox } from '../dom/index.js';
import {
  type Box,
  constrain,
  fromPagePoint,
  type Grid,
  isInside,
  isPagePoint,
  type Limits,
  length,
  limitsAlong,
  lockAxis,
  NO_LIMITS,
  near,
  type Point,
  subtract,
  toPagePoint,
  toPageRect,
} from '../geometry/index.js';
import { type Motion, play } from '../throw/index.js';
import {
  measureGrid,
  measureLimits,
  type ResolvedContainer,
  resolveContainer,
} from './containment.js';
import { type Dependent, dependentsOf, holdDependents, moveDependents } from './dependents.js';
import type { DragHooks, DragOptions } from './options.js';
import { type Mark, Placement, placementOf } from './placement.js';
import { Rendered } from './rendered.js';
import { Space } from './space.js';

/** The element's own mark first, then its dependents'. */
export type Marks = [Mark, ...Mark[]];

/** Placements whose motion ended in this frame, to be committed together. */
const landed: Placement[] = [];

/** The way of a position: constraints, then the move hook, then placement. */
export class Mover {
  /** What moves: the element, or something that it has handed the drag to. */
  body: Placement;
  space?: Space;
  container: ResolvedContainer;
  limits: Limits = NO_LIMITS;
  grid?: Grid;
  /** Where the element and its dependents were before we first moved them. */
  home?: Marks;
  /** How far the latest move went. */
  lastStep = 0;
  #own: Placement;
  #dependents: Dependent[] = [];
  #startBox?: Box;
  #stopMotion?: () => void;
  /** Counts the times that a pending move was overtaken, say by a handler's `deinit()`. */
  #turn = 0;
  #inMoveHook = false;
  #hasComplained = false;
  readonly #stopDrag: () => void;
  readonly #element: HTMLElement;
  readonly #options: DragOptions;
  readonly #hooks: DragHooks;

  constructor(element: HTMLElement, options: DragOptions, hooks: DragHooks, stop: () => void) {
    this.#stopDrag = stop;
    this.#element = element;
    this.#options = options;
    this.#hooks = hooks;
    this.body = this.#own = placementOf(element);
  }

  get offset(): Point {
    return this.body.offset;
  }

  get moving(): boolean {
    return !!this.#stopMotion;
  }

  /** Gets ready for a series of moves, and marks where they begin. */
  begin(): Marks {
    const { render } = this.#options;
    if (render && this.#own instanceof Rendered) {
      this.#own.render = render;
    } else if (this.body === this.#own) {
      this.#own.release();
      this.body = this.#own = render
        ? new Rendered(this.#element, render)
        : placementOf(this.#element);
    }
    this.#startBox = pageBox(this.#element);
    this.#hasComplained = false;
    const marks: Marks = [
      this.#own.mark(),
      ...dependentsOf(this.#element, this.#options).map((each) => each.mark()),
    ];
    this.home ??= marks;
    return marks;
  }

  /** Holds the body and measures everything that a move needs. Gives nothing while it is hidden. */
  measure(): Space | undefined {
    const { body } = this;
    const options = this.#options;
    const { axis, grid, padding = 0 } = options;
    this.container = attempt(() => resolveContainer(this.#element, options.containment));
    body.hold(options.positioning);
    const matrix = body.measure();
    this.space = matrix && new Space(body, matrix, !!(this.container || grid));
    if (!this.space) return;
    const limits = measureLimits(this.container, padding, body.element, this.space);
    this.limits = axis ? limitsAlong(axis, body.offset, limits) : limits;
    this.grid = grid ? measureGrid(grid, this.#element, body.element, this.space) : undefined;
    const dependents = dependentsOf(this.#element, options);
    for (const { placement } of this.#dependents)
      if (!dependents.includes(placement)) placement.release();
    this.#dependents = holdDependents(dependents, this.space.matrix, options);
    return this.space;
  }

  /** Hands the drag to another element, or back. That one takes the place of the present body. */
  carry(element: HTMLElement): void {
    const from = this.body;
    if (element === from.element) return;
    const { corner } = pageBox(from.element);
    const isBack = element === this.#element;
    const wasSeen = from.element.isConnected;
    from.release();
    this.body = isBack ? this.#own : new Placement(element);
    const offset = this.measure()?.offsetAt(corner);
    if (!offset || !wasSeen) return;
    this.body.write(isBack ? lockAxis(offset, this.#options.axis, this.offset) : offset);
    if (isBack) return;
    this.body.rename(from.offset);
    this.measure();
  }

  constrain(offset: Point, overshoot: number): Point {
    const { axis } = this.#options;
    const onLine = lockAxis(offset, axis, this.offset);
    if (!this.container && !this.grid) return onLine;
    return lockAxis(constrain(onLine, this.limits, this.grid, overshoot), axis, onLine);
  }

  /** Takes a constrained offset the rest of the way. */
  propose(constrained: Point, thrown: boolean): void {
    const { space } = this;
    if (!space) return;
    const hooks = this.#hooks;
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
    reportError(
      new TypeError(
        `Tugkit draggable: newPoint cannot be ${describe(point)}; it takes finite {left, top}`,
      ),
    );
  }

  /** Writes an offset as it is. The body must have been measured. */
  place(offset: Point): void {
    const step = subtract(offset, this.offset);
    this.lastStep = length(step);
    moveDependents(this.#dependents, step);
    this.body.write(offset);
    this.#placed();
  }

  #placed(): void {
    if (this.#hooks.placed) attempt(() => this.#hooks.placed?.());
  }

  restore(marks: Mark[]): void {
    this.halt();
    for (const mark of marks) mark.restore();
    this.#placed();
  }

  /** Plays a motion of offsets. It reads no layout on the way. */
  play(motion: Motion, thrown: boolean, isFree: boolean, onRest: () => void): void {
    this.halt();
    for (const { placement } of this.#dependents) placement.stopLeader = this.#stopDrag;
    const stop = play(
      motion,
      (offset, isLast) => {
        // Past a wall, the motion is already what `overshoot` wants to show.
        const showsExcess = !isLast && this.#options.overshoot && !isInside(offset, this.limits);
        this.propose(isFree ? offset : this.constrain(offset, showsExcess ? 1 : 0), thrown);
        if (isLast && !isFree && this.#stopMotion === stop) landed.push(...this.#held());
      },
      () => {
        this.#stopMotion = undefined;
        Placement.commit(landed.splice(0));
        onRest();
      },
    );
    this.#stopMotion = stop;
  }

  /** Stops the motion, and any move that is on its way through a handler. */
  halt(): void {
    this.#turn++;
    this.#stopMotion?.();
    this.#stopMotion = undefined;
  }

  #held(): Placement[] {
    return [this.body, ...this.#dependents.map(({ placement }) => placement)];
  }

  /** Writes the position to where the page reads it, and lets go of everything held. */
  rest(): void {
    this.halt();
    for (const placement of this.#held()) placement.release();
  }

  /** Makes the element the body again, without moving it. */
  forgetBody(): void {
    this.body = this.#own;
  }
}

import type { Undo } from '../../../src/base/index.js';
import { pageScroller, scrollAlong } from '../../../src/dom/index.js';
import { type EdgeScroll, scrollAtEdges } from '../../../src/features/index.js';
import { AXES, type Box, type Point, perAxis } from '../../../src/geometry/index.js';
import { planGlide, play } from '../../../src/throw/index.js';
import { inset, NO_VIEW, visibleBounds } from './bounds.js';
import { excess, INDEX, rangeOf } from './numbers.js';
import type { EasingFunction, Sides } from './parameters.js';
import { type DraggableState, onlyAxis } from './state.js';

/** A `scrollSpeed` of 1 is 10 px in 1/60 s. */
const SPEED_UNIT = 0.6;

/** Scrolls the container after the target. */
export class Scrolling {
  view = NO_VIEW;
  #edges?: EdgeScroll;
  #stop?: Undo;
  readonly #draggable: DraggableState;

  constructor(draggable: DraggableState) {
    this.#draggable = draggable;
  }

  get #scroller(): HTMLElement {
    const { $container, useWin } = this.#draggable;
    return useWin ? pageScroller($container) : $container;
  }

  /** Brings `scroll` and `scrollBounds` up to date. */
  read(): void {
    const draggable = this.#draggable;
    draggable.scrollBounds = visibleBounds(draggable, this.view, -draggable.scrollThreshold);
  }

  /** Gets ready for a drag from `coords`. The speed grows over a further `scrollThreshold`. */
  begin(coords: Point, body: HTMLElement): void {
    const draggable = this.#draggable;
    const { canScroll, scrollSpeed, scrollThreshold } = draggable;
    this.end();
    if (!canScroll) return;
    this.#edges = scrollAtEdges(body, coords, {
      only: this.#scroller,
      view: () => this.#calmArea(),
      range: () => this.view,
      axis: onlyAxis(draggable),
      margin: 0,
      ramp: Math.abs(scrollThreshold),
      speed: scrollSpeed * SPEED_UNIT,
    });
  }

  /** One frame of a drag. Gives whether it has scrolled. */
  step(elapsed: number): boolean {
    const [x, y] = this.#draggable.coords;
    this.read();
    if (!this.#edges?.step({ x, y }, elapsed)) return false;
    this.stop();
    this.read();
    return true;
  }

  end(): void {
    this.#edges?.end();
    this.#edges = undefined;
  }

  /** The `coords` at which nothing scrolls. */
  #calmArea(): Box {
    const { scrollBounds, containerPadding } = this.#draggable;
    const outwards = containerPadding.map((side) => -side) as Sides;
    const [top, right, bottom, left] = inset(scrollBounds, outwards);
    return { corner: { x: left, y: top }, size: { x: right - left, y: bottom - top } };
  }

  /** Scrolls until the target's destination is `gap` inside `scrollBounds`. */
  reveal(duration: number, gap: number, ease: EasingFunction): void {
    this.read();
    const { contained, containerArray, destX, destY, disabled, scroll } = this.#draggable;
    if (!contained || containerArray) return;
    const from = { ...scroll };
    const to = perAxis((axis) => {
      const bounds = rangeOf(this.#draggable.scrollBounds, axis);
      const past = disabled[INDEX[axis]] ? 0 : excess(axis === 'x' ? destX : destY, bounds);
      return from[axis] + Math.round((past + Math.sign(past) * gap) / this.view.pixel[axis]);
    });
    if (to.x === from.x && to.y === from.y) return;
    this.stop();
    if (duration > 0)
      this.#stop = play(planGlide({ from, to, ease, duration }), (at) => this.#scrollTo(at));
    else this.#scrollTo(to);
  }

  stop(): void {
    this.#stop?.();
  }

  #scrollTo(to: Point): void {
    for (const axis of AXES) scrollAlong(this.#scroller, axis, to[axis]);
    this.read();
  }
}

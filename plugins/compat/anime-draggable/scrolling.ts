import { isElement, type Undo } from '../../../src/base/index.js';
import { scrollRange } from '../../../src/dom/index.js';
import { clamp, length, type Point, perAxis } from '../../../src/geometry/index.js';
import { planGlide, play } from '../../../src/throw/index.js';
import { inset, NO_VIEW, type View, visibleBounds } from './bounds.js';
import type { Draggable } from './draggable.js';
import { excess, INDEX, rangeOf } from './numbers.js';
import type { EasingFunction, Sides } from './parameters.js';

/** A `scrollSpeed` of 1 is 10 px in 1/60 s. */
const SPEED_UNIT = 0.6;

/** Scrolls the container after the target. */
export class Scrolling {
  view: View = NO_VIEW;
  #stop?: Undo;
  readonly #draggable: Draggable;

  constructor(draggable: Draggable) {
    this.#draggable = draggable;
  }

  /** Brings `scroll` and `scrollBounds` up to date. */
  read(): void {
    const draggable = this.#draggable;
    draggable.scrollBounds = visibleBounds(draggable, this.view, -draggable.scrollThreshold);
  }

  /** One frame of a drag. The speed grows over a further `scrollThreshold` past the bounds. */
  step(elapsed: number): boolean {
    this.read();
    const { canScroll, coords, disabled, scroll, scrollSpeed, scrollThreshold } = this.#draggable;
    const { scrollBounds, containerPadding } = this.#draggable;
    if (!canScroll) return false;
    const bounds = inset(scrollBounds, containerPadding.map((side) => -side) as Sides);
    const step = perAxis((axis) => {
      const past = excess(coords[INDEX[axis]], rangeOf(bounds, axis));
      if (disabled[INDEX[axis]] || !past) return 0;
      const depth = clamp(past / Math.abs(scrollThreshold), -1, 1);
      const wanted = Math.round(depth * scrollSpeed * SPEED_UNIT * Math.min(elapsed, 100));
      // The dragged target widens the range itself, and following that would never end.
      const { min, max } = this.view;
      const room = (wanted < 0 ? min : max)[axis] - scroll[axis];
      return room * wanted > 0 ? clamp(wanted, -Math.abs(room), Math.abs(room)) : 0;
    });
    if (!length(step)) return false;
    this.stop();
    this.#scrollTo(perAxis((axis) => scroll[axis] + step[axis]));
    return true;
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

  #scrollTo({ x, y }: Point): void {
    this.#draggable.$scrollContainer.scroll({ left: x, top: y, behavior: 'instant' });
    this.read();
  }
}

/** A pane within this many pixels of its end counts as being there. */
const END_SLACK = 3;

/** Whether a finger that moves down by `way` is scrolling a pane inside the trigger. */
export function scrollsInside(path: EventTarget[], trigger: Element, way: number): boolean {
  const pane = path
    .slice(0, path.indexOf(trigger))
    .filter(isElement)
    .find((element) => scrollRange(element).y > 0);
  if (!pane) return false;
  return (way > 0 ? pane.scrollTop : scrollRange(pane).y - pane.scrollTop) > END_SLACK;
}

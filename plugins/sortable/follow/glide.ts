import type { Undo } from '../../../src/base/index.js';
import { hasBox, impose, layoutSize, pageBox } from '../../../src/dom/index.js';
import type { Drag, Space } from '../../../src/drag/index.js';
import {
  add,
  centreOf,
  clamp,
  near,
  type Point,
  scale,
  subtract,
} from '../../../src/geometry/index.js';
import type { Motion } from '../../../src/throw/index.js';
import { isRightToLeft } from '../list/index.js';
import { DURATION } from '../preview/index.js';
import { GRACE, type Trail } from './trail.js';

export const easeOut = (progress: number): number => 1 - (1 - progress) ** 3;

/** The offset that puts the ghost on the middle of an element. */
export const offsetOn = (element: HTMLElement, space: Space): Point =>
  space.offsetAt(subtract(centreOf(pageBox(element)), scale(space.home.size, 0.5)));

/** The same, but a ghost of another size, as in a tree, goes to the corner where the item's text starts. */
export function offsetOnRow(item: HTMLElement, ghost: HTMLElement, space: Space): Point {
  const { x, y } = scale(subtract(layoutSize(ghost), layoutSize(item)), 0.5);
  return add(offsetOn(item, space), { x: isRightToLeft(item) ? -x : x, y });
}

/** The ghost's last way, to the item, which stays blank until then. It waits for a page that renders. */
export class Glide implements Motion {
  readonly duration: number;
  #show?: Undo;
  #at: Point;
  #leg?: { start: number; from: Point; to: Point };
  readonly #drag: Drag;
  readonly #trail: Trail;

  constructor(drag: Drag, trail: Trail) {
    this.#drag = drag;
    this.#trail = trail;
    this.#at = drag.offset;
    this.duration = DURATION + (trail.isWaiting ? GRACE : 0);
    trail.onChange = () => this.#hideItem();
    this.#hideItem();
  }

  #hideItem(): void {
    const { item } = this.#trail;
    this.#show?.();
    this.#show = item && impose(item, { opacity: 0 });
  }

  at(elapsed: number): Point {
    const { item, isWaiting } = this.#trail;
    const known = this.#drag.space;
    const space = known?.hasScrolled() ? this.#drag.measure() : known;
    if (isWaiting || !space || !item || !hasBox(item)) return this.#at;
    const to = offsetOnRow(item, this.#drag.body, space);
    // A frame's worth of the way is due at once.
    if (!this.#leg || !near(to, this.#leg.to, 1))
      this.#leg = { start: Math.max(0, elapsed - 16), from: this.#at, to };
    const { start, from } = this.#leg;
    const progress = clamp((elapsed - start) / Math.min(DURATION, this.duration - start), 0, 1);
    this.#at = add(from, scale(subtract(to, from), easeOut(progress)));
    return this.#at;
  }

  end(): void {
    this.#show?.();
  }
}

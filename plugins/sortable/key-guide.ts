import { isElement } from '../../src/base/index.js';
import { giveFocus, nameOf, pageBox, reveal } from '../../src/dom/index.js';
import { centreOf, near, type Point, toPagePoint } from '../../src/geometry/index.js';
import { hasFocus } from '../../src/items/index.js';
import { onFrame } from '../../src/throw/index.js';
import { emit } from './events.js';
import { stopsToward } from './key-stops.js';
import { listOf, type Place } from './list.js';
import { say, sayOutcome } from './say.js';
import { type Guide, offsetOn, type Sort } from './sort.js';

/** Takes a lifted item where the arrow keys say, and tells a screen reader. */
export class KeyGuide implements Guide {
  readonly #sort: Sort;
  #origin?: Place;

  constructor(sort: Sort) {
    this.#sort = sort;
  }

  lift(event: Event): void {
    const sort = this.#sort;
    sort.drag.start({ event, abort: onFrame(() => this.frame()) });
    if (!sort.isHeld) return;
    this.#origin = { list: sort.from, index: sort.preview.index };
    say(sort.from, ['lifted', 'help'], sort.item, sort.preview);
  }

  /** The ghost is fixed, so it has to be kept on what it points out. */
  frame(): void {
    if (!this.#sort.check()) return;
    const { drag, zone, preview } = this.#sort;
    const shown = zone ?? preview.gap;
    if (near(centreOf(pageBox(shown)), centreOf(pageBox(drag.body)), 0.5)) return;
    const space = drag.measure();
    if (space) drag.place(offsetOn(shown, space));
  }

  step(arrow: Point): void {
    const sort = this.#sort;
    const { from, item } = sort;
    const { axis } = from.options;
    if (!sort.check() || (axis && !arrow[axis])) return;
    sort.forgetRefusal();
    for (const stop of stopsToward(sort, arrow)) {
      const isPlace = !isElement(stop);
      const holder = isPlace ? (stop.list.items()[stop.index] ?? stop.list.element) : stop;
      const newPoint = toPagePoint(pageBox(holder).corner);
      if (!emit(item, 'sortablemove', { newPoint }) || !sort.check()) return;
      // A place that the page refuses is passed over.
      if (isPlace && !sort.offer(stop)) {
        if (sort.isHeld) continue;
        return;
      }
      sort.hover(isPlace ? undefined : stop);
      reveal(isPlace ? sort.preview.gap : stop);
      this.frame();
      say(from, [isPlace ? 'moved' : 'over'], item, sort.preview, isPlace ? '' : nameOf(stop));
      return;
    }
  }

  ended(landed: HTMLElement, zone?: string): void {
    const { from, item } = this.#sort;
    const origin = this.#origin;
    if (!origin || from.isGone) return;
    if (landed !== item || hasFocus(item)) {
      listOf(landed)?.makeStop?.(landed);
      giveFocus(landed);
      reveal(landed);
    }
    if (zone === undefined) sayOutcome(landed, origin);
    else say(from, ['dropped'], item, origin, zone);
  }
}

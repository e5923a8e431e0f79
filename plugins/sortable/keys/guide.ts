import { isElement, listen, type Undo } from '../../../src/base/index.js';
import { giveFocus, nameOf, pageBox, reveal } from '../../../src/dom/index.js';
import { centreOf, near, type Point, toPagePoint } from '../../../src/geometry/index.js';
import { hasFocus } from '../../../src/items/index.js';
import { onFrame } from '../../../src/throw/index.js';
import { emit } from '../events.js';
import { offsetOn, type Trail } from '../follow/index.js';
import { focusedNear, listOf, type Place } from '../list/index.js';
import type { Guide, Sort } from '../sort/index.js';
import { say } from '../speech/index.js';
import { stopsToward } from './stops.js';

/** Takes a lifted item where the arrow keys say, and tells a screen reader. */
export class KeyGuide implements Guide {
  #origin?: Place;
  readonly #sort: Sort;

  constructor(sort: Sort) {
    this.#sort = sort;
  }

  lift(event: Event): void {
    const sort = this.#sort;
    sort.drag.start({ event, abort: onFrame(() => this.frame()) });
    if (!sort.isHeld) return;
    this.#origin = sort.placing.previews.place;
    say(sort.cargo, ['lifted', 'help'], this.#origin);
  }

  lifted(): Undo {
    const { drag, from } = this.#sort;
    return listen(from.element.ownerDocument, 'pointerdown', () => drag.cancel(), true);
  }

  /** A render that replaces the item, drops the focus on the body, or leaves it on another item. */
  changed(): void {
    const { item, from } = this.#sort.cargo;
    const active = focusedNear(item);
    if (active && active !== item.ownerDocument.body && !from.holderOf(active)) return;
    from.stop?.focus(item);
  }

  /** The ghost is fixed, so it has to be kept on what it points out. */
  frame(): void {
    if (!this.#sort.check()) return;
    const { drag, placing } = this.#sort;
    const shown = placing.zone ?? placing.previews.active.gap;
    if (near(centreOf(pageBox(shown)), centreOf(pageBox(drag.body)), 0.5)) return;
    const space = drag.measure();
    if (space) drag.place(offsetOn(shown, space));
  }

  step(arrow: Point): void {
    const sort = this.#sort;
    const { from, cargo, placing } = sort;
    const { axis, tree } = from.options;
    // In a tree, the keys across the axis choose the level.
    if (!sort.check() || (axis && !tree && !arrow[axis])) return;
    placing.forgetRefusal();
    sort.targets.forget();
    for (const stop of stopsToward(sort, arrow)) {
      const isPlace = !isElement(stop);
      const holder = isPlace
        ? (stop.list.items()[stop.index] ?? stop.list.parent ?? stop.list.element)
        : stop;
      const newPoint = toPagePoint(pageBox(holder).corner);
      if (!emit(cargo.item, 'sortablemove', { newPoint, items: [...cargo.items] }) || !sort.check())
        return;
      // A place that the page refuses is passed over.
      const isRefused = isPlace && !placing.offer(stop);
      if (!sort.isHeld) return;
      if (isRefused) continue;
      placing.hover(isPlace ? undefined : stop);
      reveal(isPlace ? placing.previews.active.gap : stop);
      this.frame();
      say(cargo, [isPlace ? 'moved' : 'over'], placing.previews.place, isPlace ? '' : nameOf(stop));
      return;
    }
  }

  ended(trail: Trail, zone?: string): void {
    const { cargo, from } = this.#sort;
    const origin = this.#origin;
    if (!origin || from.isGone) return;
    const { item } = trail;
    if (item && (item !== cargo.item || hasFocus(item))) {
      listOf(item)?.root.stop?.moveTo(item);
      giveFocus(item);
      reveal(item);
    }
    if (zone === undefined) trail.speak();
    else say(cargo, ['dropped'], origin, zone);
  }
}

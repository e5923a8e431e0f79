import { listen, type Undo } from '../../../src/base/index.js';
import { ancestorsOf, pageBox, windowOf } from '../../../src/dom/index.js';
import { type Dragged, isOver, itemOf, type ZonePlace } from './dragged.js';
import { allZones, type Droppable } from './droppable.js';
import type { Cause } from './events.js';
import type { Query } from './host.js';
import { widgets } from './widget.js';

/** One drag among the zones of its scope. */
export class DropSession {
  /** The zones that take the dragged element. */
  #places = new Map<Droppable, ZonePlace>();
  /** Every zone that has had a place, and so may have classes to lose. */
  readonly #involved = new Set<Droppable>();
  readonly #over = new Set<Droppable>();
  /** For each zone, its greedy children that the drag is over. */
  readonly #shadows = new Map<Droppable, Set<Droppable>>();
  #hasScrolled = false;
  #isOpen = true;
  readonly #dragged: Dragged;
  readonly #item: Query;
  readonly #stopListening: Undo;

  constructor(dragged: Dragged) {
    this.#dragged = dragged;
    this.#item = itemOf(dragged);
    const onScroll = (): void => {
      this.#hasScrolled = true;
    };
    this.#stopListening = listen(windowOf(this.#item[0] as Element), 'scroll', onScroll, true);
  }

  #candidates(): Droppable[] {
    return allZones().filter(
      (zone) =>
        zone.options.scope === this.#dragged.options.scope &&
        zone.node.isConnected &&
        !this.#item[0]?.contains(zone.node) &&
        zone.accepts(this.#item) &&
        getComputedStyle(zone.node).display !== 'none',
    );
  }

  activate(cause: Cause): void {
    for (const zone of this.#candidates()) {
      if (!this.#isOpen || !zone.isAlive) continue;
      this.#involved.add(zone);
      zone.show('active', this, true);
      this.#tell(zone, 'activate', cause);
    }
    // Afterwards, since the active class may resize a zone.
    this.#measure([...this.#involved]);
  }

  /** Asks and measures all zones again. */
  refresh(): void {
    this.#measure(this.#candidates());
  }

  #measure(zones: Droppable[]): void {
    this.#hasScrolled = false;
    this.#places = new Map(zones.map((zone) => [zone, { box: pageBox(zone.node) }]));
    for (const zone of zones) this.#involved.add(zone);
  }

  #isOver(zone: Droppable, cause: Cause): boolean {
    const place = this.#places.get(zone);
    return !!place && zone.isAlive && isOver(this.#dragged, zone, place, cause);
  }

  move(cause: Cause): void {
    if (this.#hasScrolled || this.#dragged.options.refreshPositions) this.refresh();
    for (const zone of this.#involved) {
      if (!this.#isOpen || this.#shadows.get(zone)?.size) continue;
      const isOverNow = !zone.options.disabled && this.#isOver(zone, cause);
      if (isOverNow === this.#over.has(zone)) continue;
      if (isOverNow) this.#enter(zone, cause);
      else this.#leave(zone, cause);
    }
  }

  #enter(zone: Droppable, cause: Cause): void {
    const parent = zone.options.greedy && this.#parentOf(zone);
    if (parent) {
      const shadows = this.#shadows.get(parent) ?? new Set();
      this.#shadows.set(parent, shadows.add(zone));
      if (shadows.size === 1) this.#setOver(parent, false, cause);
    }
    this.#setOver(zone, true, cause);
  }

  #leave(zone: Droppable, cause: Cause): void {
    this.#setOver(zone, false, cause);
    for (const [parent, shadows] of this.#shadows)
      if (shadows.delete(zone) && !shadows.size) this.#setOver(parent, true, cause);
  }

  #parentOf({ node, options }: Droppable): Droppable | undefined {
    return ancestorsOf(node)
      .map((ancestor) => widgets.droppable.get(ancestor) as Droppable | undefined)
      .find((zone) => zone?.options.scope === options.scope);
  }

  #setOver(zone: Droppable, isOverNow: boolean, cause: Cause): void {
    // A handler may have ended the drag.
    if (!this.#isOpen || !this.#involved.has(zone)) return;
    if (isOverNow) this.#over.add(zone);
    else this.#over.delete(zone);
    const listens = zone.isAlive && zone.accepts(this.#item);
    zone.show('hover', this, isOverNow && listens);
    if (listens) this.#tell(zone, isOverNow ? 'over' : 'out', cause);
  }

  #tell(zone: Droppable, name: string, cause: Cause): void {
    const { helper, position, positionAbs: offset } = this.#dragged;
    zone.trigger(name, cause, { draggable: this.#item, helper, position, offset });
  }

  /** Gives the last zone that took the element. */
  drop(cause: Cause): Query | false {
    this.refresh();
    // Decided first, since a handler may move or remove the other zones.
    const hits = [...this.#places.keys()].filter((zone) => this.#isOver(zone, cause));
    const greedy = hits.filter(({ options }) => options.greedy);
    const isShadowed = (zone: Droppable): boolean =>
      greedy.some((child) => child !== zone && zone.node.contains(child.node));
    const takers = hits.filter((zone) => !isShadowed(zone));
    return this.#close(takers, cause);
  }

  /** For a cancelled drag. */
  abandon(cause: Cause): void {
    for (const zone of [...this.#over]) this.#setOver(zone, false, cause);
    this.#close([], cause);
  }

  #close(takers: Droppable[], cause: Cause): Query | false {
    let dropped: Query | false = false;
    this.#isOpen = false;
    this.#stopListening();
    for (const zone of this.#involved) {
      zone.show('active', this, false);
      zone.show('hover', this, false);
      if (!zone.isAlive) continue;
      if (takers.includes(zone) && zone.accepts(this.#item)) {
        this.#tell(zone, 'drop', cause);
        dropped = zone.element;
      }
      if (zone.accepts(this.#item)) this.#tell(zone, 'deactivate', cause);
    }
    return dropped;
  }
}

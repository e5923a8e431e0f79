import { attempt, listen, type Undo } from '../../../src/base/index.js';
import { ancestorsOf, isWithin, windowOf } from '../../../src/dom/index.js';
import type { Cause } from './events.js';
import type { Query } from './host.js';
import type { Dragged } from './instance.js';
import { isOver, measureZone, type ZonePlace } from './intersect.js';
import { coresOn } from './widget.js';
import { allZones, type Step, Zone } from './zone.js';

const itemOf = (dragged: Dragged): Query => dragged.currentItem ?? dragged.element;

/** One drag among the zones of its scope. */
export class DropSession {
  /** The zones that take the dragged element. */
  #places = new Map<Zone, ZonePlace>();
  /** Every zone that has had a place, and so may have classes to lose. */
  readonly #involved = new Set<Zone>();
  readonly #over = new Set<Zone>();
  /** For each zone, its greedy children that the drag is over. */
  readonly #shadows = new Map<Zone, Set<Zone>>();
  #hasScrolled = false;
  #isOpen = false;
  /** Whose `ui` the zones get: the drag's own, until a sortable takes its helper in. */
  speaker: Dragged;
  readonly #dragged: Dragged;
  readonly #item: Query;
  #stopListening?: Undo;

  constructor(dragged: Dragged) {
    this.#dragged = this.speaker = dragged;
    this.#item = itemOf(dragged);
    this.open();
  }

  /** Also after a drop: a connected sortable drops its item as it lets go, and the drag goes on. */
  open(): void {
    if (this.#isOpen) return;
    this.#isOpen = true;
    this.#over.clear();
    this.#shadows.clear();
    const onScroll = (): void => {
      this.#hasScrolled = true;
    };
    this.#stopListening = listen(windowOf(this.#item[0] as Element), 'scroll', onScroll, true);
  }

  #candidates(): Zone[] {
    const willing = allZones().filter(
      (zone) =>
        zone.options.scope === this.#dragged.options.scope &&
        zone.node.isConnected &&
        !isWithin(zone.node, this.#item[0] as Element) &&
        zone.accepts(this.#item),
    );
    for (const { widget, node } of willing)
      widget.visible = getComputedStyle(node).display !== 'none';
    return willing.filter(({ widget }) => widget.visible);
  }

  activate(cause: Cause): void {
    for (const zone of this.#candidates()) {
      if (!this.#isOpen || !zone.isAlive) continue;
      this.#involved.add(zone);
      this.#tell(zone, '_activate', cause);
    }
    // Afterwards, since the active class may resize a zone.
    this.#measure([...this.#involved]);
  }

  /** Asks and measures all zones again. */
  refresh(): void {
    this.#measure(this.#candidates());
  }

  #measure(zones: Zone[]): void {
    this.#hasScrolled = false;
    this.#places = new Map(zones.map((zone) => [zone, measureZone(zone)]));
    for (const zone of zones) this.#involved.add(zone);
  }

  #isOver(dragged: Dragged, zone: Zone, cause: Cause): boolean {
    const place = this.#places.get(zone);
    return !!place && zone.isAlive && isOver(dragged, zone, place, cause);
  }

  move(dragged: Dragged, cause: Cause): void {
    if (this.#hasScrolled || this.#dragged.options.refreshPositions) this.refresh();
    for (const zone of this.#involved) {
      if (!this.#isOpen || this.#shadows.get(zone)?.size) continue;
      const isOverNow = !zone.options.disabled && this.#isOver(dragged, zone, cause);
      if (isOverNow === this.#over.has(zone)) continue;
      if (isOverNow) this.#enter(zone, cause);
      else this.#leave(zone, cause);
    }
  }

  #enter(zone: Zone, cause: Cause): void {
    const parent = zone.options.greedy && this.#parentOf(zone);
    if (parent) {
      const shadows = this.#shadows.get(parent) ?? new Set();
      this.#shadows.set(parent, shadows.add(zone));
      if (shadows.size === 1) this.#setOver(parent, false, cause);
    }
    this.#setOver(zone, true, cause);
  }

  #leave(zone: Zone, cause: Cause): void {
    this.#setOver(zone, false, cause);
    for (const [parent, shadows] of this.#shadows)
      if (shadows.delete(zone) && !shadows.size) this.#setOver(parent, true, cause);
  }

  #parentOf({ node, options }: Zone): Zone | undefined {
    return ancestorsOf(node)
      .flatMap(coresOn)
      .find((core): core is Zone => core instanceof Zone && core.options.scope === options.scope);
  }

  #setOver(zone: Zone, isOverNow: boolean, cause: Cause): void {
    // A handler may have ended the drag.
    if (!this.#isOpen || !this.#involved.has(zone)) return;
    if (isOverNow) this.#over.add(zone);
    else this.#over.delete(zone);
    const listens = zone.isAlive && zone.accepts(itemOf(this.speaker));
    if (listens) this.#tell(zone, isOverNow ? '_over' : '_out', cause);
    else zone.show('hover', false, this);
  }

  #tell(zone: Zone, step: Step, cause: Cause): unknown {
    return attempt(() => zone.visit({ drag: this, speaker: this.speaker }, step, cause));
  }

  /** Gives the last zone that took the element. */
  drop(dragged: Dragged, cause: Cause): Query | false {
    if (!this.#isOpen) return false;
    this.refresh();
    // Decided first, since a handler may move or remove the other zones.
    const hits = [...this.#places.keys()].filter((zone) => this.#isOver(dragged, zone, cause));
    const greedy = hits.filter(({ options }) => options.greedy);
    const isShadowed = (zone: Zone): boolean =>
      greedy.some((child) => child !== zone && isWithin(child.node, zone.node));
    const takers = hits.filter((zone) => !isShadowed(zone));
    return this.#close(dragged, takers, cause);
  }

  /** For a cancelled drag. */
  abandon(cause: Cause): void {
    for (const zone of [...this.#over]) this.#setOver(zone, false, cause);
    this.#close(this.#dragged, [], cause);
  }

  #close(dragged: Dragged, takers: Zone[], cause: Cause): Query | false {
    let dropped: Query | false = false;
    this.#isOpen = false;
    this.#stopListening?.();
    for (const zone of this.#involved) {
      zone.show('active', false, this);
      zone.show('hover', false, this);
      if (!zone.isAlive) continue;
      if (takers.includes(zone) && zone.accepts(itemOf(this.speaker)))
        dropped = (this.#tell(zone, '_drop', cause) as Query | false) || dropped;
      if (zone.accepts(itemOf(dragged))) this.#tell(zone, '_deactivate', cause);
    }
    return dropped;
  }
}

import { listen, type Undo, undoAll } from '../../src/base/index.js';
import { pageBox, rootOf, windowOf } from '../../src/dom/index.js';
import type { Drag, Space } from '../../src/drag/index.js';
import { add, ORIGIN, type Point, subtract } from '../../src/geometry/index.js';
import { type DropSession, type Load, ZoneMap } from '../../src/zones/index.js';
import { allZones, type Zone } from './zone.js';

const sessions = new Set<Session>();

export const openSession = (drag: Drag, load?: Load): DropSession =>
  new Session(drag, load ?? { item: drag.element, items: [drag.element] });

/** Tells the drags in progress that a zone has come, gone or changed its options. */
export function zonesChanged(zone: Zone, exists: boolean): void {
  for (const session of sessions) session.reconsider(zone, exists);
}

/** One drag among the zones. */
class Session implements DropSession {
  readonly #active = new Set<Zone>();
  readonly #over = new Set<Zone>();
  /** What the latest look found, innermost first. */
  #found: Zone[] = [];
  /** How far the page has shifted the element since `space` was measured. */
  #drift?: { space: Space; by: Point };
  #isStale = true;
  #isDecided = false;
  /** From the element's corner to the pointer, so that a thrown element takes its pointer along. */
  #lead = ORIGIN;
  readonly #map = new ZoneMap<Zone>();
  readonly #drag: Drag;
  readonly #load: Load;
  readonly #undos: Undo[];

  constructor(drag: Drag, load: Load) {
    this.#drag = drag;
    this.#load = load;
    sessions.add(this);
    this.#noteLead();
    for (const zone of allZones.all()) this.reconsider(zone, true);
    const onShift = (): void => {
      this.#isStale = true;
      this.moved();
    };
    // Scrolling inside a shadow root does not reach the window.
    const roots = new Set([
      windowOf(drag.element),
      ...[...this.#active].map(({ element }) => rootOf(element)),
    ]);
    roots.delete(drag.element.ownerDocument);
    this.#undos = [...roots].map((root) => listen(root, 'scroll resize', onShift, true));
  }

  get hasZones(): boolean {
    return [...this.#active].some(({ element }) => element.isConnected);
  }

  get all(): HTMLElement[] {
    return [...this.#active].map(({ element }) => element);
  }

  get zone(): HTMLElement | undefined {
    return this.#found[0]?.element;
  }

  reconsider(zone: Zone, exists: boolean): void {
    const isActive = exists && this.#load.items.every((item) => zone.accepts(item));
    this.#isStale = true;
    if (isActive) {
      this.#active.add(zone);
    } else {
      this.#active.delete(zone);
      this.#setOver(zone, false);
    }
    zone.mark('activeClass', this, isActive);
  }

  check(): void {
    if (!this.#isStale) {
      this.#map.check();
      return;
    }
    this.#isStale = false;
    this.#map.measure([...this.#active]);
    const { state, gesture, body, offset, space, options } = this.#drag;
    // Under a pointer, the engine follows the page itself.
    const isFollowed = state === 'held' && gesture?.point;
    if (!space || isFollowed || options.render) return;
    const by = subtract(pageBox(body).corner, space.boxAt(offset).corner);
    this.#drift = { space, by };
  }

  moved(): void {
    if (!sessions.has(this) || this.#isDecided) return;
    const hits = this.#hits();
    this.#found = hits;
    for (const zone of this.#over) if (!hits.includes(zone)) this.#setOver(zone, false);
    // A handler may have ended the drag, or removed a zone.
    for (const zone of hits) this.#setOver(zone, this.#active.has(zone));
  }

  #noteLead(): void {
    const { gesture, pointer, offset, space } = this.#drag;
    if (gesture && space) this.#lead = subtract(pointer, space.boxAt(offset).corner);
  }

  #hits(): Zone[] {
    const { state, mayDrop, body, offset, space } = this.#drag;
    if (!mayDrop || !space || !this.#active.size) return [];
    if (this.#isStale) this.check();
    if (state === 'held') this.#noteLead();
    const { corner, size } = space.boxAt(offset);
    const box = {
      corner: space === this.#drift?.space ? add(corner, this.#drift.by) : corner,
      size,
    };
    const probe = {
      element: body,
      original: this.#load.item,
      box,
      pointer: add(box.corner, this.#lead),
      matrix: space.axes,
    };
    return this.#map.hits(probe);
  }

  #fields(): object {
    const { item, items } = this.#load;
    return { draggable: item, items: [...items] };
  }

  #setOver(zone: Zone, isOver: boolean): void {
    if (this.#over.has(zone) === isOver) return;
    if (isOver) this.#over.add(zone);
    else this.#over.delete(zone);
    zone.mark('hoverClass', this, isOver);
    zone.context.emit(isOver ? 'over' : 'out', this.#fields());
  }

  decide(): void {
    // The spot checks may have missed a change, and a drop must be right.
    this.#isStale = true;
    this.moved();
    this.#isDecided = true;
  }

  drop(): boolean {
    this.decide();
    const zones = this.#found.filter((zone) => this.#over.has(zone));
    for (const zone of zones) zone.mark('hoverClass', this, false);
    this.#over.clear();
    this.close();
    const fields = this.#fields();
    const refusals = zones.filter(
      ({ context }) => context.emit('drop', fields, true).defaultPrevented,
    );
    return zones.length > 0 && !refusals.length;
  }

  close(): void {
    sessions.delete(this);
    undoAll(this.#undos);
    for (const zone of this.#active) this.reconsider(zone, false);
  }
}

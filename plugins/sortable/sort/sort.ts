import { type Undo, undoAll } from '../../../src/base/index.js';
import { addClasses, hasBox, lineOf, nameOf, setStyle } from '../../../src/dom/index.js';
import {
  Drag,
  type DragHooks,
  type MoveProposal,
  type Release,
  type Steps,
} from '../../../src/drag/index.js';
import { autoScroll, containment, ghost, looks } from '../../../src/features/index.js';
import type { PagePoint } from '../../../src/geometry/index.js';
import { type DropSession, dropLink } from '../../../src/zones/index.js';
import { emit } from '../events.js';
import { Glide, offsetOnRow, type Trail } from '../follow/index.js';
import { Cargo, type List } from '../list/index.js';
import { finishReturns } from '../preview/index.js';
import { Badge } from '../together/index.js';
import { land, type Origin, placeOfFirst } from './land.js';
import { Placing } from './placing.js';
import { settingsFor } from './settings.js';
import { Targets } from './targets.js';

/** What chooses the places of one sort: a pointer, or keys. */
export interface Guide {
  /** The ghost is there, and has not moved yet. Gives what the end of the holding undoes. */
  lifted?(): Undo;
  /** Before the page's handlers hear of a pointer's move. */
  proposed?(corner: PagePoint): void;
  /** The ghost has moved. */
  placed?(): void;
  frame(): void;
  /** A list has come, gone or changed its options, or a render has replaced the item. */
  changed(): void;
  /** `zone` has taken the items, if there is one. */
  ended?(trail: Trail, zone?: string): void;
}

/** There is one at a time, since two would fight over the gaps. */
export let current: Sort | undefined;

/** One cargo's way from its lifting to its landing. The engine moves a ghost, and `placing` the gap. */
export class Sort implements DragHooks {
  readonly cargo: Cargo;
  readonly targets: Targets;
  readonly drag: Drag;
  readonly guide: Guide;
  /** From the lift on. */
  placing!: Placing;
  zones?: DropSession;
  #origin!: Origin;
  #badge?: Badge;
  #trail?: Trail;
  #glide?: Glide;
  readonly #undos: (Undo | undefined)[] = [];

  constructor(
    readonly from: List,
    item: HTMLElement,
    makeGuide: (sort: Sort) => Guide,
  ) {
    this.cargo = new Cargo(from, item);
    this.targets = new Targets(this.cargo);
    const own = (): Steps => ({ frame: () => this.guide.frame(), plan: () => this.#glide });
    const settings = settingsFor(this.cargo, () => this.landings);
    this.drag = new Drag(item, settings, this, [
      containment,
      looks,
      ghost,
      autoScroll,
      own,
    ]) as Drag;
    this.guide = makeGuide(this);
  }

  get isHeld(): boolean {
    return this.drag.state === 'held';
  }

  /** The lists and droppables that would take the cargo. */
  get landings(): HTMLElement[] {
    return this.targets.landings(() => this.zones?.all ?? []);
  }

  /** Goes on with the items that a render has left. Without the lifted one, or its list, the sort is cancelled. */
  #isIntact(): boolean {
    const { cargo } = this;
    const { items } = cargo;
    if (this.isHeld && !(this.from.isOn && cargo.renew())) this.drag.cancel();
    if (this.isHeld && items !== cargo.items && this.placing) {
      this.placing.renew();
      this.#badge?.update(cargo.items.length);
      this.guide.changed();
    }
    return this.isHeld;
  }

  /** Catches up with what the page has done to the lists. Gives whether the sort goes on. */
  check(): boolean {
    if (!this.#isIntact() || !this.placing) return false;
    this.placing.refresh();
    return true;
  }

  /** A list has been set up, turned off, or given other options. */
  listChanged(list: List): void {
    this.targets.forget();
    if (this.check()) this.guide.changed();
    if (list === this.from && !list.isOn) makeWay();
  }

  // The engine's hooks.

  admits(): boolean {
    return makeWay();
  }

  start(): boolean {
    const { from, cargo } = this;
    const { item } = cargo;
    if (!makeWay() || !from.isOn || !from.holderOf(item)) return false;
    cargo.gather();
    this.#origin = { place: placeOfFirst(cargo) ?? cargo.home, ancestors: lineOf(from.element) };
    current = this;
    if (!emit(item, 'sortablestart', { items: [...cargo.items] })) {
      current = undefined;
      return false;
    }
    cargo.fold(false);
    // The item wears the class only until the ghost has taken its looks, since it becomes the gap.
    const { dragClass } = from.options;
    if (dragClass)
      this.#undos.push(
        setStyle(item, { transition: 'none' }, 'important'),
        () => hasBox(item),
        addClasses(item, dragClass),
      );
    return true;
  }

  lifted(): void {
    const { cargo, drag } = this;
    undoAll(this.#undos);
    if (!this.#isIntact()) return;
    const isCopy = drag.body !== drag.element && typeof this.from.options.ghost !== 'function';
    if (isCopy && cargo.items.length > 1) this.#badge = new Badge(drag.body);
    this.#badge?.update(cargo.items.length);
    this.#undos.push(this.guide.lifted?.());
    this.placing = new Placing(cargo, () => this.#isIntact());
    this.zones = dropLink.open?.(drag, cargo);
    this.targets.forget();
  }

  move({ newPoint }: MoveProposal): PagePoint | false {
    if (!this.#isIntact()) return newPoint;
    const { cargo } = this;
    this.zones ??= dropLink.open?.(this.drag, cargo);
    this.zones?.check();
    this.guide.proposed?.(newPoint);
    return (
      emit(cargo.item, 'sortablemove', { newPoint, items: [...cargo.items] })?.newPoint ?? false
    );
  }

  placed(): void {
    this.#badge?.update(this.cargo.items.length);
    if (this.isHeld) this.zones?.moved();
    if (this.placing && this.check()) this.guide.placed?.();
  }

  end({ cancelled }: Release): void {
    const { from, cargo, drag, zones } = this;
    const placing = this.placing as Placing | undefined;
    const { items } = cargo;
    // The lists are about to get their sizes back, which moves the zones after them.
    if (!cancelled) zones?.decide();
    const isDrop = cargo.renew() && !cancelled;
    if (isDrop && items !== cargo.items) placing?.renew();
    const ending = isDrop ? (placing?.ending ?? 'stay') : 'cancel';
    undoAll(this.#undos);
    placing?.previews.end(from.isOn && /stay|cancel/.test(`${ending}`));
    cargo.unfold();
    // Asked before the drop's handlers put the item, and its text, into the zone.
    const zoneName = placing?.zone && nameOf(placing.zone);
    const trail = land(cargo, this.#origin, ending);
    this.#trail = trail;
    const isTaken = isDrop && zones?.drop();
    zones?.close();
    this.guide.ended?.(trail, isTaken ? zoneName : undefined);
    const { item } = trail;
    if (!from.options.animate || !from.isOn || !item || !hasBox(item) || drag.body === drag.element)
      return;
    this.#glide = new Glide(drag, trail);
    // The engine asks for a motion only after a release.
    if (cancelled) drag.moveTo((space) => offsetOnRow(item, drag.body, space), true);
  }

  settle(): void {
    this.#glide?.end();
    this.#badge?.remove();
    this.#trail?.release();
    if (current === this) current = undefined;
  }
}

/** Cuts short the last sort's final glide. Gives `false` while its item is still held. */
export function makeWay(): boolean {
  if (current && /flying|settling/.test(current.drag.state)) current.drag.stop();
  if (!current) finishReturns();
  return !current;
}

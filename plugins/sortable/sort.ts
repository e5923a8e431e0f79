import { type Undo, undoAll } from '../../src/base/index.js';
import { addClasses, hasBox, isWithin, nameOf, pageBox, setStyle } from '../../src/dom/index.js';
import {
  Drag,
  type DragHooks,
  type MoveProposal,
  type Release,
  type Space,
} from '../../src/drag/index.js';
import { autoScroll, containment, ghost, looks } from '../../src/features/index.js';
import { centreOf, type PagePoint, type Point, scale, subtract } from '../../src/geometry/index.js';
import { delayFor } from '../../src/input/index.js';
import { type DropSession, dropLink } from '../../src/zones/index.js';
import { emit } from './events.js';
import { land, mayGo } from './land.js';
import { type List, lists, type Place } from './list.js';
import { Preview } from './preview.js';
import { DURATION, finishReturns, hide } from './slides.js';

/** How long a finger rests on an item to lift it, in ms. */
const HOLD = 200;

/** What chooses the places of one sort: a pointer, or keys. */
export interface Guide {
  /** Before the page's handlers hear of a pointer's move. */
  proposed?(corner: PagePoint): void;
  /** The ghost has moved. */
  placed?(): void;
  frame(): void;
  /** `landed` stands for the item now. `zone` has taken it, if there is one. */
  ended?(landed: HTMLElement, zone?: string): void;
}

/** There is one at a time, since two would fight over the gaps. */
export let current: Sort | undefined;

/** The offset that puts the ghost on the middle of an element. */
export const offsetOn = (element: HTMLElement, space: Space): Point =>
  space.offsetAt(subtract(centreOf(pageBox(element)), scale(space.home.size, 0.5)));

/** One item's way from its lifting to its landing. The engine moves a ghost, and this the gap. */
export class Sort implements DragHooks {
  readonly drag: Drag;
  readonly guide: Guide;
  /** Of the list where the item would land. */
  preview!: Preview;
  zones?: DropSession;
  /** The droppable that would take the item instead. */
  zone?: HTMLElement;
  #initialIndex = 0;
  #refused?: Place;
  readonly #previews = new Map<List, Preview>();
  readonly #accepted = new Map<List, boolean>();
  readonly #undos: Undo[] = [];

  constructor(
    readonly from: List,
    readonly item: HTMLElement,
    makeGuide: (sort: Sort) => Guide,
  ) {
    const { options } = from;
    const settings = {
      axis: options.axis,
      containment: options.containment,
      threshold: options.threshold,
      dragCursor: options.dragCursor,
      ghost: true as const,
      leavesOriginal: true,
      duration: DURATION,
      // What scrolls inside an item is not meant, unless the item could land there.
      scroll: options.scroll && { targets: () => this.landings() },
      ease: (progress: number) => 1 - (1 - progress) ** 3,
      delay: ({ pointerType }: PointerEvent) =>
        delayFor(options.delay, pointerType) ??
        (pointerType === 'touch' && !options.handle ? HOLD : 0),
    };
    const watch = () => ({ frame: () => this.guide.frame() });
    this.drag = new Drag(item, settings, this, [
      containment,
      looks,
      ghost,
      autoScroll,
      watch,
    ]) as Drag;
    this.guide = makeGuide(this);
  }

  get isHeld(): boolean {
    return this.drag.state === 'held';
  }

  /** The lists that would take the item, its own among them. */
  targets(): List[] {
    const { from, item } = this;
    return lists.all().filter((list) => {
      if (list === from) return true;
      if (!list.isOn || !list.isLinkedTo(from, item)) return false;
      if (!this.#accepted.has(list)) this.#accepted.set(list, list.accepts(item));
      return this.#accepted.get(list);
    });
  }

  /** The elements of those, and of the droppables that would take it. */
  landings(): HTMLElement[] {
    return [...this.targets().map(({ element }) => element), ...(this.zones?.all ?? [])];
  }

  previewOf(list: List): Preview | undefined {
    const preview = this.#previews.get(list);
    preview?.refresh();
    return preview;
  }

  /** Moves the gap, unless the page refuses. Gives whether the gap is there now. */
  offer(place: Place): boolean {
    const isPlace = (other?: Place): boolean =>
      other?.list === place.list && other.index === place.index;
    const before = this.#previews.get(place.list)?.itemBefore(place.index);
    if (isPlace(this.preview)) this.#refused = undefined;
    else if (isPlace(this.#refused)) return false;
    else if (!mayGo(this.item, place, before)) this.#refused = place;
    else if (this.#isIntact()) this.#open(place);
    return this.isHeld && isPlace(this.preview);
  }

  /** Keys ask afresh at each press; a pointer only once it has been elsewhere. */
  forgetRefusal(): void {
    this.#refused = undefined;
  }

  #open({ list, index }: Place): void {
    const hasSwitched = list !== this.preview?.list;
    for (const [other, preview] of hasSwitched ? this.#previews : []) {
      // A list around the new one holds still, or the new one would slide from under the pointer.
      if (isWithin(list.element, other.element)) continue;
      if (other !== this.from) {
        preview.end(true);
        this.#previews.delete(other);
      } else if (other.options.copy) preview.open(preview.home);
      else preview.close();
    }
    this.preview = this.previewOf(list) ?? new Preview(list, this.item);
    this.#previews.set(list, this.preview);
    this.#refused = undefined;
    this.preview.open(Math.min(index, this.preview.slots.items.length - 1));
    if (hasSwitched) this.#dress();
  }

  /** Over a droppable the lists hold still, for the same reason. */
  hover(zone: HTMLElement | undefined): void {
    if (zone === this.zone) return;
    this.zone = zone;
    this.#dress();
  }

  #dress(): void {
    const { from } = this;
    for (const [list, preview] of this.#previews) {
      const classes = list.options.placeholderClass || from.options.placeholderClass;
      const isPalette = list === from && from.options.copy;
      preview.dress(preview === this.preview && !this.zone ? classes : isPalette);
    }
  }

  /** Cancels the sort if the page has taken the item or its list away. */
  #isIntact(): boolean {
    if (this.isHeld && !(this.from.isOn && this.from.has(this.item))) this.drag.cancel();
    return this.isHeld;
  }

  /** Catches up with what the page has done to the lists. Gives whether the sort goes on. */
  check(): boolean {
    if (!this.#isIntact() || !this.preview) return false;
    if (this.preview.takesItem) this.preview.refresh();
    else this.#open({ list: this.from, index: this.from.items().indexOf(this.item) });
    return true;
  }

  /** A list has been turned off. */
  lose(list: List): void {
    this.check();
    if (list === this.from) makeWay();
  }

  // The engine's hooks.

  admits(): boolean {
    return makeWay();
  }

  start(): boolean {
    const { from, item } = this;
    if (!makeWay() || !from.isOn || !from.has(item)) return false;
    this.#initialIndex = from.items().indexOf(item);
    current = this;
    if (!emit(item, 'sortablestart', {})) {
      current = undefined;
      return false;
    }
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
    undoAll(this.#undos);
    if (!this.#isIntact()) return;
    this.#open({ list: this.from, index: this.from.items().indexOf(this.item) });
    this.zones = dropLink.open?.(this.drag);
  }

  move({ newPoint }: MoveProposal): PagePoint | false {
    if (!this.isHeld) return newPoint;
    this.zones ??= dropLink.open?.(this.drag);
    this.zones?.check();
    this.guide.proposed?.(newPoint);
    return emit(this.item, 'sortablemove', { newPoint })?.newPoint ?? false;
  }

  placed(): void {
    if (this.isHeld) this.zones?.moved();
    if (this.check()) this.guide.placed?.();
  }

  end({ cancelled }: Release): void {
    const { from, item, drag, preview, zones, zone } = this;
    const isThere = from.has(item);
    const isDrop = !cancelled && isThere;
    const lands = isDrop && !zone && preview?.takesItem;
    if (lands) preview.refresh();
    undoAll(this.#undos);
    for (const each of this.#previews.values()) each.end(from.isOn && !lands);
    // Asked before the drop's handlers put the item, and its text, into the zone.
    const zoneName = zone && nameOf(zone);
    const origin = { list: from, index: isThere ? from.items().indexOf(item) : this.#initialIndex };
    const to = lands ? { list: preview.list, index: preview.index } : origin;
    const landed = land(item, origin, to, !isDrop);
    const isTaken = isDrop && zones?.drop();
    zones?.close();
    this.guide.ended?.(landed, isTaken ? zoneName : undefined);
    if (!from.options.animate || !from.isOn || !hasBox(landed) || drag.body === item) return;
    this.#undos.push(hide(landed));
    drag.moveTo((space) => offsetOn(landed, space), true);
  }

  settle(): void {
    undoAll(this.#undos);
    if (current === this) current = undefined;
  }
}

/** Cuts short the last sort's final glide. Gives `false` while its item is still held. */
export function makeWay(): boolean {
  if (current && /flying|settling/.test(current.drag.state)) current.drag.stop();
  if (!current) finishReturns();
  return !current;
}

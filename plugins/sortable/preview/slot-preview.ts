import { hasBox } from '../../../src/dom/index.js';
import type { Point } from '../../../src/geometry/index.js';
import type { Place } from '../list/index.js';
import { headingOf } from './arrows.js';
import { Preview, type Steps } from './preview.js';
import { finishReturns, type Shifts } from './slides.js';
import { Slots, type Stretch } from './slots.js';

/** A preview of a flat list, whose children slide from their slots. */
export abstract class SlotPreview extends Preview {
  /** Of the gap, among the elements of `slots`. */
  protected home = -1;
  #slots?: Slots;
  /** The part of the list that has been shown. */
  #shown?: Stretch;

  /** The place that an index of `slots` stands for. */
  protected abstract placeOf(index: number): Place | undefined;

  protected abstract shiftsFor(place: Place | undefined, stretch: Stretch): Shifts;

  protected get slots(): Slots {
    return this.#slots ?? this.readSlots();
  }

  /** `extra` is a gap that follows the items. */
  protected readSlots(extra: HTMLElement[] = []): Slots {
    this.slides.clear();
    finishReturns();
    const items = this.list.itemsBut(this.cargo.companions).concat(extra);
    this.home = items.indexOf(this.gap);
    this.#slots = new Slots(items, items[this.home] ?? items.find(hasBox) ?? this.list.element);
    return this.#slots;
  }

  protected override outline(): unknown[] {
    const { items } = this.slots;
    const ends = [items[0], items[this.home], items.at(-1)];
    return [
      super.outline(),
      ends.map((end) => [end?.offsetLeft, end?.offsetTop, end?.offsetHeight]),
    ];
  }

  protected show(place: Place | undefined, animates: boolean): void {
    this.#shown = this.slots.inView();
    const shifts = this.shiftsFor(place, this.#shown);
    this.slides.show(shifts, (element) => !animates || element === this.gap);
  }

  protected override keepUp(): void {
    if (this.slots.inView() !== this.#shown) this.open(this.place, false);
  }

  stepsToward(arrow: Point): Steps {
    const { isAlongFlow, indexes } = headingOf(this.slots, this.place?.index ?? this.home, arrow);
    return { isAlongFlow, places: indexes.flatMap((index) => this.placeOf(index) ?? []) };
  }
}

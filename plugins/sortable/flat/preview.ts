import { detach, hasBox, isWithin, pageBox } from '../../../src/dom/index.js';
import { add, centreOf, ORIGIN, type Point, subtract } from '../../../src/geometry/index.js';
import { endOf, indexAfter, type Place } from '../list/index.js';
import {
  type Aim,
  GapCopy,
  type Shifts,
  type Slot,
  SlotPreview,
  type Stretch,
} from '../preview/index.js';
import { predict } from './predict.js';

/**
 * The items slide aside for the gap. That is the lifted item itself in its own list, and in any
 * other a blank copy after the last item.
 */
export class FlatPreview extends SlotPreview {
  #copy?: GapCopy;
  /** How far the copy has moved the items, as in a centred dialog or a reversed flow. */
  #drift = ORIGIN;

  protected measure(place?: Place): Place | undefined {
    const others = (): HTMLElement[] => this.slots.items.filter((item) => item !== this.gap);
    const before = place ? others().slice(0, place.index) : [];
    if (this.isForGuest) this.#addGap();
    this.readSlots(this.isForGuest ? [this.gap] : []);
    return place && this.placeOf(indexAfter(before, others()));
  }

  #addGap(): void {
    const { list, cargo } = this;
    const isFirst = !this.#copy;
    this.#copy ??= new GapCopy(cargo);
    this.gap = this.#copy.element;
    this.#copy.removeStrays(list.element, false);
    const first = list.items().find(hasBox) ?? list.element;
    const [{ size }, { corner }] = [pageBox(list.element), pageBox(first)];
    this.#copy.put(list.element, endOf(list, cargo.from, this.gap));
    if (!isFirst) return;
    this.undos.push(() => detach(this.gap));
    this.growth = subtract(pageBox(list.element).size, size);
    this.#drift = subtract(pageBox(first).corner, corner);
  }

  protected placeOf(index: number): Place {
    const isPastHome = this.home >= 0 && index > this.home;
    return {
      list: this.list,
      index,
      after: this.slots.items[isPastHome ? index : index - 1] ?? null,
    };
  }

  protected shiftsFor(place: Place | undefined, stretch: Stretch): Shifts {
    const last = this.slots.items.length - 1;
    return predict(this.slots, this.home, Math.min(place?.index ?? last, last), stretch);
  }

  /** It goes by where the items are laid out, so no move of the gap can change the answer. */
  placeAt({ point: onPage, landings }: Aim): Place {
    // Until the gap is there, nothing tells of the page's edits.
    const isEntering = this.isForGuest && !this.#copy;
    const slots = isEntering ? this.readSlots() : this.slots;
    const point = slots.toOwn(add(onPage, this.#drift));
    const slot = slots.nearest(point, this.place?.index ?? Math.max(0, this.home));
    if (!slot) return this.place ?? this.placeOf(isEntering ? slots.items.length : this.home);
    if (isEntering) return this.placeOf(slot.index + Number(slots.isPast(point, slot)));
    const way = Math.sign(slot.index - this.home);
    return this.placeOf(this.#givesWay(slot, point, way, landings) ? slot.index : slot.index - way);
  }

  /** Whether the item at a point lets the gap pass, which comes at it in the direction `way`. */
  #givesWay(slot: Slot, point: Point, way: number, landings: HTMLElement[]): boolean {
    const { slots } = this;
    const { axis, sign } = slots.around(slot.index);
    const ahead = (to: Point, from: Point): number => (to[axis] - from[axis]) * sign * way;
    const gapSize = slots.at(this.home)?.size[axis] ?? 0;
    // A large item gives way once the gap can reach the pointer from the item's middle.
    let turn = slot.size[axis] > gapSize + 1 ? -gapSize / 2 : -Infinity;
    // What comes from another list goes before an item or after it, by the half that is pointed at.
    if (this.isForGuest) turn = -1;
    // One with a list or a zone in it waits until the pointer has had its chance to go in.
    for (const element of way ? landings.filter((each) => isWithin(each, slot.item)) : []) {
      const box = slots.boxOf(element);
      if (box.size.x || box.size.y)
        turn = ahead(centreOf(box), centreOf(slots.boxOf(slot.item))) + box.size[axis] / 2;
    }
    return ahead(point, slot.centre) >= turn;
  }
}

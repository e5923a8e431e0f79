import { type Undo, undoAll } from '../../../src/base/index.js';
import {
  ancestorsOf,
  detach,
  impose,
  isWithin,
  layoutSize,
  overflowOf,
  pageBox,
  probeMatrix,
} from '../../../src/dom/index.js';
import {
  apply,
  centreOf,
  IDENTITY,
  invert,
  near,
  type Point,
  subtract,
} from '../../../src/geometry/index.js';
import { gapFor } from '../copies.js';
import type { Place } from '../list/index.js';
import {
  type Aim,
  type Shifts,
  SLACK,
  SlotPreview,
  type Stretch,
  shiftOf,
  tryOut,
} from '../preview/index.js';

/** The shift that lays `element` on the slot of `target`, in another list. */
function shiftOnto(element: HTMLElement, target: HTMLElement): Point {
  const [from, to] = [element, target].map((each) => {
    const matrix = probeMatrix(each) ?? IDENTITY;
    return { matrix, centre: subtract(centreOf(pageBox(each)), apply(matrix, shiftOf(each))) };
  }) as [{ matrix: typeof IDENTITY; centre: Point }, { centre: Point }];
  return apply(invert(from.matrix), subtract(to.centre, from.centre));
}

/** The lifted item and the one that is pointed at show in each other's places. */
export class SwapPreview extends SlotPreview {
  readonly #mayLeave = new Map<HTMLElement, boolean>();
  /** Of the copies that stand in for the two. */
  readonly #copies: Undo[] = [];

  protected measure(place?: Place): Place | undefined {
    this.gap = this.cargo.item;
    const { items } = this.readSlots();
    if (!place) return;
    const index = place.swapped ? items.indexOf(place.swapped) : this.home;
    return this.placeOf(index < 0 ? Math.min(place.index, items.length - 1) : index);
  }

  protected placeOf(index: number): Place | undefined {
    const { list, home, cargo } = this;
    const { items } = this.slots;
    const swapped = items[index];
    if (!swapped || index === home) return swapped && { list, index };
    // It goes to the lifted item's list, which has its say too.
    if (this.isForGuest && !this.#mayLeave.has(swapped))
      this.#mayLeave.set(swapped, !isWithin(cargo.item, swapped) && cargo.from.accepts(swapped));
    if (this.#mayLeave.get(swapped) === false) return;
    const before = items[index - 1] ?? null;
    return { list, index, swapped, after: before === cargo.item ? swapped : before };
  }

  placeAt({ point, isOver }: Aim): Place | undefined {
    const { slots } = this;
    const slot =
      isOver && slots.nearest(slots.toOwn(point), this.place?.index ?? Math.max(0, this.home));
    return (slot && this.placeOf(slot.index)) || this.cargo.home;
  }

  protected shiftsFor(place: Place | undefined, { slots: shown }: Stretch): Shifts {
    const { slots, cargo } = this;
    const { item } = cargo;
    const other = place?.swapped;
    undoAll(this.#copies);
    this.gap = item;
    if (!other) return new Map();
    if (this.isForGuest) {
      this.gap = this.#visibleOn(item, other);
      const partner = this.#visibleOn(other, item);
      this.#copies.push(
        impose(other, partner === other ? { pointerEvents: 'none' } : { opacity: 0 }),
      );
      return new Map([
        [this.gap, shiftOnto(this.gap, other)],
        [partner, shiftOnto(partner, item)],
      ]);
    }
    const [own, target] = [slots.at(this.home), slots.at(place.index)];
    if (own && target && near(own.size, target.size, SLACK)) {
      return new Map([
        [item, subtract(target.centre, own.centre)],
        [other, subtract(own.centre, target.centre)],
      ]);
    }
    const order = slots.items.map((each) => (each === item ? other : each === other ? item : each));
    return tryOut(slots, order, [item, other], shown);
  }

  /** The element, or a copy beside `target` if a pane would cut it off on its way there. */
  #visibleOn(element: HTMLElement, target: HTMLElement): HTMLElement {
    const clips = (pane: HTMLElement): boolean =>
      !isWithin(target, pane) && overflowOf(pane).y !== 'visible';
    if (!ancestorsOf(element).some(clips)) return element;
    const [copy, complete] = gapFor(element);
    const { x, y } = layoutSize(target);
    impose(copy, {
      position: 'absolute',
      boxSizing: 'border-box',
      width: `${x}px`,
      height: `${y}px`,
    });
    target.parentNode?.insertBefore(copy, target);
    complete();
    this.#copies.push(() => detach(copy));
    return copy;
  }

  override end(slidesBack: boolean): void {
    undoAll(this.#copies);
    super.end(slidesBack);
  }
}

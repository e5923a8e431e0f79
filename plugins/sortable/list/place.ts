import { idOf } from '../../../src/items/index.js';
import type { PlaceFields } from '../events.js';
import type { List } from './list.js';

/** Where items are or would be. */
export interface Place {
  list: List;
  /** Of the first of them, once they are there. */
  index: number;
  /** The item before them, from a caller that knows it. That spares a search of the whole list. */
  after?: HTMLElement | null;
  /** The item that gives them its place, and takes theirs. */
  swapped?: HTMLElement;
}

export const isSamePlace = (a: Place | undefined, b: Place | undefined): boolean =>
  a?.list === b?.list && a?.index === b?.index && a?.swapped === b?.swapped;

export function describePlace(items: HTMLElement[], place: Place, from: List): PlaceFields {
  const { list, index, after = list.itemsBut(items)[index - 1] ?? null, swapped = null } = place;
  return {
    items: [...items],
    to: list.element,
    newIndex: index,
    after,
    ...(list.options.tree && { parent: list.parent, depth: list.depth }),
    ...(from.options.swap && { swapped }),
  };
}

/** The index in `items` after the last of `before` that is still there, as itself or by its id. */
export function indexAfter(before: HTMLElement[], items: HTMLElement[]): number {
  const indexes = new Map<unknown, number>();
  items.forEach((item, index) => {
    indexes.set(item, index + 1).set(idOf(item) || item, index + 1);
  });
  return before.map((item) => indexes.get(item) ?? indexes.get(idOf(item))).findLast(Boolean) ?? 0;
}

/** What has become of a place after a render, by the ids of the items around it. */
export function successorOf(
  place: Place,
  cargo: { items: HTMLElement[]; companions: HTMLElement[]; home: Place },
): Place {
  const { root, parent } = place.list;
  const present = (item?: HTMLElement | null): HTMLElement | undefined =>
    !item ? undefined : root.holderOf(item) ? item : root.withId(idOf(item))[0];
  const list = root.listUnder(present(parent));
  if (place.swapped) {
    const swapped = present(place.swapped);
    return swapped
      ? { list, index: list.itemsBut(cargo.companions).indexOf(swapped), swapped }
      : cargo.home;
  }
  const others = list.itemsBut(cargo.items);
  const index =
    others.indexOf(present(place.after) as HTMLElement) + 1 || Math.min(place.index, others.length);
  return { list, index, after: others[index - 1] ?? null };
}

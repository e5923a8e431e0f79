import { isWithin } from '../../../src/dom/index.js';
import { copyOf } from '../copies.js';
import {
  type Cargo,
  type Layouts,
  type List,
  listOf,
  type Place,
  type Plan,
  rearrange,
  withAt,
} from '../list/index.js';

/** What has become of a cargo. */
export interface Arrival {
  /** What stands for each of its items: itself, or a copy if it has left a palette. */
  items: HTMLElement[];
  hasMoved: boolean;
  /** Works once. */
  undo(): void;
}

/** A plan in which the `items` have left the lists that they are in. */
function without(items: HTMLElement[], holders: (List | undefined)[]): Plan {
  return new Map(
    [...new Set(holders)].flatMap((list) => (list ? [[list, list.itemsBut(items)] as const] : [])),
  );
}

function insert(plan: Plan, items: HTMLElement[], { list, index }: Place): void {
  plan.set(list, withAt(plan.get(list) ?? list.items(), items, index));
}

/** The page may have nested an item's old parent in it since, or made it too tall for its old level. */
function canReturn(item: HTMLElement, { list }: Place): boolean {
  const anchor = list.parent ?? list.element;
  return (
    !isWithin(anchor, item) &&
    (anchor.isConnected || !item.isConnected) &&
    (!list.parent || list.depth <= list.deepestFor([item]))
  );
}

/** Takes items back to their `origins`. One that the page has removed since stays removed. */
function takeBack(
  origins: Map<HTMLElement, Place | undefined>,
  near: List[],
  layouts: Layouts,
  removed: HTMLElement[],
): void {
  const holderOf = (item: HTMLElement): List | undefined =>
    near.find((list) => list.has(item)) ?? listOf(item);
  const returning = [...origins]
    .filter(
      ([item, origin]) =>
        (holderOf(item) || (removed.includes(item) && !item.parentNode)) &&
        (!origin || canReturn(item, origin)),
    )
    .sort(([, a], [, b]) => (a?.index ?? 0) - (b?.index ?? 0));
  const items = returning.map(([item]) => item);
  const plan = without(items, items.map(holderOf));
  for (const [item, origin] of returning) {
    // The page may have given a leaf a branch of its own by now.
    if (origin)
      insert(plan, [item], { ...origin, list: origin.list.listUnder(origin.list.parent) });
  }
  rearrange(plan, items, layouts);
}

/** Takes a cargo to a place, or without one, out of the page. */
export function bring(cargo: Cargo, to: Place | undefined): Arrival {
  const { from, home } = cargo;
  const copies =
    from.options.copy && to && to.list.root !== from ? cargo.items.map(copyOf) : undefined;
  const items = copies?.map(([copy]) => copy) ?? cargo.items;
  const other = to?.swapped;
  const movers = other ? [...items, other] : items;
  const holders = movers.map((item) => (item === other ? to?.list : from.holderOf(item)));
  const indexes = new Map(
    [...new Set(holders)].flatMap(
      (list) => list?.items().map((item, index) => [item, index] as const) ?? [],
    ),
  );
  const origins = new Map(
    movers.map((item, at) => {
      const list = holders[at];
      return [item, list && { list, index: indexes.get(item) as number }];
    }),
  );

  const plan = without(movers, holders);
  // Of two places in one list, the earlier is filled first.
  const isOtherFirst = !!to && home.index < to.index;
  if (other && isOtherFirst) insert(plan, [other], home);
  if (to) insert(plan, items, to);
  if (other && !isOtherFirst)
    insert(plan, [other], {
      ...home,
      index: home.index + (home.list === to?.list ? items.length - 1 : 0),
    });
  const layouts = rearrange(plan, movers);
  for (const [, complete] of copies ?? []) complete();

  let isUndone = !layouts.size;
  return {
    items,
    hasMoved: !isUndone,
    undo() {
      if (!isUndone) takeBack(origins, [...plan.keys()], layouts, to ? [] : items);
      isUndone = true;
    },
  };
}

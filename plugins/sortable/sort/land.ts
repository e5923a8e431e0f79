import { native } from '../../../src/base/index.js';
import { observe } from '../../../src/dom/index.js';
import { emit, type SortableEventFields } from '../events.js';
import { Trail } from '../follow/index.js';
import { arrangements, type Cargo, describePlace, type List, type Place } from '../list/index.js';
import { bring } from './bring.js';

/** Where a sort began. */
export interface Origin {
  /** Of the first of its items. */
  place: Place;
  /** What was around the list, nearest first. */
  ancestors: HTMLElement[];
}

/** Where a sort ends: in a place, where it began, there since it is cancelled, or out of the page. */
export type Ending = Place | 'stay' | 'cancel' | 'remove';

const NOWHERE = { to: null as unknown as HTMLElement, newIndex: -1, after: null };

/** Whether the page lets a cargo go to a place. */
export const mayGo = ({ item, items, from }: Cargo, place: Place): boolean =>
  !!emit(item, 'sortablechange', describePlace(items, place, from));

export function placeOfFirst({ from, items: [first] }: Cargo): Place | undefined {
  const list = first && from.holderOf(first);
  return list && { list, index: list.items().indexOf(first) };
}

/** Gives a function that tells whether the page has put the items in an order of its own since. */
function watchForRender(lists: List[]): () => boolean {
  const count = arrangements;
  const observers = lists.map(({ element }) => observe(element, { childList: true }, () => {}));
  return () => {
    const records = observers.flatMap((observer) => observer.takeRecords());
    for (const observer of observers) observer.disconnect();
    const removed = new Set(records.flatMap(({ removedNodes }) => [...removedNodes]));
    const isBack = (node: Node): boolean =>
      node.nodeType === 1 && lists.some((list) => list.has(node as Element));
    return count !== arrangements || [...removed].some(isBack);
  };
}

/** The list speaks for an item that has left the page, and what was around it for a list that has. */
function tellEnd(
  item: HTMLElement,
  fields: SortableEventFields['sortableend'],
  from: List,
  { ancestors }: Origin,
): boolean {
  const target =
    item.isConnected || native(from.element, 'contains').call(from.element, item)
      ? item
      : from.element;
  const survivor = target.isConnected
    ? undefined
    : ancestors.find(({ isConnected }) => isConnected);
  return [target, survivor]
    .map((each) => !each || emit(each, 'sortableend', fields))
    .every(Boolean);
}

/** Ends a sort, and tells the page. The trail follows the item once the handlers have had their say. */
export function land(cargo: Cargo, origin: Origin, ending: Ending): Trail {
  const { from } = cargo;
  const start = placeOfFirst(cargo) ?? origin.place;
  const to = typeof ending === 'object' ? ending : undefined;
  const roots = [...new Set([from, to?.list.root ?? from])];
  /** Each field tells of what has changed by the time that the result is called. */
  const editFields = (): (() => void) => {
    const edits = roots.map(({ field }) => field?.edit());
    return () => {
      for (const commit of edits) commit?.();
    };
  };
  let commit: (() => void) | undefined = editFields();
  const trail = new Trail(cargo, to?.list.root ?? from);
  const arrival = to || ending === 'remove' ? bring(cargo, to) : undefined;
  const items = arrival?.items ?? cargo.items;
  const item = items[cargo.items.indexOf(cargo.item)] as HTMLElement;
  trail.landed(items, !!arrival?.hasMoved);
  let isReverted = false;
  const revert = (): void => {
    const commitRevert = commit ? undefined : editFields();
    arrival?.undo();
    if (commit && !isReverted) trail.reverted(cargo.items);
    isReverted = true;
    commitRevert?.();
  };
  const fields = {
    ...(ending === 'remove'
      ? { ...NOWHERE, items: [...items] }
      : describePlace(items, { ...(to ?? start), after: undefined }, from)),
    from: start.list.element,
    initialIndex: start.index,
    cancelled: ending === 'cancel',
    revert,
  };
  const hasRendered = watchForRender([start.list, to?.list ?? start.list]);
  const isAllowed = tellEnd(item, fields, from, origin);
  // A page that has rendered its data in the handler has put everything where it wants it.
  const isRendered = hasRendered() && item === cargo.item;
  if (!isAllowed && !isRendered) revert();
  commit();
  commit = undefined;
  trail.begin(origin.ancestors.find(({ isConnected }) => isConnected) ?? from.element);
  return trail;
}

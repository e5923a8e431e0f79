import { copyOf } from './copies.js';
import { emit } from './events.js';
import { describePlace, type List, listOf, type Place } from './list.js';
import { transfer } from './rearrange.js';

/** Whether the page lets an item go to a place. */
export const mayGo = (item: HTMLElement, place: Place, before?: HTMLElement): boolean =>
  !!emit(item, 'sortablechange', describePlace(item, place, before));

/** Takes an item to a place. Gives what is there now, which is a copy if the item left a palette. */
export function bring(item: HTMLElement, from: List, to: Place): HTMLElement {
  const isCopy = from.options.copy && to.list !== from;
  const [landed, complete] = isCopy ? copyOf(item) : [item];
  transfer(landed, isCopy ? undefined : from, to);
  complete?.();
  return landed;
}

/**
 * Ends a sort: takes the item from its `origin` to a place, if there is one, and tells the page.
 * Gives the element that stands for the item once the handlers have had their say.
 */
export function land(
  item: HTMLElement,
  origin: Place,
  to = origin,
  cancelled = false,
): HTMLElement {
  const from = origin.list;
  let hasMoved = to.list !== from || to.index !== origin.index;
  const landed = hasMoved ? bring(item, from, to) : item;
  const tell = (): void => {
    for (const list of [from, to.list]) list.changed?.(true);
  };
  const revert = (): void => {
    // An item that the page has removed since stays removed.
    const holder = to.list.has(landed) ? to.list : listOf(landed);
    if (hasMoved && holder) transfer(landed, holder, landed === item ? origin : undefined);
    hasMoved = false;
    tell();
  };
  const fields = { from: from.element, initialIndex: origin.index, cancelled, revert };
  // The list speaks for an item that has left the page.
  const target = landed.isConnected || !from.element.isConnected ? landed : from.element;
  if (emit(target, 'sortableend', { ...describePlace(landed, to), ...fields })) tell();
  else revert();
  return hasMoved ? landed : item;
}

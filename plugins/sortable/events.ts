import { makeEvent } from '../../src/base/index.js';
import type { PagePoint } from '../../src/geometry/index.js';
import { bridgeToJQuery } from '../../src/registry/index.js';

interface ItemFields {
  /** What moves, in its order. */
  items: HTMLElement[];
}

export interface PlaceFields extends ItemFields {
  /** The list. It is `null` in the `sortableend` of an item that `outside: 'remove'` has removed. */
  to: HTMLElement;
  /** Of the first of `items`. */
  newIndex: number;
  /** The item before the place. */
  after: HTMLElement | null;
  /** In a tree: the item whose branch `to` is. */
  parent?: HTMLElement | null;
  /** In a tree: the level, from 1. */
  depth?: number;
  /** With `swap`: the other item. */
  swapped?: HTMLElement | null;
}

/** The fields that each event adds to a DOM event. */
export interface SortableEventFields {
  sortablestart: ItemFields;
  sortablemove: ItemFields & { newPoint: PagePoint };
  sortablechange: PlaceFields;
  sortableend: PlaceFields & {
    from: HTMLElement;
    initialIndex: number;
    cancelled: boolean;
    revert(): void;
  };
}

export type SortableEvents = {
  [Type in keyof SortableEventFields]: Event & SortableEventFields[Type];
};

let depth = 0;

/** Whether a handler of one of these events is running. */
export const isEmitting = (): boolean => depth > 0;

/** Dispatches an event on an item. Gives nothing if a handler has cancelled it. */
export function emit<Type extends keyof SortableEventFields>(
  item: HTMLElement,
  type: Type,
  fields: SortableEventFields[Type],
): SortableEvents[Type] | undefined {
  const event = makeEvent(type, { bubbles: true, composed: true, cancelable: true });
  bridgeToJQuery(type);
  depth++;
  const isAllowed = item.dispatchEvent(Object.assign(event, fields));
  depth--;
  return isAllowed ? (event as SortableEvents[Type]) : undefined;
}

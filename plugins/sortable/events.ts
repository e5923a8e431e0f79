import { makeEvent } from '../../src/base/index.js';
import type { PagePoint } from '../../src/geometry/index.js';
import { bridgeToJQuery } from '../../src/registry/index.js';

export interface PlaceFields {
  /** The list. */
  to: HTMLElement;
  newIndex: number;
  /** The item before the place. */
  after: HTMLElement | null;
}

/** The fields that each event adds to a DOM event. */
export interface SortableEventFields {
  sortablestart: object;
  sortablemove: { newPoint: PagePoint };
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

// The ways to choose items, which pointer and keys share.

import { hasBox } from '../../src/dom/index.js';
import type { Selection } from './selection.js';

/** The items that people can see. */
export const shownItems = (selection: Selection): HTMLElement[] => selection.items().filter(hasBox);

/** Selects one item alone, or none. */
export function pick(selection: Selection, item?: HTMLElement): void {
  selection.range = [item];
  selection.change([item]);
}

export function toggle(selection: Selection, item: HTMLElement): void {
  selection.range = [item];
  selection.change(selection.items().filter((each) => selection.has(each) !== (each === item)));
}

/** Selects from the anchor to `item`, in place of the last range from that anchor. */
export function extend(selection: Selection, item: HTMLElement, keepsOthers: boolean): void {
  const items = shownItems(selection);
  const selected = selection.selected();
  const last = new Set(selection.range);
  const anchor = [selection.range[0], selected[0]].find((each) => each && items.includes(each));
  const [from, to] = [items.indexOf(anchor ?? item), items.indexOf(item)];
  selection.range = from < to ? items.slice(from, to + 1) : items.slice(to, from + 1).reverse();
  selection.change([
    ...selected.filter((each) => keepsOthers && !last.has(each)),
    ...selection.range,
  ]);
}

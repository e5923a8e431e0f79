import { hasBox } from '../../src/dom/index.js';
import { hasFocus, type List, listOf } from './list.js';

/** The page's own `tabindex` of the items that have one of ours. Items move from list to list. */
const originals = new WeakMap<HTMLElement, string | null>();

/** Gives an item, or a `copy` of it, the page's own `tabindex` back. */
export function restoreTabIndex(item: HTMLElement, copy = item): void {
  const original = originals.get(item);
  if (original === undefined) return;
  originals.delete(copy);
  if (original === null) copy.removeAttribute('tabindex');
  else copy.setAttribute('tabindex', original);
}

/** Makes one item of a list its stop for the Tab key. A click or a script can focus the others. */
export class TabStop {
  #stop?: HTMLElement;
  readonly #changed = new Set<HTMLElement>();
  readonly #list: List;

  constructor(list: List) {
    this.#list = list;
    this.update();
  }

  moveTo(item: HTMLElement): void {
    if (item === this.#stop) return;
    this.#stop = item;
    this.update();
  }

  update(): void {
    const list = this.#list;
    const items = list.items();
    const isUsable = (item?: HTMLElement): boolean => !!item && list.has(item) && hasBox(item);
    if (!isUsable(this.#stop)) this.#stop = items.find(hasFocus) ?? items.find(hasBox) ?? items[0];
    for (const item of this.#changed) {
      if (list.has(item)) continue;
      this.#changed.delete(item);
      if (!listOf(item)?.makeStop) restoreTabIndex(item);
    }
    for (const item of items) {
      const [present, wanted] = [item.getAttribute('tabindex'), item === this.#stop ? '0' : '-1'];
      if (present !== wanted) {
        if (!originals.has(item)) originals.set(item, present);
        item.setAttribute('tabindex', wanted);
      }
      if (originals.has(item)) this.#changed.add(item);
    }
  }

  clear(): void {
    for (const item of this.#changed) restoreTabIndex(item);
  }
}

import { detach, layoutSize } from '../../../src/dom/index.js';
import { GAP, gapFor, sizeLike } from '../copies.js';
import type { Cargo } from '../list/index.js';

/** A copy of the lifted item's row, which holds a gap open where the item itself is not. */
export class GapCopy {
  readonly element: HTMLElement;
  #complete?: () => void;
  readonly #item: HTMLElement;

  constructor({ item, from }: Cargo) {
    this.#item = item;
    [this.element, this.#complete] = gapFor(item);
    detach(from.branchOf(this.element)?.element);
  }

  put(parent: HTMLElement, next: Node | null): void {
    const { element } = this;
    if (next !== element && (element.parentNode !== parent || element.nextSibling !== next))
      parent.insertBefore(element, next);
    if (!this.#complete) return;
    this.#complete();
    this.#complete = undefined;
    if (!layoutSize(element).y) sizeLike(element, this.#item);
  }

  /** A page that rewrites a list's `innerHTML` makes a copy of the gap. */
  removeStrays(list: HTMLElement, isTree: boolean): void {
    for (const stray of list.querySelectorAll(`:scope${isTree ? ' ' : '>'}[${GAP}]`))
      if (stray !== this.element) detach(stray);
  }
}

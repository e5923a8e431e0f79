import { native } from '../../../src/base/index.js';
import { isShown, lineOf, overflowOf } from '../../../src/dom/index.js';
import type { List } from '../list/index.js';

type Way = 'nextElementSibling' | 'previousElementSibling';

/** An item with the list that it is in. */
export interface Row {
  item: HTMLElement;
  list: List;
}

/** Whether a branch's rows can be seen. Pages also collapse one by its height, or a wrapper's. */
export function isOpen({ element, parent }: List): boolean {
  if (!parent) return true;
  const line = lineOf(element);
  const isFlattened = (node: HTMLElement): boolean =>
    !node.clientHeight && overflowOf(node).y !== 'visible';
  return (
    element.isConnected &&
    isShown(element) &&
    !line.slice(0, line.indexOf(parent)).some(isFlattened)
  );
}

export function parentOf({ list }: Row): Row | undefined {
  const holder = list.parent && list.holderOf(list.parent);
  return holder ? { item: list.parent as HTMLElement, list: holder } : undefined;
}

/** A row and its ancestors, outermost first. */
export const ancestry = (row: Row | undefined): Row[] =>
  row ? [...ancestry(parentOf(row)), row] : [];

/** Steps through the rows of a tree that can be seen. Each step reads the page, and costs the same in any tree. */
export class Rows {
  readonly #root: List;
  readonly #skipped: Set<Element>;

  /** The `skipped` items, and all that is in them, count as hidden. */
  constructor(root: List, skipped: HTMLElement[] = []) {
    this.#root = root;
    this.#skipped = new Set(skipped);
  }

  #scan(list: List, start: Element | null, way: Way): Row | undefined {
    for (let node = start; node; node = native(node, way))
      if (list.has(node) && !this.#skipped.has(node) && isShown(node))
        return { item: node as HTMLElement, list };
  }

  #sibling({ item, list }: Row, way: Way): Row | undefined {
    return this.#scan(list, native(item, way), way);
  }

  #openBranchOf({ item, list }: Row): List | undefined {
    const branch = this.#skipped.has(item) ? undefined : list.branchOf(item);
    return branch && isOpen(branch) ? branch : undefined;
  }

  firstIn(list: List | undefined): Row | undefined {
    return list && this.#scan(list, list.element.firstElementChild, 'nextElementSibling');
  }

  /** The lowest row of a list, at whatever depth. */
  lastIn(list: List | undefined): Row | undefined {
    const row = list && this.#scan(list, list.element.lastElementChild, 'previousElementSibling');
    return row && this.#lowest(row);
  }

  #lowest(row: Row): Row {
    return this.lastIn(this.#openBranchOf(row)) ?? row;
  }

  firstChild(row: Row): Row | undefined {
    return this.firstIn(this.#openBranchOf(row));
  }

  /** `row.item` may be any child of its list, such as a gap. */
  above(row: Row): Row | undefined {
    const sibling = this.#sibling(row, 'previousElementSibling');
    return sibling ? this.#lowest(sibling) : parentOf(row);
  }

  /** Below nothing is the first row. */
  below(row: Row | undefined): Row | undefined {
    if (!row) return this.firstIn(this.#root);
    let next = this.firstChild(row);
    for (let outer: Row | undefined = row; outer && !next; outer = parentOf(outer))
      next = this.#sibling(outer, 'nextElementSibling');
    return next;
  }
}

import { warnOnce } from '../../../src/base/index.js';
import { idOf } from '../../../src/items/index.js';
import type { List } from '../list/index.js';

export interface SortableNode {
  id: string;
  children: SortableNode[];
}

export const treeOf = (list: List | undefined): SortableNode[] =>
  list?.items().map((item) => ({ id: idOf(item), children: treeOf(list.branchOf(item)) })) ?? [];

/** What a tree's form field holds. */
export function treeText(root: List): string {
  const text = JSON.stringify(treeOf(root));
  if (text.includes('{"id":"",'))
    warnOnce('sortable: an item has no data-id or id, so the "input" field cannot name it');
  return text;
}

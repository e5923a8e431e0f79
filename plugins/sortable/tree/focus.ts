import type { Point } from '../../../src/geometry/index.js';
import type { List } from '../list/index.js';
import { isRightToLeft } from '../list/index.js';
import { Rows } from './rows.js';

/** Up and down go through the rows. Sideways goes to the first child, or to the parent. */
export function rowToward(
  root: List,
  item: HTMLElement,
  way: Point | 'Home' | 'End',
): HTMLElement | undefined {
  const rows = new Rows(root);
  const row = { item, list: root.holderOf(item) ?? root };
  if (way === 'Home') return rows.firstIn(root)?.item;
  if (way === 'End') return rows.lastIn(root)?.item;
  if (way.y) return (way.y > 0 ? rows.below(row) : rows.above(row))?.item;
  return way.x > 0 !== isRightToLeft(root.element)
    ? rows.firstChild(row)?.item
    : (row.list.parent ?? undefined);
}

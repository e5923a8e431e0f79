import { detach, hasBox } from '../../../src/dom/index.js';
import type { Box } from '../../../src/geometry/index.js';
import { gapFor } from '../copies.js';
import { isRightToLeft, type List } from '../list/index.js';
import { isOpen, type Rows } from './rows.js';

/** For a tree whose levels do not show, in px. */
const PLAIN_INDENT = 24;

/** How far each level is set in. In a tree with no open branch, a trial one shows that. */
export function measureIndent(
  root: List,
  rows: Rows,
  boxOf: (element: HTMLElement) => Box,
): number {
  const isRtl = isRightToLeft(root.element);
  const startOf = (element: HTMLElement): number => {
    const { corner, size } = boxOf(element);
    return isRtl ? -corner.x - size.x : corner.x;
  };
  const step = (inner: HTMLElement, outer: HTMLElement): number => {
    const length = boxOf(inner).size.x && startOf(inner) - startOf(outer);
    return length > 1 ? length : PLAIN_INDENT;
  };
  const showsRow = (element: Element): unknown => {
    const branch = hasBox(element) && root.listAround(element);
    return branch && isOpen(branch) && rows.firstIn(branch);
  };
  const child = rows.firstIn(root.findBranch(showsRow));
  if (child?.list.parent) return step(child.item, child.list.parent);
  const leaf = root.items().find((item) => !root.branchOf(item) && hasBox(item));
  if (!leaf) return PLAIN_INDENT;
  const { element: trial } = root.listUnder(leaf);
  const [copy] = gapFor(leaf);
  leaf.appendChild(trial).appendChild(copy);
  const length = step(copy, leaf);
  for (const element of [copy, trial]) detach(element);
  return length;
}

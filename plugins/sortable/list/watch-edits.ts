import { isElement, native } from '../../../src/base/index.js';
import { matches, observe, PART } from '../../../src/dom/index.js';
import type { List } from './list.js';

const isPart = (node: Node): boolean => isElement(node) && matches(node, `[${PART}]`);

function concerns(list: List, record: MutationRecord): boolean {
  const { target, attributeName, addedNodes, removedNodes } = record;
  // A gap that moves through a large tree must not have all of it read again.
  if ((attributeName ? [target] : [...addedNodes, ...removedNodes]).every(isPart)) return false;
  const holder = attributeName ? native(target, 'parentNode') : target;
  return !!list.options.tree || holder === list.element;
}

/** Has the field and the tab stop follow what the page does to the items. */
export function watchEdits(list: List): MutationObserver {
  const attributeFilter = ['data-id', 'id', 'class', 'hidden', 'open'];
  return observe(list.element, { childList: true, subtree: true, attributeFilter }, (records) => {
    if (records.some((record) => concerns(list, record))) list.sync();
  });
}

import { isElement } from '../../src/base/index.js';
import { matches, PART } from '../../src/dom/index.js';

const TOUCH = '[style*=touch-action]';

/**
 * Whether an edit took away something that plugins write, as a morph does. It is false for what a
 * drag writes on each move, and for what has been written again since.
 */
export function isStripped({
  target,
  attributeName,
  oldValue,
  removedNodes,
}: MutationRecord): boolean {
  const has = (selector: string): boolean => matches(target as Element, selector);
  if (attributeName === 'style') return !!oldValue?.includes('touch-action') && !has(TOUCH);
  if (attributeName)
    return (
      /^(tabindex|role|aria-\w+|data-tugkit-part)$/.test(attributeName) &&
      !has(`[${attributeName}]`)
    );
  return [...removedNodes].some(
    (node) => !node.isConnected && isElement(node) && matches(node, `[${PART}],${TOUCH}`),
  );
}

// Notices what a morph does to an element that has plugins.

import { isElement } from '../../src/base/index.js';
import { giveFocus, matches } from '../../src/dom/index.js';

const TOUCH = '[style*=touch-action]';

/**
 * Whether an edit within `element` took away something that plugins write. It is false for what a
 * drag writes on each move, and for what has been written again since.
 */
export function isStripped(record: MutationRecord, element: Element): boolean {
  const { attributeName: name, oldValue } = record;
  const target = record.target as Element;
  if (!name) {
    // A handle, which another may have replaced.
    return [...record.removedNodes].some(
      (node) => !node.isConnected && isElement(node) && matches(node, TOUCH),
    );
  }
  if (name === 'style') return !!oldValue?.includes('touch-action') && !matches(target, TOUCH);
  // Items that come with a tabindex keep one, but their list loses its tab stop.
  if (name === 'tabindex' && oldValue === '0' && !element.querySelector('[tabindex="0"]'))
    return true;
  return /^(tabindex|role|aria-)/.test(name) && !target.hasAttribute(name);
}

/** For `focusout`. Chrome blurs an element as it loses its tabindex, which a plugin then restores. */
export function keepFocus(event: Event): void {
  const target = event.target as HTMLElement;
  if (!target.hasAttribute('tabindex'))
    queueMicrotask(() => target.hasAttribute('tabindex') && giveFocus(target));
}

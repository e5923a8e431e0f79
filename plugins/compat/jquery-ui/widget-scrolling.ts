import { windowOf } from '../../../src/dom/index.js';

const RULE = '.ui-sortable-handle,.ui-selectable{touch-action:manipulation}';

const styled = new WeakSet<Document>();

/**
 * jQuery UI's stylesheet forbids a finger to scroll on any sortable item or selectable. An adopted
 * sheet overrules that without touching the items, and under any Content-Security-Policy.
 */
export function allowScrolling(near: HTMLElement): void {
  const page = near.ownerDocument;
  if (styled.has(page)) return;
  styled.add(page);
  if (page.adoptedStyleSheets) {
    const sheet = new (windowOf(near) as typeof window).CSSStyleSheet();
    sheet.insertRule(RULE);
    page.adoptedStyleSheets = [...page.adoptedStyleSheets, sheet];
  } else {
    // Safari before 16.4.
    page.head.appendChild(page.createElement('style')).sheet?.insertRule(RULE);
  }
}

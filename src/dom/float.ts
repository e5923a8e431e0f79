import type { Undo } from '../base/index.js';
import { detach, rootOf, windowOf } from './elements.js';
import { markAsPart, PART, PART_MARKS } from './parts.js';

/** A constructed sheet adds no element, and passes a strict Content-Security-Policy. */
export function adoptRules(near: Element, rules: string): Undo {
  const root = rootOf(near);
  if (!rules || !root.adoptedStyleSheets) return () => {};
  const sheet = new (windowOf(near) as typeof window).CSSStyleSheet();
  sheet.replaceSync(rules);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}

/** Adds a part out of reach of pointer and focus, and in the top layer where the browser has one. */
export function float(element: HTMLElement, parent: Node): Undo {
  markAsPart(element);
  parent.appendChild(element);
  element.inert = true;
  // A page's own `::backdrop` would dim everything behind it.
  const dropRule = adoptRules(element, `[${PART}]::backdrop{display:none!important}`);
  if (element.showPopover) {
    if (element.localName === 'dialog') element.removeAttribute('open');
    element.popover = 'manual';
    element.showPopover();
  }
  // A page's ghost function may give the same element again.
  return () => {
    detach(element);
    dropRule();
    for (const name of ['inert', 'popover', ...PART_MARKS]) element.removeAttribute(name);
  };
}

// What assistive technology calls an element: the common cases of the accessible name computation.

import { isElement, native } from '../base/index.js';
import { matches, rootOf } from './elements.js';
import { PART } from './parts.js';
import { computedStyle } from './style.js';

/** An announcement has room for this many characters of a name. */
const LONGEST = 60;

const SILENT = `style,script,noscript,desc,[aria-hidden=true],[${PART}]`;

const SHOWS_VALUE = 'textarea,input:not([type=checkbox],[type=radio],[type=password],[type=image])';

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

function valueIn(element: Element): string | undefined {
  const { value, placeholder, selectedOptions } = element as HTMLInputElement & HTMLSelectElement;
  if (matches(element, 'select')) return [...selectedOptions].map(({ label }) => label).join(' ');
  if (matches(element, SHOWS_VALUE)) return value || placeholder;
}

/** What a label points to is read without its own `aria-labelledby`, which could lead in a circle. */
function givenName(element: Element, isLabel?: boolean): string | null | undefined {
  const ids = (!isLabel && element.getAttribute('aria-labelledby')?.split(/\s+/)) || [];
  const labels = ids.flatMap((id) => rootOf(element).getElementById?.(id) ?? []);
  return (
    tidy(labels.map((label) => givenName(label, true) || textIn(label, true)).join(' ')) ||
    element.getAttribute('aria-label')?.trim() ||
    element.getAttribute('alt') ||
    [...native(element, 'children')].find(({ localName }) => localName === 'title')?.textContent
  );
}

function shownChildren(element: Element): Iterable<Node> {
  if (matches(element, 'details:not([open])')) return element.querySelectorAll(':scope>summary');
  const slotted = (element as HTMLSlotElement).assignedNodes?.();
  return slotted?.length ? slotted : native(element.shadowRoot ?? element, 'childNodes');
}

/** The element itself may be hidden, as a label or a lifted item is. */
function textIn(root: Element, isLabel?: boolean, leftOut: Element[] = []): string {
  const { visibility } = computedStyle(root);
  const contentOf = (element: Element): string => {
    let text = '';
    for (const node of shownChildren(element)) {
      // A zone may hold thousands of elements.
      if (tidy(text).length > LONGEST) break;
      text += isElement(node) ? readPart(node) : node.nodeType === 3 ? node.nodeValue : '';
    }
    return text;
  };
  const readPart = (part: Element): string => {
    const style = computedStyle(part);
    const isHidden =
      style.display === 'none' || ![visibility, 'visible'].includes(style.visibility);
    if (isHidden || matches(part, SILENT) || leftOut.includes(part)) return '';
    const name = valueIn(part) || givenName(part, isLabel);
    const text = name || contentOf(part) || part.getAttribute('title') || '';
    return !name && /^(inline|contents|)$/.test(style.display) && !matches(part, 'br,text')
      ? text
      : ` ${text} `;
  };
  return valueIn(root) ?? contentOf(root);
}

/** The name that the page gives an element for screen readers, if it gives one. */
export const labelOf = (element: Element): string =>
  tidy(givenName(element) || element.getAttribute('title') || '');

/** What to call an element in an announcement. `leftOut` are parts that do not count, such as a branch. */
export function nameOf(element: Element, leftOut?: Element[]): string {
  const name = labelOf(element) || tidy(textIn(element, false, leftOut));
  return (name || element.getAttribute('id') || '').slice(0, LONGEST);
}

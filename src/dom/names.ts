import { rootOf } from './elements.js';

/** The name that the page gives an element for screen readers, if it gives one. */
export function labelOf(element: Element): string {
  const texts = (element.getAttribute('aria-labelledby') ?? '')
    .split(' ')
    .map((id) => rootOf(element).getElementById?.(id)?.textContent);
  const label = element.getAttribute('aria-label') || element.getAttribute('title');
  return texts.join(' ').trim() || label || '';
}

/** What to call an element in an announcement. */
export function nameOf(element: Element): string {
  const name = labelOf(element) || element.textContent.trim() || element.getAttribute('id') || '';
  return name.replace(/\s+/g, ' ').slice(0, 60);
}

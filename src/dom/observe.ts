import { windowOf } from './elements.js';

/** Not with the global `MutationObserver`, which a unit test in Node may lack. */
export function observe(
  element: HTMLElement,
  what: MutationObserverInit,
  onEdits: MutationCallback,
): MutationObserver {
  const observer = new (windowOf(element) as typeof window).MutationObserver(onEdits);
  observer.observe(element, what);
  return observer;
}

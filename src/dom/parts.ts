/** Marks what Tugkit adds to a page, such as a handle or a gap. Such an element is never an item. */
export const PART = 'data-tugkit-part';

export function markAsPart(element: Element): void {
  element.setAttribute(PART, '');
  // Turbo leaves these out of the snapshot that its back button shows.
  element.setAttribute('data-turbo-temporary', '');
}

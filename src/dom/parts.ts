/** Marks what Tugkit adds to a page, such as a handle or a gap. Such an element is never an item. */
export const PART = 'data-tugkit-part';

/** Turbo leaves elements with the second out of the snapshot that its back button shows. */
export const PART_MARKS = [PART, 'data-turbo-temporary'];

export function markAsPart(element: Element): void {
  for (const name of PART_MARKS) element.setAttribute(name, '');
  // Markup that a page has saved and put back has the attribute, but not this.
  Object.assign(element, { [PART]: true });
}

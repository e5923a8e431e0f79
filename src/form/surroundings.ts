import { ancestorsOf, isWithin, rootOf } from '../dom/index.js';

export const fieldsetsAround = (element: Element): HTMLElement[] =>
  ancestorsOf(element).filter(({ localName }) => localName === 'fieldset');

/** Whether a control in this place would be disabled. A fieldset spares its legend. */
export const isInDisabledFieldset = (element: Element): boolean =>
  fieldsetsAround(element).some((fieldset) => {
    const legend = fieldset.querySelector(':scope>legend');
    return fieldset.hasAttribute('disabled') && !(legend && isWithin(element, legend));
  });

/** A hidden input has no `labels`, though a page may well give it one. */
export function labelsOf(field: HTMLInputElement | undefined): HTMLLabelElement[] {
  if (field?.type !== 'hidden') return [...(field?.labels ?? [])];
  return [...rootOf(field).querySelectorAll('label')].filter(
    (label) => field.id && label.htmlFor === field.id,
  );
}

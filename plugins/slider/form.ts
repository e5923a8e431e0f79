import { listen, type Undo } from '../../src/base/index.js';
import { ancestorsOf, hasBox, isWithin, rootOf, windowOf } from '../../src/dom/index.js';

const fieldsetsAround = (element: Element): HTMLElement[] =>
  ancestorsOf(element).filter(({ localName }) => localName === 'fieldset');

/** Whether a control in this place would be disabled. A fieldset spares its legend. */
export const isInDisabledFieldset = (element: Element): boolean =>
  fieldsetsAround(element).some((fieldset) => {
    const legend = fieldset.querySelector(':scope>legend');
    return fieldset.hasAttribute('disabled') && !(legend && isWithin(element, legend));
  });

export function watchAttributes(targets: Element[], names: string[], changed: () => void): Undo {
  const [first] = targets;
  if (!first) return () => {};
  const observer: MutationObserver = new (windowOf(first) as typeof window).MutationObserver(() => {
    changed();
    // Measuring writes styles too.
    observer.takeRecords();
  });
  for (const target of targets) observer.observe(target, { attributeFilter: names });
  return () => observer.disconnect();
}

/** Tells when the fields, or the fieldsets around them or the track, are disabled or enabled. */
export const watchDisabled = (track: Element, inputs: Element[], changed: () => void): Undo =>
  watchAttributes(
    [...inputs, ...[track, ...inputs].flatMap(fieldsetsAround)],
    ['disabled'],
    changed,
  );

/** A hidden input has no `labels`, though a page may well give it one. */
export function labelsOf(input: HTMLInputElement | undefined): HTMLLabelElement[] {
  if (input?.type !== 'hidden') return [...(input?.labels ?? [])];
  return [...rootOf(input).querySelectorAll('label')].filter(
    (label) => input.id && label.htmlFor === input.id,
  );
}

/** A click on the label of a field that cannot be seen gives the focus to the handle. */
export const focusByLabel = (input: HTMLInputElement | undefined, focus: () => void): Undo[] =>
  labelsOf(input).map((label) => listen(label, 'click', () => input && !hasBox(input) && focus()));

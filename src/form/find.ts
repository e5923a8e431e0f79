import { type Elements, findInPage, toElements } from '../dom/index.js';
import { check, demand } from '../registry/index.js';

/** Some elements have a `value` that is a number, and no text. */
const isField = (element: HTMLElement): element is HTMLInputElement =>
  'value' in element && !/^(li|meter|progress)$/.test(element.localName);

/**
 * The fields that `input` names; none if it names anything else. Those inside the owner win, so
 * that one call serves repeated markup.
 */
export function fieldsFor(input: Elements, owner: HTMLElement): HTMLInputElement[] {
  const inside = toElements(input, owner);
  const found = inside.length ? inside : findInPage(input, owner);
  return found.every(isField) ? found : [];
}

/** The field that a plugin's option `input` names. */
export function findField(plugin: string, input: Elements, owner: HTMLElement): HTMLInputElement {
  const [field] = fieldsFor(input, owner);
  demand(
    `${plugin}: option "input"`,
    input,
    check('a form field', () => !!field),
  );
  return field as HTMLInputElement;
}

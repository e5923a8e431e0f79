import { type Elements, findInPage, toElements } from '../dom/index.js';
import { check, demand } from '../registry/index.js';

/** Those inside the owner win, so that one call serves repeated markup. */
export function findFields(
  plugin: string,
  input: Elements,
  owner: HTMLElement,
): HTMLInputElement[] {
  const inside = toElements(input, owner);
  const found = inside.length ? inside : findInPage(input, owner);
  // A list item and a meter have a `value` too, but no text.
  const isField = (field: HTMLElement): boolean =>
    'value' in field && !/^(li|meter|progress)$/.test(field.localName);
  demand(
    `${plugin}: option "input"`,
    input,
    check('a form field', () => found.length > 0 && found.every(isField)),
  );
  return found as HTMLInputElement[];
}

/** The field that a plugin's option `input` names. */
export const findField = (plugin: string, input: Elements, owner: HTMLElement): HTMLInputElement =>
  findFields(plugin, input, owner)[0] as HTMLInputElement;

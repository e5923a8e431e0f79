import { native } from '../../src/base/index.js';
import { layoutSize, markAsPart, matches, setStyle, styleOf } from '../../src/dom/index.js';
import { cloneOf } from '../../src/features/index.js';
import { near } from '../../src/geometry/index.js';
import { idOf, restoreTabIndex } from '../../src/items/index.js';

/** Marks the element that holds a gap open in another list. */
export const GAP = 'data-tugkit-gap';

/** A copy, and the function that completes it once it is in the page. */
type Copy = [copy: HTMLElement, complete: () => void];

const find = (element: HTMLElement, selector: string): HTMLElement[] =>
  [element, ...element.querySelectorAll<HTMLElement>('*')].filter((part) =>
    matches(part, selector),
  );

/** What leaves a palette. */
export function copyOf(item: HTMLElement): Copy {
  const copy = native(item, 'cloneNode').call(item, true) as HTMLElement;
  const options = find(item, 'option') as HTMLOptionElement[];
  find(copy, 'option').forEach((option, index) => {
    (option as HTMLOptionElement).selected = !!options[index]?.selected;
  });
  const stops = find(item, '[tabindex]');
  find(copy, '[tabindex]').forEach((part, index) => {
    restoreTabIndex(stops[index] ?? part, part);
  });
  if (idOf(item)) copy.setAttribute('data-id', idOf(item));
  for (const part of find(copy, '[id]')) part.removeAttribute('id');
  // Of two checked radio buttons with one name, the original would lose.
  for (const radio of find(copy, '[type=radio][name]')) (radio as HTMLInputElement).checked = false;
  return [copy, () => {}];
}

/** An element that takes up the room that an item would, and means nothing to a form or a script. */
export function gapFor(item: HTMLElement): Copy {
  const [gap, complete] = cloneOf(item);
  // The clone has the item's present size, but a gap's comes from the place where it is put.
  const sized = (root: HTMLElement): HTMLElement[] => [root, ...find(root, 'tr>*')];
  const models = sized(item);
  sized(gap).forEach((part, index) => {
    styleOf(part).cssText = styleOf(models[index] ?? part).cssText;
  });
  for (const part of find(gap, '*'))
    for (const name of ['id', 'name', 'data-id', 'required']) part.removeAttribute(name);
  // An entrance that the page gives to new items would spoil each measurement.
  setStyle(gap, { animation: 'none', transition: 'none' }, 'important');
  markAsPart(gap);
  gap.setAttribute(GAP, '');
  gap.setAttribute('inert', '');
  return [gap, complete];
}

/** Gives a gap the size of its item, where a copy does not get that by itself. */
export function sizeLike(gap: HTMLElement, item: HTMLElement): void {
  const { x, y } = layoutSize(item);
  if (!near(layoutSize(gap), { x, y }, 1.5))
    setStyle(gap, { boxSizing: 'border-box', width: x, height: y });
}

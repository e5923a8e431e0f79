import {
  type Copy,
  copyState,
  copyTree,
  layoutSize,
  lineOf,
  markAsPart,
  matches,
  PART,
  rootOf,
  setStyle,
  styleOf,
  twinOf,
  withDescendants,
} from '../../src/dom/index.js';
import { cloneOf } from '../../src/features/index.js';
import { near } from '../../src/geometry/index.js';
import { idOf, restoreTabIndex } from '../../src/items/index.js';
import { renewIds } from './copy-ids.js';

/** Marks the element that holds a gap open in another list. */
export const GAP = 'data-tugkit-gap';

const find = (element: HTMLElement, selector: string): HTMLElement[] =>
  withDescendants(element).filter((part) => matches(part, selector));

/** Drawing on its copy would keep the page from making that a WebGL canvas. */
function isBlank(canvas: HTMLCanvasElement, copy: HTMLCanvasElement): boolean {
  try {
    return canvas.toDataURL() === copy.toDataURL();
  } catch {
    // It shows a picture from another origin.
    return false;
  }
}

/** Of two checked radio buttons in one group, the older would lose its tick. */
const isGroupFree = (radio: HTMLInputElement): boolean =>
  ![...rootOf(radio).querySelectorAll<HTMLInputElement>('[type=radio]:checked')].some(
    ({ name, form }) => name === radio.name && form === radio.form,
  );

/**
 * Trusted Types refuse a script that arrives with text, even one that only holds data. But a custom
 * element may read that as it arrives.
 */
const canWaitForText = (part: HTMLElement): boolean =>
  matches(part, 'script') &&
  !lineOf(part).some((node) => matches(node, '[is]') || /-/.test(node.localName));

const NAMED_RADIO = 'input[type=radio][name]';

/** A palette's copy is for use, so it also gets what does not show. */
function copyAllState(source: HTMLElement, copy: HTMLElement): void {
  if (matches(source, 'canvas') && isBlank(source as HTMLCanvasElement, copy as HTMLCanvasElement))
    return;
  copyState(source, copy);
  if (matches(source, 'input')) {
    const [from, to] = [source, copy] as [HTMLInputElement, HTMLInputElement];
    to.indeterminate = from.indeterminate;
    if (from.files?.length && !to.files?.length) to.files = from.files;
    if (from.checked && matches(from, NAMED_RADIO)) to.checked = isGroupFree(to);
  } else if (canWaitForText(source)) {
    (copy.firstChild as Text).data = source.textContent;
  } else if (matches(source, 'video,audio')) {
    const { currentTime, muted, volume } = source as HTMLMediaElement;
    // Any seek would take the poster away.
    Object.assign(copy, { muted, volume }, currentTime && { currentTime });
  }
}

/** What leaves a palette. */
export function copyOf(item: HTMLElement): Copy {
  const make = (source: HTMLElement): HTMLElement | undefined => {
    if (source !== item && source.hasAttribute(PART)) return;
    // A template's content is no child of it.
    const copy = twinOf(source, matches(source, 'template'));
    if (canWaitForText(source)) copy.append('');
    restoreTabIndex(source, copy);
    if (matches(copy, NAMED_RADIO)) (copy as HTMLInputElement).checked = false;
    return copy;
  };
  const [copy, complete] = copyTree(item, make, copyAllState);
  if (idOf(item)) copy.setAttribute('data-id', idOf(item));
  renewIds(find(copy, '*'));
  return [copy, complete];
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
  for (const script of find(gap, 'script').filter(canWaitForText))
    script.replaceWith(item.ownerDocument.createElement('template'));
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

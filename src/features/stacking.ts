import type { Undo } from '../base/index.js';
import {
  computedStyle,
  type Elements,
  findInPage,
  isShape,
  saveStyle,
  styleOf,
} from '../dom/index.js';
import type { Feature } from '../drag/index.js';

/** The elements that we have raised, with the level each had before and the way back to it. */
const raised = new WeakMap<Element, { level: number; undo: Undo; written?: string }>();

/** A z-index that the page has set since is the page's own. */
function forgetIfOverwritten(element: HTMLElement): void {
  if (raised.get(element)?.written !== styleOf(element).zIndex) raised.delete(element);
}

const levelOf = (element: Element): number => Number(computedStyle(element).zIndex) || 0;

/** Only dragged elements get a z-index, and those are renumbered, so the values never creep up. */
function raise(element: HTMLElement, group: HTMLElement[]): void {
  const others = group.filter((other) => other !== element);
  if (isShape(element)) {
    // Shapes are painted in document order.
    const siblings = [...(element.parentNode as ParentNode).children];
    siblings
      .slice(siblings.indexOf(element))
      .filter((other) => others.includes(other as HTMLElement))
      .pop()
      ?.after(element);
    return;
  }
  for (const each of [...others, element]) forgetIfOverwritten(each);
  if (!raised.has(element))
    raised.set(element, { level: levelOf(element), undo: saveStyle(element, ['z-index']) });
  let level = [...others, element].reduce(
    (top, each) => Math.max(top, raised.get(each)?.level ?? levelOf(each)),
    0,
  );
  const pile = others.filter((other) => raised.has(other)).sort((a, b) => levelOf(a) - levelOf(b));
  if (computedStyle(element).position === 'static') {
    // A z-index needs a position, and that must not wake insets which were ignored so far.
    Object.assign(styleOf(element), { position: 'relative', left: '0', top: '0' });
  }
  for (const each of [...pile, element]) {
    styleOf(each).zIndex = `${++level}`;
    Object.assign(raised.get(each) ?? {}, { written: styleOf(each).zIndex });
  }
}

function lower(element: HTMLElement): void {
  forgetIfOverwritten(element);
  raised.get(element)?.undo();
  raised.delete(element);
}

export interface StackOptions {
  stack?: Elements | null | false;
}

/** Brings the dragged element to the front of others. */
export const stacking: Feature<StackOptions> = ({ element, options }) => ({
  lift: () => options.stack && raise(element, findInPage(options.stack, element)),
  destroy: () => lower(element),
});

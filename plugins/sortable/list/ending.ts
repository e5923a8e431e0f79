import { isElement, native } from '../../../src/base/index.js';
import { hasBox, matches } from '../../../src/dom/index.js';
import type { List } from './list.js';

export const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading],caption,legend';

const CONTROL = 'button,a[href],input,textarea,form,footer,[role=button]';

export const nodesOf = (parent: HTMLElement): Node[] => [...native(parent, 'childNodes')];

const holds = (element: Element, selector: string): boolean =>
  matches(element, selector) || !!element.querySelector(selector);

/** The children that are drawn after the last item, or all of them in an empty list. */
function trailing(list: List, gap?: Element): HTMLElement[] {
  const nodes = nodesOf(list.element).filter(isElement);
  const rest = nodes.slice(nodes.findLastIndex((node) => list.has(node)) + 1);
  return rest.filter((node) => node !== gap && hasBox(node));
}

/** In an empty list: the controls at its end, or as many children as follow the items of `like`. */
function footerOf(list: List, like?: List, gap?: Element): Node | undefined {
  const children = trailing(list, gap);
  const afterHeading = children.findLastIndex((child) => holds(child, `${HEADING},header`)) + 1;
  // The first of several is a header, though it may hold a control.
  const rest = children.slice(Math.max(afterHeading, Number(children.length > 1)));
  const count = like?.items().length ? trailing(like).length : 0;
  return rest.find((child) => holds(child, CONTROL)) ?? (count ? rest.at(-count) : undefined);
}

/**
 * The node before which a list's items end: after the last, and after the space that follows it.
 * `like` is the list that the next item comes from.
 */
export function endOf(list: List, like?: List, gap?: Element): Node | null {
  const { element, tail } = list;
  const last = list.items().pop();
  if (!last) return (tail?.parentNode === element ? tail : footerOf(list, like, gap)) ?? null;
  const next = native(last, 'nextSibling');
  return next?.nodeType === 3 ? next.nextSibling : next;
}

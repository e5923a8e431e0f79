import { isElement, native, toArray } from '../base/index.js';

/** A selector, an element, any list of elements, or a cash or jQuery object. */
export type Elements = string | Element | ArrayLike<Element | undefined> | Iterable<Element>;

/** An element inside an `<svg>`, which CSS does not lay out. */
export const isShape = (element: Element): boolean => !!(element as SVGElement).ownerSVGElement;

export const windowOf = (element: Element): Window => element.ownerDocument.defaultView ?? window;

/** Not `remove()`: Prototype.js replaces that with one that throws for a detached element. */
export const detach = (element: Element | undefined): unknown =>
  element && native(element, 'parentNode')?.removeChild(element);

export const matches = (element: Element, selector: string): boolean =>
  native(element, 'matches').call(element, selector);

/** Without scrolling. */
export const giveFocus = (element: HTMLElement): void =>
  native(element, 'focus').call(element, { preventScroll: true });

/** Scrolls as little as shows the element. jsdom cannot. */
export const reveal = (element: Element): void =>
  element.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });

export const rootOf = (element: Element): Document => element.getRootNode() as Document;

/** The parent as it is rendered: through slots, and out of shadow roots. */
export function parentOf(element: Element): HTMLElement | undefined {
  const parent = element.assignedSlot ?? native(element, 'parentNode') ?? undefined;
  if (!parent || isElement(parent)) return parent;
  return native(parent as ShadowRoot, 'host') as HTMLElement | undefined;
}

export function ancestorsOf(element: Element): HTMLElement[] {
  const parent = parentOf(element);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** The element and its ancestors, nearest first. */
export const lineOf = (element: Element): HTMLElement[] => [
  element as HTMLElement,
  ...ancestorsOf(element),
];

/** The element and all that is in it, but for the insides of shadow roots. */
export const withDescendants = (element: Element): HTMLElement[] =>
  [element, ...element.querySelectorAll('*')] as HTMLElement[];

/** As `contains`, in the tree as it is rendered. */
export function isWithin(element: Element | undefined, container: Element): boolean {
  return !!element && (element === container || isWithin(parentOf(element), container));
}

/** The elements that an option names; a selector is matched inside `scope`. */
export function toElements(
  value: Elements | null | false | undefined,
  scope: ParentNode,
): HTMLElement[] {
  if (!value) return [];
  if (isElement(value)) return [value];
  return toArray(
    typeof value === 'string' ? scope.querySelectorAll(value) : (value as ArrayLike<Element>),
  ) as HTMLElement[];
}

/** As `toElements`, looking in the element's own tree and then, from a shadow root, in the page. */
export function findInPage(
  value: Elements | null | false | undefined,
  element: Element,
): HTMLElement[] {
  if (!value) return [];
  const found = toElements(value, rootOf(element));
  return found.length ? found : toElements(value, element.ownerDocument);
}

/** As `findInPage`, but the nearest ancestor among them wins, so that one call serves repeated markup. */
export function findAround(
  value: Elements | null | false | undefined,
  element: Element,
): HTMLElement[] {
  if (!value) return [];
  if (typeof value === 'string') {
    const ancestor = ancestorsOf(element).find((node) => matches(node, value));
    return ancestor ? [ancestor] : findInPage(value, element);
  }
  const listed = findInPage(value, element);
  const ancestor = ancestorsOf(element).find((node) => listed.includes(node));
  return ancestor ? [ancestor] : listed;
}

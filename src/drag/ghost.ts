import { isElement, rootOf } from '../dom/elements.js';
import { setStyle } from '../dom/style.js';
import { describe } from '../report.js';

export type Ghost = true | ((element: HTMLElement) => Element | ArrayLike<Element | undefined>);

const withDescendants = (element: Element): HTMLElement[] =>
  [element, ...element.querySelectorAll('*')] as HTMLElement[];

function cloneOf(element: HTMLElement): HTMLElement {
  const clone = element.cloneNode(true) as HTMLElement;
  const originals = withDescendants(element);
  // The clone loses its ids, and with them every rule that was written for one.
  const losesRules = originals.some(({ id }) => id);
  withDescendants(clone).forEach((copy, index) => {
    const style = getComputedStyle(originals[index] as Element);
    const names = losesRules ? style : index ? [] : ['width', 'height'];
    for (const name of names) copy.style?.setProperty(name, style.getPropertyValue(name));
  });
  return clone;
}

export function makeGhost(element: HTMLElement, ghost: Ghost): HTMLElement {
  const made: unknown = ghost === true ? cloneOf(element) : ghost(element);
  const node = isElement(made) ? made : (made as ArrayLike<unknown> | undefined)?.[0];
  if (!isElement(node) || node.contains(element)) {
    throw new TypeError(
      `Tugkit draggable: the ghost function gave ${describe(made)}, not a new element`,
    );
  }
  for (const part of withDescendants(node)) {
    const namesake = part.id && rootOf(element).getElementById(part.id);
    if (namesake && namesake !== part) part.removeAttribute('id');
    // A named copy would uncheck the original's radio buttons, and be sent with its form.
    part.removeAttribute('name');
  }
  node.inert = true;
  // Fixed: out of the flow, and clipped by no scrolling pane.
  const overlay = {
    position: 'fixed',
    inset: '0 auto auto 0',
    margin: 0,
    'pointer-events': 'none',
    'z-index': 2147483647,
  };
  setStyle(node, overlay);
  return node;
}

/** As a sibling it keeps inherited styles and transforms; this spot leaves `:first-child` and `:last-child` alone. */
export function insertGhost(ghost: HTMLElement, element: HTMLElement): void {
  const last = element.parentNode?.lastElementChild;
  // A shape has no z-index, and must come last to be on top.
  if (last?.previousElementSibling && !(element as Element as SVGElement).ownerSVGElement)
    last.before(ghost);
  else last?.after(ghost);
}

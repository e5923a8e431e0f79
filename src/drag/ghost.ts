import { describe, isElement, type Undo } from '../base/index.js';
import { detach, isShape, rootOf, setStyle } from '../dom/index.js';

export type Ghost = true | ((element: HTMLElement) => Element | ArrayLike<Element | undefined>);

const withDescendants = (element: Element): HTMLElement[] =>
  [element, ...element.querySelectorAll('*')] as HTMLElement[];

/** Among rows or cells, even a fixed box adds a cell to the table. */
const neighbourFor = (element: Element): Element =>
  (element.matches('tr,td,th') && element.closest('table')) || element;

/** What `cloneNode` leaves out. */
function copyState(original: HTMLElement, copy: HTMLElement): void {
  if (original.localName === 'option') {
    (copy as HTMLOptionElement).selected = (original as HTMLOptionElement).selected;
  } else if (original.localName === 'canvas') {
    const canvas = original as HTMLCanvasElement;
    if (canvas.width * canvas.height)
      (copy as HTMLCanvasElement).getContext('2d')?.drawImage(canvas, 0, 0);
  }
}

function cloneOf(element: HTMLElement): HTMLElement {
  const clone = element.cloneNode(true) as HTMLElement;
  const originals = withDescendants(element);
  // Without its ids, or outside its table, the clone loses the rules that were written for those.
  const losesRules = originals.some(({ id }) => id) || neighbourFor(element) !== element;
  withDescendants(clone).forEach((copy, index) => {
    const original = originals[index] as HTMLElement;
    const style = getComputedStyle(original);
    copyState(original, copy);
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

/** As a sibling, a ghost keeps the original's inherited styles and transforms. */
export function insertGhost(ghost: HTMLElement, element: HTMLElement): Undo[] {
  const last = neighbourFor(element).parentNode?.lastElementChild as HTMLElement | undefined;
  const undos: Undo[] = [() => detach(ghost)];
  // Before the last child, it leaves `:last-child` alone. But a shape must be last to be on top.
  if (last?.previousElementSibling && !isShape(element)) {
    last.before(ghost);
  } else if (last) {
    // An only child is one no longer, which must not change its margins.
    const { margin } = getComputedStyle(last);
    last.after(ghost);
    if (getComputedStyle(last).margin !== margin) undos.push(setStyle(last, { margin }));
  }
  if (element.popover !== undefined && element.matches(':modal,:popover-open')) {
    // Only the top layer is above the top layer.
    ghost.removeAttribute('open');
    ghost.popover = 'manual';
    ghost.showPopover();
  }
  return undos;
}

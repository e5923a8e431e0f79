import { isElement, native, type Undo, undoAll } from '../../../src/base/index.js';
import { detach, hasBox, impose, layoutSize, pageBox } from '../../../src/dom/index.js';
import { apply, near, ORIGIN, type Point, subtract } from '../../../src/geometry/index.js';
import { gapFor, sizeLike } from '../copies.js';
import { inOrder, nodesOf, steadyAmong } from '../list/index.js';
import type { Shifts } from './slides.js';
import type { Slot, Slots } from './slots.js';

/** Unlike `display: none`, this costs the element neither its focus nor its scroll positions. */
export function takeOutOfFlow(element: HTMLElement): Undo {
  const { x, y } = layoutSize(element);
  const size = { boxSizing: 'border-box', width: `${x}px`, height: `${y}px` };
  return impose(element, {
    position: 'fixed',
    opacity: 0,
    pointerEvents: 'none',
    counterIncrement: 'list-item 0',
    ...size,
  });
}

/** A copy that takes an element's room, between spaces if the element has one beside it. */
function standInFor(element: HTMLElement): [HTMLElement, ChildNode[]] {
  const [standIn] = gapFor(element);
  // Rules for an id hold for the stand-in too, and no script gets to see two of them.
  if (element.hasAttribute('id')) standIn.setAttribute('id', element.getAttribute('id') as string);
  const isSpaced = [element.previousSibling, native(element, 'nextSibling')].some(
    (node) => node?.nodeType === 3 && /\s/.test(node.nodeValue ?? ''),
  );
  const space = (): Text => element.ownerDocument.createTextNode(' ');
  return [standIn, isSpaced ? [space(), standIn, space()] : [standIn]];
}

/**
 * Lets the browser lay the list out with its items in an `order`. The page's own nodes stay where
 * they are: stand-ins go in place of the `movers`, and of the other children that have to give way.
 */
export function tryOut(
  slots: Slots,
  order: HTMLElement[],
  movers: HTMLElement[],
  shown: Slot[],
): Shifts {
  const parent = native(movers[0] as HTMLElement, 'parentNode') as HTMLElement;
  const children = nodesOf(parent).filter(isElement);
  const wanted = inOrder(children, slots.items, order);
  const steady = steadyAmong(
    wanted.filter((child) => !movers.includes(child)),
    children,
  );
  const standIns = new Map(
    children
      .filter((child) => !steady.has(child) && hasBox(child))
      .map((child) => [child, standInFor(child)]),
  );
  const [first, last] = [shown[0], shown.at(-1)].map((slot) =>
    children.indexOf(slot?.item as HTMLElement),
  );
  const watched = [...new Set([...movers, ...children.slice(first, (last as number) + 1)])];
  const read = (): Point[] =>
    watched.map((child) => pageBox(standIns.get(child)?.[0] ?? child, ORIGIN).corner);
  const insert = (nodes: Node[], next: Node | null): void => {
    for (const node of nodes) parent.insertBefore(node, next);
  };

  const undos: Undo[] = [...standIns.keys()].map(takeOutOfFlow);
  for (const [child, [, nodes]] of standIns) insert(nodes, native(child, 'nextSibling'));
  for (const [child, [standIn]] of standIns) sizeLike(standIn, child);
  // Both readings have the extra children, so most of what they do to rules like `li + li` cancels out.
  const before = read();
  wanted.reduceRight((next: Node | null, child) => {
    const nodes = standIns.get(child)?.[1];
    if (nodes) insert(nodes, next);
    return nodes?.[0] ?? (steady.has(child) ? child : next);
  }, null);
  const after = read();
  for (const [, nodes] of standIns.values()) for (const node of nodes) detach(node as Element);
  undoAll(undos);

  const shifts: Shifts = new Map();
  watched.forEach((child, at) => {
    const shift = apply(slots.inverse, subtract(after[at] as Point, before[at] as Point));
    if (!near(shift, ORIGIN, 0.1)) shifts.set(child, shift);
  });
  return shifts;
}

import { isElement, native, type Undo } from '../../src/base/index.js';
import {
  detach,
  excludeFromScrollAnchoring,
  giveFocus,
  rootOf,
  scrollAlong,
  scrollOffset,
} from '../../src/dom/index.js';
import { AXES, length } from '../../src/geometry/index.js';
import type { List, Place } from './list.js';

type Mover = Node & { moveBefore?(node: Node, next: Node | null): void };

/** `moveBefore` keeps frames, animations and the focus alive, but only within one connected tree. */
function put(node: Node, parent: Mover, next: Node | null): void {
  const isAlive = node.isConnected && parent.isConnected;
  if (parent.moveBefore && isAlive && node.ownerDocument === parent.ownerDocument)
    parent.moveBefore(node, next);
  else parent.insertBefore(node, next);
}

/** Gives a parent's `nodes` the order that they are in. The `steady` ones have it, and are not touched. */
export function layOut(parent: HTMLElement, nodes: Node[], steady: Node[]): void {
  const isSteady = new Set(steady);
  const isListed = new Set(nodes);
  let next: Node | null = null;
  for (const node of [...nodes].reverse()) {
    let follower = native(node, 'nextSibling');
    if (follower && !isListed.has(follower)) follower = native(follower, 'nextSibling');
    const isInPlace = follower === next && native(node, 'parentNode') === parent;
    if (!isSteady.has(node) && !isInPlace) put(node, parent, next);
    next = node;
  }
}

/**
 * `nodes`, with `items` in the places that they hold together, in the order given. The nodes between
 * them keep theirs: a pinned row, or the spaces between inline blocks.
 */
export function inOrder(nodes: Node[], items: Node[]): Node[] {
  const isItem = new Set(items);
  let count = 0;
  return nodes.map((node) => (isItem.has(node) ? (items[count++] as Node) : node));
}

export const withAt = (others: HTMLElement[], item: HTMLElement, index: number): HTMLElement[] => [
  ...others.slice(0, index),
  item,
  ...others.slice(index),
];

export const nodesOf = (parent: HTMLElement): Node[] => [...native(parent, 'childNodes')];

/** The node before which a list's items end: after the last, and after the space that follows it. */
function endOf(list: List): Node | null {
  const { element, tail } = list;
  const last = list.items().pop();
  if (!last) return tail?.parentNode === element ? tail : null;
  const next = native(last, 'nextSibling');
  return next?.nodeType === 3 ? next.nextSibling : next;
}

export const append = (list: List, element: HTMLElement): void =>
  put(element, list.element, endOf(list));

// An item leaves from the end and enters at the end, so that the other children keep their places.
// That is worked out beforehand, since each move of the item restarts the components in it.

function closeRanks(list: List, item: HTMLElement): void {
  const others = list.itemsBut(item);
  const nodes = inOrder(nodesOf(list.element), [...others, item]);
  const at = nodes.indexOf(item);
  nodes.splice(at, 1);
  list.tail = nodes[at] as ChildNode | undefined;
  layOut(list.element, nodes, others);
}

function putAt(item: HTMLElement, { list, index }: Place): void {
  const others = list.itemsBut(item);
  const nodes = nodesOf(list.element);
  if (!nodes.includes(item)) {
    const end = endOf(list);
    nodes.splice(end ? nodes.indexOf(end) : nodes.length, 0, item);
  }
  layOut(list.element, inOrder(nodes, withAt(others, item, index)), others);
}

/** Notes what moving elements may lose: the focus, and what is scrolled. Gives the way back. */
function keepState(parents: HTMLElement[], moved: HTMLElement[]): Undo {
  let focused = rootOf(parents[0] as HTMLElement).activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  const partsOf = (element: Element): Element[] =>
    [element, ...element.querySelectorAll('*')].flatMap((part) => [
      part,
      ...[...(part.shadowRoot?.children ?? [])].flatMap(partsOf),
    ]);
  const scrolled = moved
    .flatMap(partsOf)
    .map((part) => ({ part, offset: scrollOffset(part) }))
    .filter(({ offset }) => length(offset));
  // The browser would scroll after the item, if that is the one that it keeps in place.
  const anchoring = [...new Set(parents)].map(excludeFromScrollAnchoring);
  return () => {
    if (isElement(focused) && rootOf(focused).activeElement !== focused) giveFocus(focused);
    for (const { part, offset } of scrolled)
      for (const axis of AXES) scrollAlong(part, axis, offset[axis]);
    parents[0]?.getBoundingClientRect();
    for (const undo of anchoring) undo();
  };
}

export function reorder(list: List, items: HTMLElement[]): void {
  const restore = keepState([list.element], items);
  layOut(list.element, inOrder(nodesOf(list.element), items), []);
  restore();
  list.changed?.();
}

/** Takes an item `from` a list, if it is in one, `to` a place, or out of the page. */
export function transfer(item: HTMLElement, from?: List, to?: Place): void {
  const lists = [from, to?.list].filter((list) => !!list);
  const restore = keepState(
    lists.map(({ element }) => element),
    [item],
  );
  if (from && from !== to?.list) closeRanks(from, item);
  if (to) putAt(item, to);
  else detach(item);
  restore();
  // The new list first, which takes the item's `tabindex` over.
  for (const list of lists.reverse()) list.changed?.();
}

import { isElement, native, undoAll } from '../../../src/base/index.js';
import { detach } from '../../../src/dom/index.js';
import { showMadeBranch } from './branches.js';
import { endOf, nodesOf } from './ending.js';
import { keepScrolling, keepState } from './keep-state.js';
import type { List } from './list.js';
import { inOrder, steadyAmong } from './order.js';

type Mover = Node & { moveBefore?(node: Node, next: Node | null): void };

/** The items that each list is to have. One that no list has any more leaves the page. */
export type Plan = Map<List, HTMLElement[]>;

/** Each list's children, as they were before a plan. */
export type Layouts = Map<List, Node[]>;

/** Counts the plans, for one who wants to know whether there has been another. */
export let arrangements = 0;

/** `moveBefore` keeps frames, animations and the focus alive, but only within one connected tree. */
function put(node: Node, parent: Mover, next: Node | null): void {
  const isAlive = isElement(node) && node.isConnected && parent.isConnected;
  if (parent.moveBefore && isAlive && node.ownerDocument === parent.ownerDocument)
    parent.moveBefore(node, next);
  else parent.insertBefore(node, next);
}

/** Gives a parent's `nodes` the order that they are in. The `steady` ones have it, and are not touched. */
function layOut(parent: HTMLElement, nodes: Node[], steady: Set<Node>): void {
  const isListed = new Set(nodes);
  let next: Node | null = null;
  for (const node of [...nodes].reverse()) {
    if (!steady.has(node)) {
      let follower = native(node, 'nextSibling');
      while (follower && !isListed.has(follower)) follower = native(follower, 'nextSibling');
      if (follower !== next || native(node, 'parentNode') !== parent) put(node, parent, next);
    }
    next = node;
  }
}

const isSameList = (a: Node[], b: Node[]): boolean =>
  a.length === b.length && a.every((node, index) => node === b[index]);

/** Whether an `earlier` layout has the same nodes as a new one, and its items in the same order. */
function fits(earlier: Node[], nodes: Node[], items: Node[]): boolean {
  const [isNode, isItem] = [new Set(nodes), new Set(items)];
  return (
    earlier.length === nodes.length &&
    earlier.every((node) => isNode.has(node)) &&
    isSameList(
      earlier.filter((node) => isItem.has(node)),
      items,
    )
  );
}

/**
 * Carries out a plan, and moves as few elements as it can, since each move restarts the components
 * in one. The `carried` items go before others. A layout that the lists had `earlier` comes back
 * to the last text node, if it fits the plan. Gives the layouts of the lists that it has changed.
 */
export function rearrange(plan: Plan, carried: HTMLElement[] = [], earlier?: Layouts): Layouts {
  arrangements++;
  const isCarried = new Set<Node>(carried);
  const [source] = plan.keys();
  const changes = [...plan].flatMap(([list, items]) => {
    const present = list.items();
    if (isSameList(present, items)) return [];
    const before = nodesOf(list.element);
    const end = items.length > present.length ? endOf(list, source) : null;
    const fresh = inOrder(before, present, items, end);
    const hint = earlier?.get(list);
    const nodes = hint && fits(hint, fresh, items) ? hint : fresh;
    const candidates = nodes.filter((node) => isElement(node) && !isCarried.has(node));
    if (!items.length) list.tail = before[before.indexOf(present.at(-1) as Node) + 1];
    return { list, items, present, before, nodes, steady: steadyAmong(candidates, before) };
  });
  const staying = new Set([...plan.values()].flat());
  const moved = changes.flatMap(({ nodes, steady }) =>
    nodes.filter((node): node is HTMLElement => !steady.has(node) && isElement(node)),
  );
  const undos = [
    keepScrolling(changes.map(({ list }) => (list.element.isConnected ? list : list.root).element)),
    keepState(moved),
  ];
  for (const { list, items, nodes, steady } of changes) {
    if (list.parent && items.length) showMadeBranch(list.parent, list.element, true);
    layOut(list.element, nodes, steady);
  }
  for (const { list, items, present } of changes) {
    for (const item of present) if (!staying.has(item)) detach(item);
    if (list.parent) showMadeBranch(list.parent, list.element, items.length > 0);
  }
  // The lists that have gained come first, and take the items' `tabindex` over.
  for (const root of new Set(changes.map(({ list }) => list.root).reverse())) root.sync();
  undoAll(undos);
  return new Map(changes.map(({ list, before }) => [list, before]));
}

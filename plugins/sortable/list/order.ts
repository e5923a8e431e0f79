// Orders of nodes, with no DOM.

/**
 * `nodes`, with `items` in the places that the `present` ones hold, in the order given. The nodes
 * between them keep theirs: a pinned row, or the spaces between inline blocks. Places that are left
 * over go from the end, and further items go before `end`.
 */
export function inOrder<Node>(
  nodes: Node[],
  present: Node[],
  items: Node[],
  end?: Node | null,
): Node[] {
  const isPlace = new Set(present);
  let count = 0;
  const filled = nodes.flatMap((node) =>
    isPlace.has(node) ? (items[count++] ?? []) : node,
  ) as Node[];
  const at = end ? filled.indexOf(end) : filled.length;
  return filled.slice(0, at).concat(items.slice(count), filled.slice(at));
}

export const withAt = <Item>(others: Item[], items: Item[], index: number): Item[] =>
  others.slice(0, index).concat(items, others.slice(index));

/** The most nodes of `wanted` that can stay where they are in `present`: a longest rising run. */
export function steadyAmong<Node>(wanted: Node[], present: Node[]): Set<Node> {
  type Link = { node: Node; index: number; before?: Link };
  const indexes = new Map(present.map((node, index) => [node, index]));
  /** For each length, the run of that length that ends earliest. */
  const runs: Link[] = [];
  for (const node of wanted) {
    const index = indexes.get(node);
    if (index === undefined) continue;
    let [low, high] = [0, runs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((runs[middle] as Link).index < index) low = middle + 1;
      else high = middle;
    }
    runs[low] = { node, index, before: runs[low - 1] };
  }
  const steady = new Set<Node>();
  for (let link = runs.at(-1); link; link = link.before) steady.add(link.node);
  return steady;
}

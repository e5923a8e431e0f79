/** Where a row goes in a tree: under `parent`, or in the root, and after the sibling `after`, or first. */
export interface Level<Row> {
  depth: number;
  parent: Row | undefined;
  after: Row | undefined;
}

/**
 * Chooses the level between two rows, as near to `wanted` as they allow. It can go one deeper than
 * the row above, and no shallower than the row below, which would become its child.
 *
 * `above` is the upper row and its ancestors, outermost first. `below` is the lower row's depth,
 * or 1 at the end. Gives nothing if all levels there are beyond `deepest`.
 */
export function chooseLevel<Row>(
  above: Row[],
  below: number,
  wanted: number,
  deepest: number,
): Level<Row> | undefined {
  const most = Math.min(above.length + 1, deepest);
  if (below > most) return;
  const depth = Math.max(below, Math.min(wanted, most));
  return { depth, parent: above[depth - 2], after: above[depth - 1] };
}

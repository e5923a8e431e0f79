import { isInTopLayer } from '../dom/index.js';

/** Whether a path gets to `element` from an open modal or popover, which is in it only in the markup. */
export const crossesTopLayer = (path: Element[], element: Element): boolean =>
  path.some((node, depth) => depth < path.indexOf(element) && isInTopLayer(node));

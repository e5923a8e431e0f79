import { matches } from '../dom/index.js';

/** `:is` forgives a browser that knows neither, and jsdom is asked only about the few that can be. */
const isInTopLayer = (node: Element): boolean =>
  matches(node, 'dialog,[popover]') && matches(node, ':is(:modal,:popover-open)');

/** Whether a path gets to `element` from an open modal or popover, which is in it only in the markup. */
export const crossesTopLayer = (path: Element[], element: Element): boolean =>
  path.some((node, depth) => depth < path.indexOf(element) && isInTopLayer(node));

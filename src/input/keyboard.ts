import type { Point } from '../geometry/index.js';

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export const arrowDirection = ({ key }: KeyboardEvent): Point | undefined => ARROWS[key];

/** False for keys typed in a child, for the browser's shortcuts, and for keys the page has used. */
export const isKeyFor = (element: Element, event: KeyboardEvent): boolean =>
  event.composedPath()[0] === element &&
  !(event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented);

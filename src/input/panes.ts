import { isElement } from '../base/index.js';
import { computedStyle, scrollOffset, scrollRange } from '../dom/index.js';
import { type Axis, across, length, type Point } from '../geometry/index.js';

/** The panes that a finger could scroll, between what it pressed and the `area` that drags. */
export const panesOn = (path: EventTarget[], area: Element): HTMLElement[] =>
  path
    .slice(0, path.indexOf(area))
    .filter(isElement)
    .filter((node) => length(scrollRange(node)));

/** The axis that a way mostly follows. A tie goes to `preferred`. */
export const mainAxis = (way: Point, preferred: Axis = 'y'): Axis =>
  Math.abs(way[across(preferred)]) > Math.abs(way[preferred]) ? across(preferred) : preferred;

/** Whether a pane has more to show to a finger that goes this way. */
export function canScroll(pane: Element, way: Point): boolean {
  const axis = mainAxis(way);
  const range = scrollRange(pane)[axis];
  const offset = scrollOffset(pane)[axis];
  const { direction, writingMode, display, flexDirection, touchAction } = computedStyle(pane);
  const isReversed =
    display.endsWith('flex') && flexDirection === `${axis === 'x' ? 'row' : 'column'}-reverse`;
  const isLeftward = axis === 'x' && (direction === 'rtl' || writingMode.endsWith('rl'));
  // Where scrolling starts at the far end, offsets run from minus the range to 0.
  const before = offset + ((offset ? offset < 0 : isReversed !== isLeftward) ? range : 0);
  return touchAction !== 'none' && (way[axis] > 0 ? before : range - before) >= 1;
}

import { ancestorsOf, pageBox, pageScroller, viewportBox } from '../../../src/dom/index.js';
import { AXES, across, type Point } from '../../../src/geometry/index.js';
import type { DraggableOptions } from './types.js';

/** The nearest pane that the user can scroll and that carries the helper along, or else the page. */
export function scrollParentOf(helper: HTMLElement): HTMLElement {
  const { position } = getComputedStyle(helper);
  const { body, documentElement: root } = helper.ownerDocument;
  const isPane = (ancestor: HTMLElement): boolean => {
    const style = getComputedStyle(ancestor);
    // The root's overflow is the viewport's, and so is the body's unless the root has one.
    const isViewport =
      ancestor === root || (ancestor === body && getComputedStyle(root).overflow === 'visible');
    const isEscaped = position === 'absolute' && style.position === 'static';
    return !isViewport && !isEscaped && /auto|scroll/.test(style.overflow);
  };
  return (position !== 'fixed' && ancestorsOf(helper).find(isPane)) || pageScroller(helper);
}

/** jQuery UI's speed is in pixels for each move of the pointer. Tells whether it tried to scroll. */
export function scrollStep(pane: HTMLElement, pointer: Point, options: DraggableOptions): boolean {
  const { corner, size } = pane === pageScroller(pane) ? viewportBox(pane) : pageBox(pane);
  const step = { x: 0, y: 0 };
  for (const axis of AXES) {
    if (options.axis === across(axis)) continue;
    const fromStart = pointer[axis] - corner[axis];
    if (size[axis] - fromStart < options.scrollSensitivity) step[axis] = options.scrollSpeed;
    else if (fromStart < options.scrollSensitivity) step[axis] = -options.scrollSpeed;
  }
  if (!step.x && !step.y) return false;
  pane.scrollBy({ left: step.x, top: step.y, behavior: 'instant' });
  return true;
}

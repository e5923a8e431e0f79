import { ancestorsOf, pageScroll, pageScroller } from '../../../src/dom/index.js';
import { scrollOneStep } from '../../../src/features/index.js';
import { type Point, subtract } from '../../../src/geometry/index.js';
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
export const scrollStep = (
  pane: HTMLElement,
  pointer: Point,
  { axis, scrollSensitivity, scrollSpeed }: DraggableOptions,
): boolean =>
  scrollOneStep(pane, subtract(pointer, pageScroll(pane)), {
    axis: (axis === 'x' || axis === 'y') && axis,
    margin: scrollSensitivity,
    speed: scrollSpeed,
  });

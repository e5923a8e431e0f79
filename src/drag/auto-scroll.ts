import {
  ancestorsOf,
  pageBox,
  pageScroller,
  scrollOffset,
  scrollRange,
  viewportBox,
} from '../dom/index.js';
import { AXES, type Axis, type Box, clamp, length, type Point } from '../geometry/index.js';

export interface ScrollSettings {
  /** How near to an edge the pointer starts the scrolling, in px. */
  margin?: number;
  /** The top speed, in px/ms. */
  speed?: number;
  /** The one element to scroll, in place of the ancestors and the page. */
  only?: HTMLElement;
}

/** How far past the start of an edge's zone the top speed is reached. */
const RAMP = 60;

/** How far the drag reaches into an edge: below 0 at the start of the axis, above 0 at its end. */
function pressure(axis: Axis, view: Box, body: Box, pointer: Point, margin: number): number {
  const start = view.corner[axis];
  const end = start + view.size[axis];
  const bodyStart = body.corner[axis];
  const bodyEnd = bodyStart + body.size[axis];
  // A pointer that has left a contained element behind has nothing more to show.
  const lead = clamp(pointer[axis], bodyStart, bodyEnd);
  const fits = body.size[axis] < view.size[axis];
  return (
    Math.max(0, lead - end + margin, fits ? bodyEnd - end : 0) -
    Math.max(0, start + margin - lead, fits ? start - bodyStart : 0)
  );
}

/** Gives a function that scrolls for one frame, with the body's box and the pointer on the page. */
export function autoScroller(
  element: HTMLElement,
  { margin = 24, speed = 1.2, only }: ScrollSettings,
  onlyAxis: Axis | null | false | undefined,
): (body: Box, pointer: Point, elapsed: number) => void {
  const page = pageScroller(element);
  // Measured once: the dragged element widens these ranges, and following that would never end.
  const scrollers = [...new Set(only ? [only] : [...ancestorsOf(element), page])]
    .map((scroller) => ({ scroller, range: scrollRange(scroller) }))
    .filter(({ range }) => length(range));
  return (body, pointer, elapsed) => {
    for (const axis of onlyAxis ? [onlyAxis] : AXES) {
      // The nearest one that can still scroll this way.
      scrollers.some(({ scroller, range }) => {
        const view = scroller === page ? viewportBox(element) : pageBox(scroller);
        const depth = clamp(pressure(axis, view, body, pointer, margin) / RAMP, -1, 1);
        if (Math.abs(depth) < 0.01) return false;
        const step = Math.sign(depth) * Math.ceil(Math.abs(depth) * speed * Math.min(elapsed, 100));
        const before = scrollOffset(scroller)[axis];
        // Right-to-left panes scroll into the negative.
        const target = clamp(before + step, -range[axis], range[axis]);
        if ((target - before) * step <= 0) return false;
        // Not `scrollTo`, which Prototype.js replaces on every element.
        scroller.scroll({ [axis === 'x' ? 'left' : 'top']: target, behavior: 'instant' });
        return scrollOffset(scroller)[axis] !== before;
      });
    }
  };
}

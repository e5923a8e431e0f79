import { type Undo, undoAll } from '../base/index.js';
import {
  computedStyle,
  pageScroller,
  scrollAlong,
  scrollBounds,
  scrollOffset,
  setStyle,
} from '../dom/index.js';
import {
  AXES,
  type Axis,
  type Bounds,
  type Box,
  clamp,
  type Point,
  perAxis,
} from '../geometry/index.js';
import { panesAt, viewOf } from './panes.js';

export interface ScrollSettings {
  /** How near to an edge the pointer starts the scrolling, in px. */
  margin?: number;
  /** How much further it reaches the top speed, in px. */
  ramp?: number;
  /** The top speed, in px/ms. */
  speed?: number;
  /** The one element to scroll, in place of those that are pointed at. */
  only?: HTMLElement;
  /** Where the body can land. Other panes than these and those around them stay still. */
  targets?(): HTMLElement[];
  /** The edges of a pane, for a caller whose points are not the viewport's. */
  view?(pane: HTMLElement): Box;
  /** The least and the most that a pane may be scrolled to. */
  range?(pane: HTMLElement): Bounds;
  axis?: Axis | null | false;
}

/** The one auto-scroll. Points and boxes are in viewport pixels. */
export interface EdgeScroll {
  /** Scrolls for one frame, and gives whether anything moved. The body's `box` pushes edges too. */
  step(pointer: Point, elapsed: number, box?: Box): boolean;
  end(): void;
}

/** A pointer that has come this far towards an edge, in px, means it. */
const INTENT = 4;

/** How far the drag reaches into an edge: below 0 at the start of the axis, above 0 at its end. */
function pressure(axis: Axis, view: Box, pointer: Point, margin: number, body?: Box): number {
  const start = view.corner[axis];
  const end = start + view.size[axis];
  const bodyStart = (body?.corner ?? pointer)[axis];
  const bodyEnd = bodyStart + (body?.size[axis] ?? 0);
  // A pointer that has left a contained element behind has nothing more to show.
  const lead = clamp(pointer[axis], bodyStart, bodyEnd);
  const fits = bodyEnd - bodyStart < view.size[axis];
  return (
    Math.max(0, lead - end + margin, fits ? bodyEnd - end : 0) -
    Math.max(0, start + margin - lead, fits ? start - bodyStart : 0)
  );
}

/** For a drop-in that scrolls by whole steps, one for each move. Gives whether the pointer is at an edge. */
export function scrollOneStep(
  pane: HTMLElement,
  pointer: Point,
  { margin = 0, speed = 0, axis: onlyAxis }: ScrollSettings,
): boolean {
  const view = viewOf(pane);
  const axes = onlyAxis ? [onlyAxis] : AXES;
  const pressed = axes.filter((axis) => {
    const way = Math.sign(pressure(axis, view, pointer, margin));
    if (way) scrollAlong(pane, axis, scrollOffset(pane)[axis] + way * speed);
    return way;
  });
  return pressed.length > 0;
}

/** Starts scrolling for a drag of `body` that was pressed at `press`. */
export function scrollAtEdges(
  body: HTMLElement,
  press: Point,
  {
    margin = 24,
    ramp = 60,
    speed = 1.2,
    only,
    targets,
    view = viewOf,
    range = scrollBounds,
    axis: onlyAxis,
  }: ScrollSettings = {},
): EdgeScroll {
  const candidates = only ? () => [only] : panesAt(body, ramp, targets);
  const atPress = candidates(press, 0);
  const isFixed = computedStyle(body).position === 'fixed';
  // Measured once: the body widens the panes that it is in, and following that would never end.
  const firstBounds = new Map(isFixed ? [] : atPress.map((pane) => [pane, range(pane)]));
  const unsnapped = new Map<HTMLElement, Undo>();
  /** The ways that the pointer has headed, such as `x-1`. */
  const headings = new Set<string>();
  let [least, most] = [press, press];

  const scroll = (pane: HTMLElement, axis: Axis, by: number): boolean => {
    const { min, max } = firstBounds.get(pane) ?? range(pane);
    const before = scrollOffset(pane)[axis];
    const target = clamp(before + by, min[axis], max[axis]);
    if (min[axis] === max[axis] || (target - before) * by <= 0) return false;
    const snapper = pane === pageScroller(pane) ? pane.ownerDocument.documentElement : pane;
    // Snapping would undo each small step.
    if (!unsnapped.has(pane) && computedStyle(snapper).scrollSnapType !== 'none')
      unsnapped.set(pane, setStyle(snapper, { 'scroll-snap-type': 'none' }, 'important'));
    scrollAlong(pane, axis, target);
    return scrollOffset(pane)[axis] !== before;
  };

  return {
    step(pointer, elapsed, box) {
      least = perAxis((axis) => Math.min(least[axis], pointer[axis]));
      most = perAxis((axis) => Math.max(most[axis], pointer[axis]));
      const panes = candidates(pointer, elapsed);
      const scrolled = (onlyAxis ? [onlyAxis] : AXES).filter((axis) => {
        if (pointer[axis] - least[axis] > INTENT) headings.add(`${axis}1`);
        if (most[axis] - pointer[axis] > INTENT) headings.add(`${axis}-1`);
        // The nearest one that can still scroll this way.
        return panes.some((pane) => {
          const depth = clamp(pressure(axis, view(pane), pointer, margin, box) / ramp, -1, 1);
          const way = Math.sign(depth);
          // A drag may begin at an edge, and have no wish to go there.
          const isMeant = headings.has(axis + way) || !atPress.includes(pane);
          const step = Math.ceil(Math.abs(depth) * speed * Math.min(elapsed, 100));
          return Math.abs(depth) >= 0.01 && isMeant && scroll(pane, axis, way * step);
        });
      });
      return scrolled.length > 0;
    },
    end: () => undoAll([...unsnapped.values()]),
  };
}

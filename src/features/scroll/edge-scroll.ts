import { type Undo, undoAll } from '../../base/index.js';
import {
  computedStyle,
  pageScroller,
  scrollAlong,
  scrollBounds,
  scrollOffset,
  scrollRange,
  setStyle,
} from '../../dom/index.js';
import {
  AXES,
  type Axis,
  across,
  type Bounds,
  type Box,
  centreOf,
  clamp,
  type Matrix,
  type Point,
  perAxis,
} from '../../geometry/index.js';
import { depthOfBars } from './bars.js';
import { contentViewOf, keepsScrolling, panesAt, viewOf } from './panes.js';
import { pressure, shownPartOf, turnedPressure, turnOf } from './pressure.js';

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
  /** The element that the body stands in for. */
  original?: HTMLElement;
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

interface Frame {
  pointer: Point;
  elapsed: number;
  box?: Box;
}

/** A pointer that has come this far towards an edge, in px, means it. */
const INTENT = 4;

/** A hit test is slow on a large page, so one serves for this many ms. */
const LOOK_INTERVAL = 150;

/** The same, once the pointer has rested from one look to the next, with nothing to scroll. */
const IDLE_INTERVAL = 500;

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
    original = body,
    view = contentViewOf,
    range = scrollBounds,
    axis: onlyAxis,
  }: ScrollSettings = {},
): EdgeScroll {
  const candidates = only ? () => [only] : panesAt(body, ramp, original, targets);
  const atPress = candidates(press, true);
  const isFixed = computedStyle(body).position === 'fixed';
  // Measured once: the body widens the panes that it is in, and following that would never end.
  const firstBounds = new Map(isFixed ? [] : atPress.map((pane) => [pane, range(pane)]));
  const turns = new Map<HTMLElement, Matrix | undefined>();
  const unsnapped = new Map<HTMLElement, Undo>();
  /** The ways that the pointer has headed, such as `x-1`. */
  const headings = new Set<string>();
  let [least, most] = [press, press];
  /** Since the last look at what is under the pointer, in ms. */
  let age = 0;
  let lookedAt = press;
  /** Where the pointer was when there was last nothing to scroll. */
  let idleAt: Point | undefined;
  /** As last looked for, by view and axis. */
  const bars = new Map<string, number>();

  const clearOfBars = (pane: HTMLElement, edges: Box, axis: Axis, pointer: Point): Box => {
    if (only || !scrollRange(pane)[axis]) return edges;
    const { corner, size } = edges;
    const key = [axis, corner[axis], size[axis], pointer[axis] < centreOf(edges)[axis]].join();
    const depth = bars.get(key) ?? depthOfBars(pane, edges, axis, pointer, body, original);
    bars.set(key, depth);
    return {
      corner: { ...corner, [axis]: corner[axis] + Math.max(0, depth) },
      size: { ...size, [axis]: size[axis] - Math.abs(depth) },
    };
  };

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

  /** Scrolls a pane if the drag presses on one of its `edges` along an axis of the screen. */
  const push = (
    pane: HTMLElement,
    edges: Box,
    axis: Axis,
    { pointer, elapsed, box }: Frame,
  ): boolean => {
    if (!turns.has(pane)) turns.set(pane, only ? undefined : turnOf(pane));
    const turn = turns.get(pane);
    const isSwapped = turn && Math.abs(turn[across(axis)][axis]) > Math.abs(turn[axis][axis]);
    const along = isSwapped ? across(axis) : axis;
    const reach = turn
      ? turnedPressure(along, pane, turn, pointer, margin)
      : pressure(axis, clearOfBars(pane, edges, axis, pointer), pointer, margin, box);
    const depth = Math.min(Math.abs(reach / ramp), 1);
    const heading = axis + Math.sign(reach * (turn?.[along][axis] ?? 1));
    // A drag may begin at an edge, and have no wish to go there.
    const isMeant = headings.has(heading) || !atPress.includes(pane);
    const step = Math.sign(reach) * Math.ceil(depth * speed * Math.min(elapsed, 100));
    return depth >= 0.01 && isMeant && scroll(pane, along, step);
  };

  /** Scrolls the nearest pane that still can. Failing that, one whose own edge is out of sight. */
  const scrollOneOf = (panes: HTMLElement[], axis: Axis, frame: Frame): boolean => {
    const chain = panes.slice(
      0,
      panes.findIndex((pane) => keepsScrolling(pane, axis)) + 1 || undefined,
    );
    const cuttable = only ? [] : chain.filter((pane) => pane !== pageScroller(pane));
    return (
      chain.some((pane) => push(pane, view(pane), axis, frame)) ||
      cuttable.some((pane) => push(pane, shownPartOf(pane), axis, frame))
    );
  };

  return {
    step(pointer, elapsed, box) {
      age += elapsed;
      const isIdle = pointer === idleAt;
      const looksAgain = age > (isIdle && pointer === lookedAt ? IDLE_INTERVAL : LOOK_INTERVAL);
      if (isIdle && !looksAgain) return false;
      if (looksAgain) {
        lookedAt = pointer;
        age = 0;
        bars.clear();
      }
      least = perAxis((axis) => Math.min(least[axis], pointer[axis]));
      most = perAxis((axis) => Math.max(most[axis], pointer[axis]));
      const panes = candidates(pointer, looksAgain);
      const scrolled = (onlyAxis ? [onlyAxis] : AXES).filter((axis) => {
        if (pointer[axis] - least[axis] > INTENT) headings.add(`${axis}1`);
        if (most[axis] - pointer[axis] > INTENT) headings.add(`${axis}-1`);
        return scrollOneOf(panes, axis, { pointer, elapsed, box });
      });
      idleAt = scrolled.length || only || !elapsed ? undefined : pointer;
      return scrolled.length > 0;
    },
    end: () => undoAll([...unsnapped.values()]),
  };
}

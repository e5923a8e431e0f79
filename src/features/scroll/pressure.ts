// How hard a drag pushes against the edges of a pane. Points and boxes are in viewport pixels.

import {
  boxInFrame,
  computedStyle,
  insideBorder,
  lineOf,
  overflowOf,
  ownTransform,
  pageScroller,
} from '../../dom/index.js';
import {
  type Axis,
  apply,
  type Box,
  clamp,
  intersection,
  invert,
  isUpright,
  type Matrix,
  multiply,
  type Point,
} from '../../geometry/index.js';
import { contentViewOf, viewOf } from './panes.js';

/** How far the drag reaches into an edge: below 0 at the start of the axis, above 0 at its end. */
export function pressure(
  axis: Axis,
  view: Box,
  pointer: Point,
  margin: number,
  body?: Box,
): number {
  if (view.size[axis] < 0) return 0;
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

/** What the window and the pane's ancestors leave to be seen of it. */
export function shownPartOf(pane: HTMLElement): Box {
  const views = [viewOf(pageScroller(pane))];
  for (const node of lineOf(pane)) {
    if (overflowOf(node).y !== 'visible') views.push(contentViewOf(node));
    // It may be out of reach of the ancestors that clip.
    if (/absolute|fixed/.test(computedStyle(node).position)) break;
  }
  return intersection(...views);
}

/** The axes of a pane that is turned or mirrored on the screen. */
export function turnOf(pane: HTMLElement): Matrix | undefined {
  if (pane === pageScroller(pane)) return;
  const turn = lineOf(pane)
    .map(ownTransform)
    .reduce((inner, outer) => multiply(outer, inner));
  return isUpright(turn) && turn.x.x > 0 && turn.y.y > 0 ? undefined : turn;
}

/** As `pressure`, along one of a turned pane's own axes. */
export function turnedPressure(
  axis: Axis,
  pane: HTMLElement,
  turn: Matrix,
  pointer: Point,
  margin: number,
): number {
  const view = insideBorder(
    pane,
    boxInFrame(pane, viewOf(pane), turn, () => turn),
  );
  return pressure(axis, view, apply(invert(turn), pointer), margin);
}

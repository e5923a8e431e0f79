import { describe, isElement, warnOnce } from '../base/index.js';
import {
  type Area,
  ancestorsOf,
  areaInFrame,
  boxInFrame,
  type Elements,
  findAround,
  isShape,
  layoutSize,
  ownTransform,
  parentOf,
  viewportBox,
} from '../dom/index.js';
import {
  add,
  type Box,
  type Edges,
  fromPagePoint,
  type Grid,
  IDENTITY,
  invert,
  isUpright,
  type Limits,
  length,
  type Matrix,
  multiply,
  NO_LIMITS,
  type Point,
  perAxis,
  scale,
  subtract,
} from '../geometry/index.js';
import { probeMatrix } from './placement.js';
import type { Space } from './space.js';

/** `'parent'`, `'viewport'`, elements, or edges in page pixels. */
export type Container = Elements | Edges | null | false;
export type Containment = Container | ((element: HTMLElement) => Container | undefined);

/** One for all sides, or `[top, right, bottom, left]`. */
export type Padding = number | readonly number[];

export type ResolvedContainer = HTMLElement | Edges | 'viewport' | undefined;

export const isEdges = (value: unknown): value is Edges =>
  ['left', 'top', 'right', 'bottom'].every((side) => {
    const edge = (value as Record<string, unknown> | null)?.[side];
    return typeof edge === 'number' && !Number.isNaN(edge);
  });

/** A shape's `<g>` has no extent of its own, so its parent is the drawing. */
const directParent = (element: Element): HTMLElement | undefined =>
  ((element as SVGElement).ownerSVGElement as Element as HTMLElement | null) ?? parentOf(element);

/** Skips slots and other parents that draw no box. */
function withBox(element: HTMLElement | undefined): HTMLElement | undefined {
  return element && getComputedStyle(element).display === 'contents'
    ? withBox(parentOf(element))
    : element;
}

/** Reads no layout. */
export function findContainer(
  element: HTMLElement,
  container: Container | undefined,
): ResolvedContainer {
  if (container === 'parent') return directParent(element);
  return container === 'viewport' || isEdges(container)
    ? (container as Edges)
    : findAround(container, element)[0];
}

export function resolveContainer(
  element: HTMLElement,
  containment: Containment | undefined,
): ResolvedContainer {
  const given = typeof containment === 'function' ? containment(element) : containment;
  const container = findContainer(element, given);
  if (given && !container) warnOnce(`draggable: containment ${describe(given)} matches no element`);
  return isElement(container) ? withBox(container) : container;
}

/** A cheap look at an element that was never moved, since there may be thousands. */
export function mayStickOut(element: HTMLElement, containment: Containment | undefined): boolean {
  if (typeof containment === 'function') return true;
  const container = findContainer(element, containment);
  if (!isElement(container)) return getComputedStyle(element).position === 'fixed';
  const outer = container.getBoundingClientRect();
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const isOut =
    left < outer.left || top < outer.top || right > outer.right || bottom > outer.bottom;
  return isOut && container.contains(element);
}

/** The moving element at offset zero, along the axes of `frame`. */
const homeIn = (frame: Matrix, body: HTMLElement, { home, matrix }: Space): Box =>
  boxInFrame(body, home, frame, () => multiply(matrix, ownTransform(body)));

/** The container's own axes: nudging its child shows them, with the container's transform. */
function frameOf(container: HTMLElement, body: HTMLElement, { matrix }: Space): Matrix {
  if (isUpright(matrix)) return matrix;
  const line = [body, ...ancestorsOf(body)];
  const inside = line
    .slice(0, line.indexOf(container) + 1)
    .filter((node) => withBox(node) === node);
  const child = inside.at(-2) ?? container;
  return child === body ? matrix : (probeMatrix(child) ?? matrix);
}

export function measureLimits(
  container: ResolvedContainer,
  padding: Padding,
  body: HTMLElement,
  space: Space,
): Limits {
  if (!container) return NO_LIMITS;
  const frame = isElement(container) ? frameOf(container, body, space) : IDENTITY;
  let area: Area | undefined;
  if (isElement(container)) area = areaInFrame(container, frame);
  else if (container === 'viewport') area = { ...viewportBox(body), pixel: { x: 1, y: 1 } };
  const edges = container as Edges;
  const start = area?.corner ?? fromPagePoint(edges);
  const end = area
    ? perAxis((axis) => area.corner[axis] + area.size[axis])
    : { x: edges.right, y: edges.bottom };
  const [top = 0, right = top, bottom = top, left = right] = [padding].flat();
  const inset = (sides: Point, axis: 'x' | 'y'): number => sides[axis] * (area?.pixel[axis] ?? 1);
  const { corner, size } = homeIn(frame, body, space);
  const toWalls = multiply(invert(frame), space.matrix);
  // Walls that line up with the element's axes are given in its own offsets.
  const upright = isUpright(toWalls);
  const unit = perAxis((axis) => (upright ? toWalls[axis][axis] : 1));
  const first = perAxis(
    (axis) => (start[axis] + inset({ x: left, y: top }, axis) - corner[axis]) / unit[axis],
  );
  const last = perAxis(
    (axis) =>
      (end[axis] - inset({ x: right, y: bottom }, axis) - size[axis] - corner[axis]) / unit[axis],
  );
  // For an element larger than its container the two change places, and it pans.
  return {
    toWalls: upright ? IDENTITY : toWalls,
    min: perAxis((axis) => Math.min(first[axis], last[axis])),
    max: perAxis((axis) => Math.max(first[axis], last[axis])),
    pans: perAxis((axis) => Number(first[axis] > last[axis])),
  };
}

/** A grid in the parent's pixels, from its top left corner. */
export function measureGrid(
  cell: number | readonly number[],
  element: HTMLElement,
  body: HTMLElement,
  space: Space,
): Grid | undefined {
  const parent = withBox(directParent(element));
  if (!parent) return;
  const [x = 0, y = x] = [cell].flat();
  // The element's own zoom scales its offsets, but not its parent's pixels.
  const zoom = Number(getComputedStyle(body).zoom) || 1;
  // The grid takes the box before its own transform, which may last only for the drag.
  const { corner, size } = homeIn(space.matrix, body, space);
  const growth = subtract(size, layoutSize(body));
  const isTransformed = !isShape(body) && length(growth) > 1.5;
  const ownCorner = isTransformed ? add(corner, scale(growth, 0.5)) : corner;
  return {
    origin: subtract(areaInFrame(parent, space.matrix).corner, ownCorner),
    cell: { x: x / zoom, y: y / zoom },
  };
}

import { describe, isElement, warnOnce } from '../base/index.js';
import {
  type Area,
  ancestorsOf,
  areaInFrame,
  boxInFrame,
  computedStyle,
  type Elements,
  findAround,
  isWithin,
  ownTransform,
  parentOf,
  probeMatrix,
  viewportBox,
  withBox,
} from '../dom/index.js';
import type { Space } from '../drag/index.js';
import {
  type Box,
  type Edges,
  fromPagePoint,
  IDENTITY,
  invert,
  isUpright,
  type Limits,
  type Matrix,
  multiply,
  NO_LIMITS,
  type Point,
  perAxis,
} from '../geometry/index.js';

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
export const directParent = (element: Element): HTMLElement | undefined =>
  ((element as SVGElement).ownerSVGElement as Element as HTMLElement | null) ?? parentOf(element);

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
  plugin = 'draggable',
): ResolvedContainer {
  const given = typeof containment === 'function' ? containment(element) : containment;
  const container = findContainer(element, given);
  if (given && !container) warnOnce(`${plugin}: containment ${describe(given)} matches no element`);
  return isElement(container) ? withBox(container) : container;
}

/** A cheap look at an element that was never moved, since there may be thousands. */
export function mayStickOut(element: HTMLElement, containment: Containment | undefined): boolean {
  if (typeof containment === 'function') return true;
  const container = findContainer(element, containment);
  if (!isElement(container)) return computedStyle(element).position === 'fixed';
  const outer = container.getBoundingClientRect();
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const isOut =
    left < outer.left || top < outer.top || right > outer.right || bottom > outer.bottom;
  return isOut && isWithin(element, container);
}

/** The moving element at offset zero, along the axes of `frame`. */
export const homeIn = (frame: Matrix, body: HTMLElement, { home, axes }: Space): Box =>
  boxInFrame(body, home, frame, () => multiply(axes, ownTransform(body)));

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
  /** The element that `body` stands in for. */
  original = body,
  heedsClipping?: boolean,
): Limits {
  if (!container) return NO_LIMITS;
  const frame = isElement(container) ? frameOf(container, original, space) : IDENTITY;
  let area: Area | undefined;
  if (isElement(container)) area = areaInFrame(container, frame, heedsClipping);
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
    pans: perAxis((axis) => Number((first[axis] - last[axis]) * unit[axis] > 0)),
  };
}

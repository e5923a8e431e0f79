import { describe, isElement, warnOnce } from '../../../src/base/index.js';
import {
  overflowOf,
  parentOf,
  scrollRange,
  viewportBox,
  windowOf,
} from '../../../src/dom/index.js';
import { measureLimits } from '../../../src/features/index.js';
import {
  type Box,
  contain,
  type Edges,
  type Limits,
  length,
  lockAxis,
  NO_LIMITS,
  ORIGIN,
  type Point,
  perAxis,
  toPageRect,
} from '../../../src/geometry/index.js';
import { type Frame, readSides } from './frame.js';
import { type Host, select } from './host.js';
import type { DraggableOptions } from './types.js';

function documentBox({ body, documentElement: root }: Document): Box {
  const largest = (side: 'Width' | 'Height'): number =>
    Math.max(
      root[`client${side}`],
      ...[body, root].flatMap((each) => [each[`scroll${side}`], each[`offset${side}`]]),
    );
  return { corner: ORIGIN, size: { x: largest('Width'), y: largest('Height') } };
}

/** An element, a fixed part of the page, or the range of `ui.offset`. */
export type Container = HTMLElement | Edges | readonly number[] | undefined;

export function findContainer(
  $: Host,
  containment: DraggableOptions['containment'],
  helper: HTMLElement,
): Container {
  if (!containment) return;
  if (Array.isArray(containment) && !isElement(containment[0])) return containment;
  if (containment === 'parent') return parentOf(helper);
  const found: unknown = typeof containment === 'string' ? containment : $(containment)[0];
  if (found === 'window' || found === windowOf(helper)) return toPageRect(viewportBox(helper));
  if (found === 'document' || found === helper.ownerDocument)
    return toPageRect(documentBox(helper.ownerDocument));
  const [container] = select($, found);
  if (!container) warnOnce(`draggable: containment ${describe(containment)} matches no element`);
  return container;
}

/** The engine bounds the helper's border box, and jQuery UI bounds its top left corner. */
function edgesOfRange(range: readonly number[], { margins, space }: Frame): Edges {
  const end = (index: number, open: number): number =>
    Number.isNaN(Number(range[index])) ? open : Number(range[index]);
  return {
    left: end(0, -Infinity) + margins.left,
    top: end(1, -Infinity) + margins.top,
    right: end(2, Infinity) + margins.left + space.home.size.x,
    bottom: end(3, Infinity) + margins.top + space.home.size.y,
  };
}

export function limitsIn(container: Container, helper: HTMLElement, frame: Frame): Limits {
  const { margins, space } = frame;
  if (!container) return NO_LIMITS;
  if (Array.isArray(container))
    return measureLimits(edgesOfRange(container, frame), 0, helper, space);
  if (!isElement(container))
    return measureLimits(container as Edges, [margins.top, 0, 0, margins.left], helper, space);
  const insets = [margins, readSides(container, 'padding-*')];
  // The engine's area of a container that clips is inside the border already.
  if (overflowOf(container).x === 'visible' && !length(scrollRange(container)))
    insets.push(readSides(container, 'border-*-width'));
  const padding = (['top', 'right', 'bottom', 'left'] as const).map((side) =>
    insets.reduce((sum, inset) => sum + inset[side], 0),
  );
  return measureLimits(container, padding, helper, space);
}

/**
 * The grid counts from `origin`, where the drag began. As in jQuery UI, only the near walls push a
 * grid point back, so that a last cell which is a pixel too small can still be reached.
 */
function onGrid(offset: Point, origin: Point, grid: readonly number[], limits: Limits): Point {
  const cell = { x: Number(grid[0]), y: Number(grid[1]) };
  const nearest = perAxis((axis) => {
    // Rounded first: the noise of measuring must not decide a point halfway between two cells.
    const cells = Number(((offset[axis] - origin[axis]) / cell[axis]).toFixed(6));
    return origin[axis] + (cell[axis] ? Math.round(cells) * cell[axis] : 0);
  });
  const inside = contain(nearest, limits);
  return perAxis(
    (axis) => nearest[axis] + ((inside[axis] > nearest[axis] + 0.01 && cell[axis]) || 0),
  );
}

/** Containment, then the grid, then the axis. */
export function constrain(
  wanted: Point,
  origin: Point,
  limits: Limits,
  { grid, axis }: DraggableOptions,
): Point {
  const inside = contain(wanted, limits);
  const aligned = Array.isArray(grid) ? onGrid(inside, origin, grid, limits) : inside;
  return lockAxis(aligned, (axis === 'x' || axis === 'y') && axis, origin);
}

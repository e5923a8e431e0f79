import {
  type Axis,
  dot,
  invert,
  type Matrix,
  multiply,
  type Point,
  perAxis,
} from '../../src/geometry/index.js';

export type Handle = 'n' | 'ne' | 'e' | 'se' | 's' | 'sw' | 'w' | 'nw';

/** `'all'`, or some handles: in a list, or parted by commas. */
export type Handles = string | readonly Handle[];

/** In the order in which keys and scripts prefer them. */
export const HANDLES: readonly Handle[] = ['e', 's', 'w', 'n', 'se', 'sw', 'ne', 'nw'];

export const namesIn = (handles: Handles): readonly string[] =>
  handles === 'all' ? HANDLES : (`${handles}`.match(/[^\s,]+/g) ?? []);

/** Which way a handle lies from the centre: -1, 0 or 1 along each axis. */
export const sideOf = (handle: Handle): Point => ({
  x: +handle.includes('e') - +handle.includes('w'),
  y: +handle.includes('s') - +handle.includes('n'),
});

export const handlesIn = (handles: Handles): Handle[] =>
  HANDLES.filter((handle) => namesIn(handles).includes(handle));

/** The handle that keys and scripts pull to resize along an axis. */
export const handleAlong = (axis: Axis, handles: Handles): Handle | undefined =>
  handlesIn(handles).find((handle) => sideOf(handle)[axis]);

/** The handle that a script pulls to set these sides. The edges that the user cannot pull stay. */
export function handleFor(wanted: Partial<Point>, handles: Handles): Handle {
  const isNearSide = (axis: Axis): boolean => sideOf(handleAlong(axis, handles) ?? 'se')[axis] < 0;
  const vertical = isNearSide('y') ? 'n' : 's';
  const horizontal = isNearSide('x') ? 'w' : 'e';
  if ('x' in wanted && 'y' in wanted) return `${vertical}${horizontal}`;
  return 'x' in wanted ? horizontal : vertical;
}

/**
 * For a box with these axes on the screen. `toAcross` maps a way on the screen to how far it leads
 * across each pair of edges, and `pixel` is how far one of the box's own pixels does.
 */
export function acrossEdges(axes: Matrix): { toAcross: Matrix; pixel: Point } {
  const toOwn = invert(axes);
  const pixel = perAxis((axis) => 1 / Math.hypot(toOwn.x[axis], toOwn.y[axis]));
  const stretch = { x: { x: pixel.x, y: 0 }, y: { x: 0, y: pixel.y } };
  return { toAcross: multiply(stretch, toOwn), pixel };
}

/** The cursor that points across an edge or a corner, as that lies on the screen. */
export function cursorOf(handle: Handle, axes: Matrix): string {
  const side = sideOf(handle);
  const { toAcross } = acrossEdges(axes);
  const way = perAxis((axis) => dot(toAcross[axis], side));
  const eighths = Math.round((Math.atan2(way.y, way.x) * 4) / Math.PI);
  return `${['ew', 'nwse', 'ns', 'nesw'][eighths & 3]}-resize`;
}

import { AXES, type Box, centreOf, type Point } from '../geometry/index.js';

export type Tolerance = 'intersect' | 'pointer' | 'fit' | 'touch';

/** Measured boxes that are meant to line up differ by a little. */
const SLACK = 0.05;

const holds = ({ corner, size }: Box, point: Point, slack: number): boolean =>
  AXES.every(
    (axis) =>
      point[axis] >= corner[axis] - SLACK && point[axis] < corner[axis] + size[axis] + slack,
  );

export const overlap = (a: Box, b: Box): boolean =>
  a.corner.x <= b.corner.x + b.size.x &&
  b.corner.x <= a.corner.x + a.size.x &&
  a.corner.y <= b.corner.y + b.size.y &&
  b.corner.y <= a.corner.y + a.size.y;

/** A point on the line between two zones is in the second one only. */
export function meets(tolerance: Tolerance, zone: Box, body: Box, pointer: Point): boolean {
  if (tolerance === 'touch') return overlap(zone, body);
  if (tolerance !== 'fit')
    return holds(zone, tolerance === 'pointer' ? pointer : centreOf(body), -SLACK);
  const farCorner = { x: body.corner.x + body.size.x, y: body.corner.y + body.size.y };
  return holds(zone, body.corner, SLACK) && holds(zone, farCorner, SLACK);
}

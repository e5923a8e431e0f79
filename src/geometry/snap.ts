import { type Axis, clamp } from './point.js';

/** A step, or a list of offsets. */
export type SnapPoints = number | readonly number[];

/** Snap points, a function that gives them, or a function from an offset to where it rests. */
export type AxisSnap = SnapPoints | (() => SnapPoints) | ((offset: number) => number);

export type Snap = AxisSnap | { x?: AxisSnap; y?: AxisSnap };

/** Measured bounds are not exact, and a point that lies on one must count as inside. */
const SLACK = 0.05;

export const snapFor = (snap: Snap | null | false | undefined, axis: Axis): AxisSnap | undefined =>
  snap && typeof snap === 'object' && !Array.isArray(snap)
    ? (snap as Partial<Record<Axis, AxisSnap>>)[axis]
    : (snap as AxisSnap) || undefined;

/** The snap point nearest to `value` between `min` and `max`, or failing that the nearest bound. */
export function nearestSnap(snap: AxisSnap, value: number, min: number, max: number): number {
  const inside = clamp(value, min, max);
  const given = typeof snap === 'function' ? snap(inside) : snap;
  const isChoice = typeof snap === 'function' && snap.length > 0;
  let points = [given].flat();
  if (!points.every(Number.isFinite))
    throw new TypeError(`Tugkit: the snap function gave ${given}, not numbers`);
  if (typeof given === 'number' && !isChoice) {
    points = given ? [-1, 0, 1].map((step) => (Math.round(inside / given) + step) * given) : [];
  }
  const allowed = points.filter((point) => point > min - SLACK && point < max + SLACK);
  const [nearest = inside] = (allowed.length ? allowed : points).sort(
    (a, b) => Math.abs(a - inside) - Math.abs(b - inside),
  );
  return clamp(nearest, min, max);
}

/** The points of a function that may give others at another time. */
export const changingPoints = (snap: AxisSnap | undefined): SnapPoints | undefined =>
  typeof snap === 'function' && !snap.length ? (snap as () => SnapPoints)() : undefined;

/** Where the point nearest to `value` has gone, now that the points have changed: the third stays the third. */
export function sameSnapPoint(value: number, before?: SnapPoints, after?: SnapPoints): number {
  if (typeof before === 'number' && typeof after === 'number')
    return before && after ? (value / before) * after : value;
  if (!Array.isArray(before) || !Array.isArray(after) || before.length !== after.length)
    return value;
  const distances = before.map((point) => Math.abs(point - value));
  return after[distances.indexOf(Math.min(...distances))] ?? value;
}

export {
  type Bounds,
  clampTo,
  constrain,
  contain,
  type Grid,
  isInside,
  type Limits,
  limitsAlong,
  lockAxis,
  NO_LIMITS,
} from './constraints.js';
export {
  apply,
  determinant,
  extent,
  IDENTITY,
  invert,
  isUpright,
  type Matrix,
  multiply,
} from './matrix.js';
export { measureMatrix, NUDGE } from './measure-matrix.js';
export {
  AXES,
  type Axis,
  across,
  add,
  clamp,
  distance,
  length,
  near,
  ORIGIN,
  type Point,
  perAxis,
  scale,
  subtract,
} from './point.js';
export {
  type Box,
  centreOf,
  type Edges,
  fromPagePoint,
  isPagePoint,
  type PagePoint,
  type PageRect,
  sameBox,
  toPagePoint,
  toPageRect,
} from './rect.js';
export { nearestSnap, type Snap, snapFor } from './snap.js';

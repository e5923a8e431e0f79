export type { Bounds, Point } from '../../src/geometry/index.js';
export {
  type Ease,
  type GlidePlan,
  type ManualClock,
  type Motion,
  planGlide,
  planThrow,
  play,
  type Spring,
  type ThrowPlan,
  useManualClock,
} from '../../src/throw/index.js';

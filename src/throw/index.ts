export type { Bounds } from '../geometry/constraints.js';
export type { Point } from '../geometry/point.js';
export { type Ease, type GlidePlan, planGlide } from './glide.js';
export { type ManualClock, useManualClock } from './manual-clock.js';
export type { Motion } from './motion.js';
export { planThrow, type ThrowPlan } from './plan-throw.js';
export { play } from './play.js';
export type { Spring } from './spring.js';

export { decay, decayRate } from './decay.js';
export { type Ease, type GlidePlan, glide, planGlide } from './glide.js';
export { launchVelocity, type ThrowSettings } from './launch.js';
export { type ManualClock, useManualClock } from './manual-clock.js';
export {
  combine,
  endingOn,
  endOf,
  type Motion,
  REST_DISTANCE,
  type Track,
  track,
} from './motion.js';
export { planThrow, type ThrowPlan } from './plan-throw.js';
export { play, prefersReducedMotion } from './play.js';
export { type Spring, spring } from './spring.js';
export { afterFrame, now, onFrame } from './timer.js';

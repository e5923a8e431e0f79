import { type Point, scale } from '../../../src/geometry/index.js';
import { combine, decay, decayRate, type Motion } from '../../../src/throw/index.js';
import type { Axis } from './helpers.js';
import type { ThrowNumbers } from './options.js';
import { speedAlong } from './pointer.js';

const FRAME = 1000 / 60;

export interface Throw extends Motion {
  /** In px a frame. */
  finalVelocity: Point;
}

/** The engine's decay, fitted to pass through the original's positions at 60 frames a second. */
export function planOdoThrow(
  from: Point,
  released: Point,
  axis: Axis,
  { amplifier, throwFriction, velocityStop }: ThrowNumbers,
): Throw {
  const step = scale(released, amplifier);
  const speed = speedAlong(step, axis);
  if (speed <= velocityStop || !throwFriction) {
    return { duration: 0, at: () => from, finalVelocity: step };
  }
  const rate = decayRate(throwFriction);
  const path = combine((each) =>
    decay(from[each], (step[each] * rate) / (1 - throwFriction), rate),
  );
  const frames = Math.ceil(Math.log(velocityStop / speed) / Math.log(throwFriction));
  // The original never shows the step that it works out in its last frame.
  const lastShown = (frames - 1) * FRAME;
  return {
    duration: velocityStop ? frames * FRAME : path.duration,
    at: (elapsed) => path.at(Math.min(elapsed, lastShown)),
    finalVelocity: scale(step, throwFriction ** frames),
  };
}

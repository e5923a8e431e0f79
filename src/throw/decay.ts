import { REST_DISTANCE, type Track, track } from './motion.js';

/** From the share of speed kept per 1/60 s to the exponent per millisecond. */
export const decayRate = (friction: number): number => Math.abs(Math.log(friction)) * 0.06;

/** Speed falls as e^(-rate * t). */
export function decay(from: number, velocity: number, rate: number): Track {
  const travel = velocity && velocity / rate;
  const duration =
    Math.abs(travel) > REST_DISTANCE ? Math.log(Math.abs(travel) / REST_DISTANCE) / rate : 0;
  return track(duration, from + travel, (elapsed) =>
    rate ? from - travel * Math.expm1(-rate * elapsed) : from + velocity * elapsed,
  );
}

/** When a decay has covered `distance`, which has the velocity's sign; `Infinity` if it never does. */
export function timeToCover(distance: number, velocity: number, rate: number): number {
  const atFullSpeed = distance / velocity;
  if (!velocity || !(atFullSpeed * rate < 1)) return Infinity;
  return rate ? -Math.log1p(-atFullSpeed * rate) / rate : atFullSpeed;
}

import { REST_DISTANCE, type Track, track } from './motion.js';

export interface Spring {
  mass?: number;
  stiffness?: number;
  damping?: number;
}

/** A barely damped spring still comes to an end. */
const LONGEST = 60_000;

/** The closed form of a damped spring. The default one is just short of swinging. */
export function spring(
  from: number,
  to: number,
  velocity: number,
  { mass = 1, stiffness = 200, damping = 28 }: Spring = {},
): Track {
  const start = from - to;
  const frequency = Math.sqrt(stiffness / mass) / 1000;
  const fade = damping / mass / 2000;
  const swings = frequency >= fade;
  // Never quite 0, so that critical damping needs no formula of its own.
  const beat = Math.sqrt(Math.abs(frequency ** 2 - fade ** 2)) || 1e-9;
  const push = (velocity + fade * start) / beat;
  const stretch = (time: number): number =>
    swings
      ? Math.exp(-fade * time) * (start * Math.cos(beat * time) + push * Math.sin(beat * time))
      : ((start + push) * Math.exp((beat - fade) * time) +
          (start - push) * Math.exp((-beat - fade) * time)) /
        2;
  const amplitude = (time: number): number =>
    Math.hypot(stretch(time), (stretch(time + 1) - stretch(time)) / frequency);
  let duration = 0;
  while (duration < LONGEST && amplitude(duration) > REST_DISTANCE) duration += 16;
  return track(duration, to, (elapsed) => to + stretch(elapsed));
}

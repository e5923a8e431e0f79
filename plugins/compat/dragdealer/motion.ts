import type { Undo } from '../../../src/base/index.js';
import { decay, decayRate, type Motion, play, REST_DISTANCE } from '../../../src/throw/index.js';
import type { Options } from './options.js';
import { type Pair, pair } from './pair.js';

/** The original's motion depends on the frame rate. This is the frame that we match it at. */
export const FRAME = 1000 / 60;

/** `speed` is the share of the remaining way that is covered in this many ms. */
const BEAT = 25;

/** For an axis on which the handle has no room, and so no pixels to count. */
const FALLBACK_PRECISION = 0.001;

/** The engine's decay, aimed at `to`, and over when both axes are within their precision. */
export function planSlide(from: Pair, to: Pair, speed: number, precision: Pair): Motion<Pair> {
  const gaps = pair(
    (index) => Math.abs(to[index] - from[index]) / (precision[index] || FALLBACK_PRECISION),
  );
  const way = Math.max(...gaps) * REST_DISTANCE;
  const rate = decayRate(Math.max(1 - (speed * FRAME) / BEAT, Number.EPSILON));
  const remaining = decay(way, -way * rate, rate);
  const { duration } = remaining;
  return {
    duration,
    at: (elapsed) =>
      elapsed < duration
        ? pair((index) => to[index] + ((from[index] - to[index]) * remaining.at(elapsed)) / way)
        : to,
  };
}

export const hasOwnFrames = (options: Options): boolean =>
  typeof options.customRequestAnimationFrame === 'function';

/** Calls `tick` on the frames of `customRequestAnimationFrame`, with the time that has passed. */
export function onOwnFrames(options: Options, tick: (elapsed: number) => void): Undo {
  let request: unknown;
  let start: number | undefined;
  let elapsed = 0;
  let stopped = false;
  const ask = (): void => {
    request = options.customRequestAnimationFrame?.call(window, frame);
  };
  const frame = (time?: number): void => {
    if (stopped) return;
    // A polyfill on timeouts gives no time.
    if (time) start ??= time - elapsed - FRAME;
    elapsed = time ? time - (start as number) : elapsed + BEAT;
    tick(elapsed);
    if (!stopped) ask();
  };
  ask();
  return () => {
    if (!stopped) options.customCancelAnimationFrame?.call(window, request as never);
    stopped = true;
  };
}

/** On the shared timer, unless the page brings its own frames. */
export function playSlide(
  motion: Motion<Pair>,
  options: Options,
  show: (value: Pair) => void,
): Undo {
  if (!hasOwnFrames(options)) return play(motion, show);
  const stop = onOwnFrames(options, (elapsed) => {
    if (elapsed >= motion.duration) stop();
    show(motion.at(elapsed));
  });
  return stop;
}

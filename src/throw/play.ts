import type { Motion } from './motion.js';
import { afterFrame, now, onFrame } from './timer.js';

export const prefersReducedMotion = (): boolean =>
  !!globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;

/**
 * Plays a motion on the shared timer, and returns the function that stops it. `onRest` follows
 * the last `onMove`, after every other motion has had that frame.
 */
export function play<Position>(
  motion: Motion<Position>,
  onMove: (position: Position, isLast: boolean) => void,
  onRest?: () => void,
): () => void {
  const start = now();
  const reduced = prefersReducedMotion();
  // An endless motion has no resting point to go straight to, so it stays where it is.
  const end = reduced && motion.duration === Infinity ? 0 : motion.duration;
  let stopped = false;
  const stopTicking = onFrame((time) => {
    const elapsed = reduced ? end : Math.min(end, Math.max(0, time - start));
    const isLast = elapsed === end;
    if (isLast) {
      stopTicking();
      afterFrame(() => stopped || onRest?.());
    }
    onMove(motion.at(elapsed), isLast);
  });
  return () => {
    stopped = true;
    stopTicking();
  };
}

import { type Point, subtract } from '../geometry/index.js';
import { type Motion, now, play } from '../throw/index.js';
import type { Marks, Mover } from './mover.js';
import { Placement } from './placement.js';

/** Where a motion leads: wherever it comes to rest, to a point that a script chose, or back to marks. */
export type Goal = 'rest' | 'point' | Marks;

/** A motion that is being played. */
export interface Journey {
  readonly goal: Goal;
  /** In the body's offsets per ms. */
  velocity(): Point;
  stop(): void;
}

/** Placements whose motion ended in this frame, to be committed together. */
const landed: Placement[] = [];

/** Plays a motion of offsets, and reads no layout on the way. One towards marks is free of the constraints. */
export function setOut(
  mover: Mover,
  motion: Motion,
  goal: Goal,
  thrown: boolean,
  onArrival: () => void,
): Journey {
  const start = now();
  const isFree = typeof goal !== 'string';
  let isStopped = false;
  const stopPlaying = play(
    motion,
    (offset, isLast) => {
      mover.propose(isFree ? offset : mover.constrain(offset, isLast ? 'exact' : 'flight'), thrown);
      if (isLast && !isFree && !isStopped) landed.push(mover.body, ...mover.followers());
    },
    () => {
      Placement.commit(landed.splice(0));
      onArrival();
    },
  );
  return {
    goal,
    velocity() {
      const elapsed = Math.max(1, now() - start);
      const before = motion.at(elapsed - 1);
      return subtract(motion.at(elapsed), before);
    },
    stop() {
      isStopped = true;
      stopPlaying();
    },
  };
}

import { attempt } from '../base/index.js';

/** `isUnseen`: a timeout stands in for this frame, so no other script gets one. */
type Tick = (time: number, isUnseen?: boolean) => void;

export interface Clock {
  now(): number;
  /** Calls `frame` again and again, until the returned function is called. */
  run(frame: Tick): () => void;
}

/** A hidden tab gets no animation frames. After this long without one, a timeout stands in. */
const PATIENCE = 100;

const realClock: Clock = {
  now: () => performance.now(),
  run(frame) {
    let request = 0;
    let starved = true;
    const onAnimationFrame = (time: number): void => {
      starved = false;
      request = requestAnimationFrame(onAnimationFrame);
      frame(time);
    };
    const fallback = setInterval(() => {
      if (starved) frame(performance.now(), true);
      starved = true;
    }, PATIENCE);
    request = globalThis.requestAnimationFrame?.(onAnimationFrame);
    return () => {
      clearInterval(fallback);
      globalThis.cancelAnimationFrame?.(request);
    };
  },
};

const ticks = new Set<Tick>();
const afterTicks: (() => void)[] = [];
let clock = realClock;
let stopClock: (() => void) | undefined;
let lastFrame = -Infinity;

function runFrame(time: number, isUnseen?: boolean): void {
  // A frame's time stamp can be older than a fallback's.
  lastFrame = Math.max(lastFrame, time);
  for (const tick of [...ticks]) if (ticks.has(tick)) attempt(() => tick(lastFrame, isUnseen));
  for (const job of afterTicks.splice(0)) attempt(job);
}

function runOnlyIfNeeded(): void {
  if (ticks.size) {
    stopClock ??= clock.run(runFrame);
  } else {
    stopClock?.();
    stopClock = undefined;
  }
}

export const now = (): number => clock.now();

/** Calls `tick` on every frame of the one shared timer, until the returned function is called. */
export function onFrame(tick: Tick): () => void {
  ticks.add(tick);
  runOnlyIfNeeded();
  return () => {
    ticks.delete(tick);
    runOnlyIfNeeded();
  };
}

/** From a tick: runs `job` once all ticks have written, so that it may read layout. */
export function afterFrame(job: () => void): void {
  afterTicks.push(job);
}

export function setClock(replacement: Clock = realClock): void {
  stopClock?.();
  stopClock = undefined;
  clock = replacement;
  lastFrame = -Infinity;
  runOnlyIfNeeded();
}

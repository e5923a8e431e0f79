import { now, setClock } from './timer.js';

export interface ManualClock {
  /** Lets `duration` ms pass, in frames of `frameLength` ms. */
  advance(duration: number, frameLength?: number): void;
  /** Whether anything is waiting for a frame. */
  readonly running: boolean;
  /** Goes back to real time. */
  restore(): void;
}

/** Stops real time for everything on the shared timer, so that a test can step through it. */
export function useManualClock(): ManualClock {
  let time = Math.ceil(now());
  let frame: ((time: number) => void) | undefined;
  setClock({
    now: () => time,
    run(callback) {
      frame = callback;
      return () => {
        frame = undefined;
      };
    },
  });
  return {
    advance(duration, frameLength = 1000 / 60) {
      if (!(frameLength > 0 && Number.isFinite(duration))) {
        throw new TypeError('Tugkit advance: takes a finite duration and a frame length above 0');
      }
      const end = time + duration;
      while (time < end) {
        time = Math.min(end, time + frameLength);
        frame?.(time);
      }
    },
    get running() {
      return !!frame;
    },
    restore: () => setClock(),
  };
}

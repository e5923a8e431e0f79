import { describe, isElement, warnOnce } from '../base/index.js';
import type { Elements } from '../dom/index.js';
import { lockAxis, ORIGIN } from '../geometry/index.js';
import { type Delay, delayCheck } from '../input/index.js';
import * as is from '../registry/index.js';
import { demand, isRecord, type OptionCheck } from '../registry/index.js';
import { type TrackedDrag, Tracker } from './tracker.js';

export interface TrackDragOptions {
  /** Where a drag can start. A selector is matched inside the element. */
  handle?: Elements | null | false;
  /** Where it cannot. */
  cancel?: Elements | null | false;
  /** Keeps `travel` and `velocity` to one axis, and leaves the other to a finger's scrolling. */
  axis?: 'x' | 'y' | null | false;
  /** Movement before a drag starts, in px. */
  threshold?: number | null;
  /** Holding before a drag can start, in ms. */
  delay?: Delay | null;
  /** `false` refuses the drag. */
  start?(drag: TrackedDrag): unknown;
  move?(drag: TrackedDrag): void;
  /** Comes once for each `start` that was not refused. */
  end?(drag: TrackedDrag): void;
}

function demandOptions(options: unknown): void {
  const elements = is.optional(is.elements);
  const checks: Record<string, OptionCheck | undefined> = {
    handle: elements,
    cancel: elements,
    axis: is.optional(is.oneOf('x', 'y')),
    threshold: is.notNegative,
    delay: delayCheck,
    start: is.callback,
    move: is.callback,
    end: is.callback,
  };
  demand('trackDrag: options', options, is.check('an object', isRecord));
  for (const [name, value] of Object.entries(options as object)) {
    const check = checks[name];
    if (!check) warnOnce(`trackDrag: unknown option ${describe(name)}`);
    else if ((value ?? null) !== null) demand(`trackDrag: option "${name}"`, value, check);
  }
}

/** Tells of the drags on an element, and moves nothing. Gives the function that stops it for good. */
export function trackDrag(element: Element, options: TrackDragOptions = {}): () => void {
  demand('trackDrag: the element', element, is.check('an element', isElement));
  demandOptions(options);
  const { handle, cancel, axis, threshold, delay } = options;
  const tell = (name: 'start' | 'move' | 'end') => (drag: TrackedDrag) =>
    options[name]?.({
      ...drag,
      travel: lockAxis(drag.travel, axis, ORIGIN),
      velocity: lockAxis(drag.velocity, axis, ORIGIN),
    });
  const tracker = new Tracker(
    element as HTMLElement,
    { handle, cancel, axis, threshold, delay: delay ?? 0 },
    { start: tell('start'), move: tell('move'), end: tell('end') },
  );
  tracker.update();
  return () => tracker.destroy();
}

import type { Point } from '../geometry/index.js';

/** One go at dragging, by pointer or by keyboard. */
export interface Gesture {
  /** The latest input event. */
  readonly event: Event;
  /** The pointer in viewport pixels; a keyboard has none. */
  readonly point?: Point;
  /** Tells the input that the drag is over, whatever the user does next. */
  abort(): void;
}

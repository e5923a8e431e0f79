import type { PointerGesture } from './pointer.js';

/**
 * Presses bubble, so the innermost of nested draggables claims them first. The mark is on the
 * event, since each drop-in script on the page has an engine of its own.
 */
export const CLAIMED: unique symbol = Symbol.for('tugkit.claimed');

/** The mark is the gesture that follows the press, or `null` if its `mousedown` will decide. */
export type Claimable = Event & { [CLAIMED]?: PointerGesture | null };

/**
 * Presses bubble, so the innermost of nested draggables claims them first. The mark is on the
 * event, since each drop-in script on the page has an engine of its own.
 */
export const CLAIMED: unique symbol = Symbol.for('tugkit.claimed');

/** What has taken a press: as a rule, the gesture that follows it. */
export interface Holder {
  readonly active: boolean;
  readonly area: HTMLElement;
  cancel?(event: Event): void;
}

/** The mark is `null` on a `pointerdown` whose `mousedown` will decide. */
export type Claimable = Event & { [CLAIMED]?: Holder | null };

import type { Gesture } from '../input/index.js';
import type { Grip } from './grip.js';
import type { Marks } from './mover.js';

/** What lasts from a drag's start until the element is at rest. */
export interface Run {
  readonly gesture: Gesture;
  /** Where the element was before the press. */
  marks: Marks;
  readonly grip?: Grip;
}

/** What follows the end hook. Each but `settle` leads on to a later one. */
export type Sequel =
  /** A throw, and then the drop. */
  | 'throw'
  /** The drop, wherever the element is put. */
  | 'drop'
  /** A glide to a place of rest, with no drop. */
  | 'glide'
  | 'settle';

/**
 * What an element is doing; docs/architecture.md draws the ways between these. While a hook runs,
 * its call to stop the drag is only noted, so that all listeners hear the events in the same order.
 */
export type State =
  | { name: 'idle'; run?: undefined }
  /** The start hook runs. */
  | { name: 'starting'; run: Run }
  /** The start hook still runs, and has stopped the drag. */
  | { name: 'stopped'; run: Run }
  | { name: 'held'; run: Run }
  /** The end hook runs. */
  | { name: 'ending'; run: Run; next: Sequel }
  /** On its way to the drop. */
  | { name: 'flying'; run: Run }
  /** The drop hook runs. */
  | { name: 'dropping'; run: Run }
  /** On its way to rest, with no drop to come. */
  | { name: 'settling'; run: Run };

export const IDLE: State = { name: 'idle' };

export const leadsToDrop = (state: State): boolean =>
  /^(starting|held|flying|dropping|throw|drop)$/.test('next' in state ? state.next : state.name);

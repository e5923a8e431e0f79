import type { Limits, Point } from '../geometry/index.js';
import type { Motion } from '../throw/index.js';
import type { Mark, Placement } from './placement.js';
import type { Space } from './space.js';

/** Where an offset comes from. Only an `exact` one has to be a place of rest. */
export type Source = 'pointer' | 'flight' | 'exact';

/**
 * What a feature can do. The engine runs a step on the features in the order of their list, and
 * `release` in the reverse order.
 */
export interface Steps {
  /** The options have changed. */
  update?(): void;
  /** A series of moves begins. Gives the marks of other elements that go back with this one. */
  mark?(): Mark[];
  /** Before the start hook, which may change the page. */
  starting?(): void;
  /** The drag has started. `pressed` holds the pointer capture. */
  lift?(pressed: HTMLElement): void;
  /** All features have lifted, and the body is measured. */
  lifted?(): void;
  /** Whether the true first position matters, and not only distances from the present one. */
  needsHome?(): boolean;
  /** The body has been measured. Gives where it may go. */
  limit?(space: Space): Limits;
  /** The body has been measured, and its limits are known. */
  measure?(space: Space): void;
  /** Each frame under a pointer. Gives whether it has moved the page. */
  frame?(elapsed: number): unknown;
  constrain?(offset: Point, source: Source): Point;
  /** The body is about to move by `step`. */
  move?(step: Point): void;
  /** The other elements that it holds, which come to rest with the body. */
  followers?(): Placement[];
  /** The holding is over. It may come without a `lift`. */
  release?(cancelled: boolean): void;
  /** After the end hook, which may change the page. */
  ended?(): void;
  /** The way to rest. `velocity` is in page px/ms: a release's, unless the motion `goesOn`. */
  plan?(velocity: Point, goesOn: boolean): Motion | undefined;
  /** A script sends the body to an offset. */
  sent?(to: Point): void;
  /** The drag is about to glide back to the element's mark. */
  homeward?(mark: Mark): void;
  /** A motion has reached its end. */
  arrived?(): void;
  /** The drag is over. */
  settle?(): void;
  destroy?(): void;
}

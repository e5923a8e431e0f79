import type { PagePoint, PageRect, Point } from '../geometry/index.js';
import type { Gesture, PointerGesture } from '../input/index.js';

export interface MoveProposal {
  /** Where the element was when the drag, or the scripted move, began. */
  elemRect: PageRect;
  newPoint: PagePoint;
  thrown: boolean;
}

export interface Release {
  /** Of the element, in page px/ms. The hook may replace it. */
  velocity: Point;
  cancelled: boolean;
  revert(options?: { animate?: boolean }): void;
}

/**
 * How a plugin or a drop-in takes part in a drag, in the order of the calls. A hook may throw, and
 * may call any of the drag's methods. Every `start` that is not refused gets one `end` and one `settle`.
 */
export interface DragHooks {
  /** `false` ignores the press, and leaves a moving element uncaught. */
  admits?(event: PointerEvent): unknown;
  /** Before any movement; a moving element has been caught by now. `false` ignores the press. */
  press?(event: PointerEvent): unknown;
  /** The press is being followed, and may become a drag. */
  tracked?(gesture: PointerGesture): void;
  /** Instead of all that follow, when a press ends without having become a drag. */
  tap?(event: Event, cancelled: boolean): void;
  /** Both points are the pointer's, at the press and now. `false` refuses the drag. */
  start?(dragPoint: PagePoint, newPoint: PagePoint, gesture: Gesture): unknown;
  /** The features have lifted the element, and everything is measured. */
  lifted?(): void;
  /** Takes the place of the grip: it hears each move of the pointer, and places the body itself. */
  follow?(gesture: PointerGesture): void;
  /** One more constraint, after the features'. */
  constrain?(offset: Point, thrown: boolean): Point;
  /** Gives the point to move to, or `false` to stay. */
  move?(proposal: MoveProposal): PagePoint | false;
  /** After every change of position, reverts included. */
  placed?(): void;
  /** `false`: no throw follows. */
  end?(release: Release): unknown;
  /** Whether `drop` has something to decide, so that catching the element must not skip it. */
  decides?(): boolean;
  /** The element has come to rest by itself, and not by a revert. `true` sends it home. */
  drop?(): unknown;
  settle?(interrupted: boolean): void;
}

import type { ClassNames, Elements, Styles } from '../dom/index.js';
import type { PagePoint, PageRect, Point, Snap } from '../geometry/index.js';
import type { Gesture, PointerSettings, PressAreaSettings } from '../input/index.js';
import type { Ease, Motion, ThrowPlan, ThrowSettings } from '../throw/index.js';
import type { ScrollSettings } from './auto-scroll.js';
import type { Containment, Padding } from './containment.js';
import type { Ghost } from './ghost.js';
import type { Positioning } from './placement.js';
import type { Render } from './rendered.js';

type Off = null | false;

/** What the engine can be told. It reads the object live; after a change, call `Drag.update`. */
export interface DragOptions extends PointerSettings, PressAreaSettings {
  disabled?: boolean;
  containment?: Containment;
  padding?: Padding;
  grid?: number | readonly number[] | Off;
  overshoot?: number;
  speed?: number;
  throw?: boolean | ThrowSettings;
  snap?: Snap | Off;
  ease?: Ease | Off;
  /** Of a glide with an easing function, in ms. */
  duration?: number;
  scroll?: boolean | ScrollSettings;
  stack?: Elements | Off;
  ghost?: Ghost | Off;
  dependents?: Elements | Off;
  dragClass?: ClassNames | Off;
  dragCursor?: string | Off;
  dragStyle?: Styles | Off;
  positioning?: Positioning;
  render?: Render | Off;
}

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
 * How a plugin or an adapter takes part in a drag, in the order of the calls. A hook may throw, and
 * may call any of the drag's methods. Every `start` that is not refused gets one `end` and one `settle`.
 */
export interface DragHooks {
  /** Before any movement; a moving element has been caught by now. `false` ignores the press. */
  press?(event: PointerEvent): unknown;
  /** Instead of all the others, when a press ends without having become a drag. */
  tap?(event: Event, cancelled: boolean): void;
  /** Both points are the pointer's, at the press and now. `false` refuses the drag. */
  start?(dragPoint: PagePoint, newPoint: PagePoint, gesture: Gesture): unknown;
  /** The ghost and the drag's classes are in place, and everything is measured. */
  lifted?(): void;
  /** One more constraint, after the engine's own. */
  constrain?(offset: Point, thrown: boolean): Point;
  /** Gives the point to move to, or `false` to stay. */
  move?(proposal: MoveProposal): PagePoint | false;
  /** After every change of position, reverts included. */
  placed?(): void;
  /** `false`: no throw follows. */
  end?(release: Release): unknown;
  /** Sees, or replaces, the motion after release. Its points are along the axes of the limits' walls. */
  plan?(motion: Motion, plan: ThrowPlan): Motion;
  /** Whether `drop` has something to decide, so that catching the element must not skip it. */
  decides?(): boolean;
  /** The element has come to rest by itself, and not by a revert. `true` sends it home. */
  drop?(): unknown;
  settle?(interrupted: boolean): void;
  /** The container, the element or the window was resized. Replaces bringing the element back inside. */
  resized?(): void;
}

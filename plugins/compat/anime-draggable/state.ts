import { toEasingFunction } from './eases.js';
import type {
  Callback,
  DraggableCursorParams,
  Easing,
  Sides,
  SnapPoints,
  SpringEase,
} from './parameters.js';
import { Spring } from './spring.js';

/** What Anime.js reports as the bounds of a draggable without a container. */
const FAR = 1e12;

export const unbounded = (): Sides => [-FAR, FAR, FAR, -FAR];

const ignore = (): void => undefined;

type Pair = [number, number];
type TwoPairs = [number, number, number, number];

/** A draggable's plain properties. Those that come from parameters are set anew by `refresh()`. */
export abstract class DraggableState {
  snapX: SnapPoints = 0;
  snapY: SnapPoints = 0;
  containerPadding: Sides = [0, 0, 0, 0];
  containerFriction = 0;
  releaseContainerFriction = 0;
  dragSpeed = 0;
  dragThreshold = 0;
  scrollSpeed = 0;
  scrollThreshold = 0;
  minVelocity = 0;
  maxVelocity = 0;
  velocityMultiplier = 0;
  cursor: boolean | DraggableCursorParams = false;
  isFinePointer = true;
  releaseEase: Easing = toEasingFunction('releaseEase', 'outQuint');
  /** Gives a release its duration, and its curve too if it was passed as `releaseEase`. */
  releaseSpring: SpringEase = new Spring();

  onGrab: Callback = ignore;
  onDrag: Callback = ignore;
  onUpdate: Callback = ignore;
  onRelease: Callback = ignore;
  onSnap: Callback = ignore;
  onSettle: Callback = ignore;
  onResize: Callback = ignore;
  onAfterResize: Callback = ignore;

  xProp = '';
  yProp = '';
  activeProp = '';
  /** 1 for an axis that is switched off. */
  disabled: Pair = [0, 0];

  /** The bounds, when `container` gave them as numbers. */
  containerArray: Sides | null = null;
  /** The least and the most of `x` and `y`. */
  containerBounds: Sides = unbounded();
  /** The values of `x` and `y` at which the target is `scrollThreshold` out of view. */
  scrollBounds: Sides = [0, 0, 0, 0];
  /** The target's edges at (0, 0), each from the same edge of the unscrolled view. */
  targetBounds: Sides = [0, 0, 0, 0];
  /** `[x, y, width, height]` of the view. */
  dragArea: TwoPairs = [0, 0, 0, 0];
  scrollView: Pair = [0, 0];
  window: Pair = [0, 0];
  scroll: { x: number; y: number } = { x: 0, y: 0 };

  /** Where the drag has got to before friction and modifiers, then the position last shown. */
  coords: TwoPairs = [0, 0, 0, 0];
  /** The pointer now, then before its last move. */
  pointer: TwoPairs = [0, 0, 0, 0];
  /** The snap point nearest to the position. */
  snapped: Pair = [0, 0];
  destX = 0;
  destY = 0;
  deltaX = 0;
  deltaY = 0;
  /** In px/ms, after `velocityMultiplier`, `minVelocity` and `maxVelocity`. */
  velocity = 0;
  angle = 0;
  pointerVelocity = 0;
  pointerAngle = 0;

  initialized = false;
  enabled = false;
  contained = false;
  fixed = false;
  canScroll = false;
  grabbed = false;
  dragged = false;
  /** From the release until the target is at rest. */
  released = false;
  /** While a drag or a setter is placing the target. */
  manual = false;
  updated = false;

  get releaseXSpring(): SpringEase {
    return this.releaseSpring;
  }

  get releaseYSpring(): SpringEase {
    return this.releaseSpring;
  }

  /** Keeps Vue from wrapping a draggable in a proxy, through which private fields are out of reach. */
  get [Symbol.toStringTag](): string {
    return 'Draggable';
  }
}

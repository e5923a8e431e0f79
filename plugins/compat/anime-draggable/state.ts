import { attempt } from '../../../src/base/index.js';
import { windowOf } from '../../../src/dom/index.js';
import type { Axis } from '../../../src/geometry/index.js';
import { toEasingFunction } from './eases.js';
import { mapRange, rangeOf } from './numbers.js';
import type {
  Callback,
  CallbackName,
  DraggableCursorParams,
  Easing,
  Params,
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

/**
 * A draggable's properties, which its parts share with the page and with each other. Those that
 * come from parameters are set anew by `refresh()`.
 */
export abstract class DraggableState<Self = never> {
  abstract parameters: Params<Self>;
  abstract x: number;
  abstract y: number;
  abstract readonly $target: HTMLElement;
  abstract readonly $trigger: HTMLElement;
  abstract readonly $container: HTMLElement;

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

  onGrab: Callback<Self> = ignore;
  onDrag: Callback<Self> = ignore;
  onUpdate: Callback<Self> = ignore;
  onRelease: Callback<Self> = ignore;
  onSnap: Callback<Self> = ignore;
  onSettle: Callback<Self> = ignore;
  onResize: Callback<Self> = ignore;
  onAfterResize: Callback<Self> = ignore;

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
  /** The change in the latest frame. */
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

  get $scrollContainer(): Window | HTMLElement {
    return this.useWin ? windowOf(this.$container) : this.$container;
  }

  get useWin(): boolean {
    return this.$container === this.$container.ownerDocument.body;
  }

  get progressX(): number {
    return mapRange(this.x, ...rangeOf(this.containerBounds, 'x'), 0, 1) || 0;
  }

  set progressX(progress: number) {
    this.x = mapRange(progress, 0, 1, ...rangeOf(this.containerBounds, 'x'));
  }

  get progressY(): number {
    return mapRange(this.y, ...rangeOf(this.containerBounds, 'y'), 0, 1) || 0;
  }

  set progressY(progress: number) {
    this.y = mapRange(progress, 0, 1, ...rangeOf(this.containerBounds, 'y'));
  }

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

export const notify = (draggable: DraggableState, name: CallbackName): void =>
  void attempt(() => draggable[name]?.(draggable as never));

export const onlyAxis = ({ disabled }: DraggableState): Axis | undefined =>
  disabled[0] ? 'y' : disabled[1] ? 'x' : undefined;

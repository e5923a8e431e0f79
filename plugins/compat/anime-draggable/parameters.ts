// `Self` is the draggable that the page's functions get. Code that only passes it on leaves it out.

export type EasingFunction = (progress: number) => number;

/** What `spring()` gives, be it ours or Anime.js's. */
export interface SpringEase {
  ease: EasingFunction;
  velocity: number;
  readonly settlingDuration: number;
  readonly restDuration: number;
}

export type Easing = string | EasingFunction | SpringEase;

/** A selector, an element, a plain object, or any list of these. */
export type Targets = string | object;

/** `[top, right, bottom, left]` */
export type Sides = [number, number, number, number];

export type SnapPoints = number | number[];
export type Modifier = (value: number) => number;
export type Callback<Self> = (draggable: Self) => unknown;

/** A function is called again at each `refresh()`. */
export type Refreshable<Self, Value> = Value | ((draggable: Self) => Value);

export interface AxisParams<Self = never> {
  mapTo?: string | null;
  modifier?: Modifier;
  snap?: Refreshable<Self, SnapPoints>;
}

export interface DraggableCursorParams {
  onHover?: string;
  onGrab?: string;
}

export const CALLBACKS = [
  'onGrab',
  'onDrag',
  'onUpdate',
  'onRelease',
  'onSnap',
  'onSettle',
  'onResize',
  'onAfterResize',
] as const;

export type CallbackName = (typeof CALLBACKS)[number];

export interface Params<Self = never> extends Partial<Record<CallbackName, Callback<Self>>> {
  x?: boolean | AxisParams<Self>;
  y?: boolean | AxisParams<Self>;
  snap?: Refreshable<Self, SnapPoints>;
  modifier?: Modifier;
  trigger?: string | Element | ArrayLike<Element> | null;
  container?: Refreshable<
    Self,
    string | Element | ArrayLike<Element> | number[] | null | undefined
  >;
  containerPadding?: Refreshable<Self, number | number[]>;
  containerFriction?: Refreshable<Self, number>;
  releaseContainerFriction?: Refreshable<Self, number>;
  releaseMass?: Refreshable<Self, number>;
  releaseStiffness?: Refreshable<Self, number>;
  releaseDamping?: Refreshable<Self, number>;
  releaseEase?: Easing;
  velocityMultiplier?: Refreshable<Self, number>;
  minVelocity?: Refreshable<Self, number>;
  maxVelocity?: Refreshable<Self, number>;
  dragSpeed?: Refreshable<Self, number>;
  dragThreshold?: Refreshable<Self, number | { mouse?: number; touch?: number }>;
  scrollThreshold?: Refreshable<Self, number>;
  scrollSpeed?: Refreshable<Self, number>;
  cursor?: Refreshable<Self, boolean | string | DraggableCursorParams>;
}

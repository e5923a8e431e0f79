import type { Draggable } from './draggable.js';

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
export type Callback = (draggable: Draggable) => unknown;

/** A function is called again at each `refresh()`. */
export type Refreshable<Value> = Value | ((draggable: Draggable) => Value);

export interface DraggableAxisParam {
  mapTo?: string | null;
  modifier?: Modifier;
  snap?: Refreshable<SnapPoints>;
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

export interface DraggableParams extends Partial<Record<CallbackName, Callback>> {
  x?: boolean | DraggableAxisParam;
  y?: boolean | DraggableAxisParam;
  snap?: Refreshable<SnapPoints>;
  modifier?: Modifier;
  trigger?: string | Element | ArrayLike<Element> | null;
  container?: Refreshable<string | Element | ArrayLike<Element> | number[] | null | undefined>;
  containerPadding?: Refreshable<number | number[]>;
  containerFriction?: Refreshable<number>;
  releaseContainerFriction?: Refreshable<number>;
  releaseMass?: Refreshable<number>;
  releaseStiffness?: Refreshable<number>;
  releaseDamping?: Refreshable<number>;
  releaseEase?: Easing;
  velocityMultiplier?: Refreshable<number>;
  minVelocity?: Refreshable<number>;
  maxVelocity?: Refreshable<number>;
  dragSpeed?: Refreshable<number>;
  dragThreshold?: Refreshable<number | { mouse?: number; touch?: number }>;
  scrollThreshold?: Refreshable<number>;
  scrollSpeed?: Refreshable<number>;
  cursor?: Refreshable<boolean | string | DraggableCursorParams>;
}

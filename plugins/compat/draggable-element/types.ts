import type { Point } from '../../../src/geometry/index.js';

/** `[left, top, right, bottom]` in page pixels. */
export type Bounds = [left: number, top: number, right: number, bottom: number];

/** The top left corner of the element's bounding box on the page, at one moment. */
export interface Coordinate extends Point {
  timestamp: number;
}

export interface Step extends Coordinate {
  /** From the coordinate before. */
  distance: Point;
}

/** While the list is empty, `last` is the point that it sets out from. */
export type Steps = Step[] & { readonly last: Step };

export interface Coordinates {
  init: Coordinate;
  start: Coordinate;
  move: Steps;
  end: Step;
  frame: Steps;
  done: Step;
}

export interface BaseEvent<Type extends string, Known extends keyof Coordinates> {
  type: Type;
  target: HTMLElement;
  bounds: Bounds;
  callbacks: Callbacks;
  axes: { x: boolean; y: boolean };
  coordinates: Pick<Coordinates, Known>;
  timestamp: number;
}

export interface AfterRelease {
  distance: Point;
  /** From the start of the drag to its release. */
  endDistance: Point;
  endTime: number;
}

export type DragInitEvent = BaseEvent<'draginit', 'init'>;
export type DragStartEvent = BaseEvent<'dragstart', 'init' | 'start'>;

export interface DragMoveEvent extends BaseEvent<'dragmove', 'init' | 'start' | 'move'> {
  distance: Point;
}

export interface DragEndEvent
  extends BaseEvent<'dragend', 'init' | 'start' | 'move' | 'end'>,
    AfterRelease {
  hasInertia: boolean;
}

export interface DragFrameEvent
  extends BaseEvent<'dragframe', Exclude<keyof Coordinates, 'done'>>,
    AfterRelease {
  /** The speed, in pixels a frame. */
  direction: Point;
}

export interface DragDoneEvent extends BaseEvent<'dragdone', keyof Coordinates>, AfterRelease {
  direction: Point;
  doneDistance: Point;
  doneTime: number;
  brokeThreshold: boolean;
  interrupted: boolean;
}

type Callback<Arguments extends unknown[]> =
  ((this: HTMLElement, ...given: Arguments) => void) | null;

export interface Callbacks {
  init: Callback<[event: DragInitEvent]>;
  start: Callback<[event: DragStartEvent, original: PointerEvent, cancel: () => void]>;
  move: Callback<[event: DragMoveEvent, original: PointerEvent]>;
  /** `original` is no pointer event where Escape, or the window losing focus, ended the drag. */
  end: Callback<[event: DragEndEvent, original: Event, preventInertia: () => void]>;
  frame: Callback<[event: DragFrameEvent, stopInertia: () => void]>;
  done: Callback<[event: DragDoneEvent]>;
}

export interface Config extends Callbacks {
  get bounds(): Bounds;
  set bounds(value: readonly number[] | Element | 'parent' | 'body' | null);
  get dependents(): HTMLElement[];
  set dependents(value: ArrayLike<Node> | Element | null);
  get cursor(): string | false;
  set cursor(value: string | boolean);
  css: Record<string, string | number>;
  doX: boolean;
  doY: boolean;
  inertia: boolean;
  inertiaCollision: 'bounce' | 'slide' | 'stop';
  inertiaResistance: number;
  inertiaThreshold: number;
  keepSelection: boolean;
}

export interface DraggableElementOptions
  extends Partial<Omit<Config, 'bounds' | 'dependents' | 'cursor'>> {
  bounds?: readonly number[] | Element | 'parent' | 'body' | null;
  dependents?: ArrayLike<Node> | Element | null;
  cursor?: string | boolean;
}

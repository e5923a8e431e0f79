import type { Elements } from '../../../src/dom/index.js';

/** A jQuery or cash object. The types below take the page's own as their parameter. */
export type Collection = ArrayLike<HTMLElement | undefined>;

export interface Position {
  left: number;
  top: number;
}

export interface DraggableUi<Wrapped = Collection> {
  helper: Wrapped;
  /** The helper's `left` and `top`. A `drag` handler may change or replace it. */
  position: Position;
  originalPosition: Position;
  /** The corner of the helper's margin box on the page. */
  offset: Position;
}

export interface DroppableUi<Wrapped = Collection> {
  draggable: Wrapped;
  helper: Wrapped;
  position: Position;
  offset: Position;
}

/** What jQuery's event object and cash's have in common. */
export interface WidgetEvent
  extends Pick<Event, 'type' | 'preventDefault' | 'stopPropagation'>,
    Pick<MouseEvent, 'pageX' | 'pageY' | 'clientX' | 'clientY'>,
    Pick<MouseEvent, 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey'> {
  target: HTMLElement;
  originalEvent?: object;
}

type Callback<Ui> = ((this: HTMLElement, event: WidgetEvent, ui: Ui) => unknown) | null;

type SnapCallback<Wrapped> = (
  this: Wrapped,
  event: WidgetEvent,
  ui: DraggableUi<Wrapped> & { snapItem: HTMLElement },
) => void;

export interface WidgetOptions {
  addClasses: boolean;
  classes: Record<string, string>;
  disabled: boolean;
  scope: string;
  create: Callback<object>;
}

export interface DraggableOptions<Wrapped = Collection> extends WidgetOptions {
  appendTo: Elements;
  axis: 'x' | 'y' | false;
  cancel: string | false;
  /** The jQuery UI sortables that take the helper in. */
  connectToSortable: Elements | false;
  /** Also `'parent'`, `'document'`, `'window'` or `[x1, y1, x2, y2]`. */
  containment: Elements | readonly number[] | Document | Window | false;
  cursor: string | false;
  cursorAt:
    | { left?: number; top?: number; right?: number; bottom?: number }
    | readonly number[]
    | string
    | false;
  delay: number;
  distance: number;
  grid: readonly number[] | false;
  handle: Elements | false;
  helper: 'original' | 'clone' | ((this: HTMLElement, event: WidgetEvent) => Elements);
  iframeFix: boolean | string;
  opacity: number | false;
  refreshPositions: boolean;
  revert: boolean | 'valid' | 'invalid' | ((this: Wrapped, dropped: Wrapped | false) => unknown);
  revertDuration: number;
  scroll: boolean;
  scrollSensitivity: number;
  scrollSpeed: number;
  snap:
    | boolean
    | string
    | { items?: Elements; snap?: SnapCallback<Wrapped>; release?: SnapCallback<Wrapped> };
  snapMode: 'inner' | 'outer' | 'both';
  snapTolerance: number;
  stack: Elements | false;
  zIndex: number | false;
  start: Callback<DraggableUi<Wrapped>>;
  drag: Callback<DraggableUi<Wrapped>>;
  stop: Callback<DraggableUi<Wrapped>>;
  toSortable?: Callback<DraggableUi<Wrapped>>;
  fromSortable?: Callback<DraggableUi<Wrapped>>;
}

export interface DroppableOptions<Wrapped = Collection> extends WidgetOptions {
  accept: Elements | ((this: HTMLElement, draggable: Wrapped) => unknown);
  activeClass?: string | false;
  hoverClass?: string | false;
  greedy: boolean;
  tolerance: 'fit' | 'intersect' | 'pointer' | 'touch';
  activate: Callback<DroppableUi<Wrapped>>;
  deactivate: Callback<DroppableUi<Wrapped>>;
  over: Callback<DroppableUi<Wrapped>>;
  out: Callback<DroppableUi<Wrapped>>;
  drop: Callback<DroppableUi<Wrapped>>;
}

interface WidgetInstance<Options, Wrapped> {
  element: Wrapped;
  options: Options;
  destroy(): void;
  disable(): this;
  enable(): this;
  option(): Options;
  option<Name extends keyof Options>(name: Name): Options[Name];
  option<Name extends keyof Options>(name: Name, value: Options[Name]): this;
  option(options: Partial<Options>): this;
  widget(): Wrapped;
}

interface WidgetCall<Options, Wrapped, Method = never> {
  (options?: Partial<Options>, ...more: Partial<Options>[]): Wrapped;
  (method: 'destroy' | 'disable' | 'enable' | 'widget' | Method): Wrapped;
  (method: 'instance'): WidgetInstance<Options, Wrapped> | undefined;
  (method: 'option'): Options;
  <Name extends keyof Options>(method: 'option', name: Name): Options[Name];
  <Name extends keyof Options>(method: 'option', name: Name, value: Options[Name]): Wrapped;
  (method: 'option', path: `${string}.${string}`): unknown;
  (method: 'option', path: `${string}.${string}`, value: unknown): Wrapped;
  (method: 'option', options: Partial<Options>): Wrapped;
}

/** Extend `JQuery` or `Cash` with this. It is not merged for you: the native plugins have the same names. */
export interface JQueryUiPlugins<Wrapped = Collection> {
  draggable: WidgetCall<DraggableOptions<Wrapped>, Wrapped, 'cancel'>;
  droppable: WidgetCall<DroppableOptions<Wrapped>, Wrapped>;
}

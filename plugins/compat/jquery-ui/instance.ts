// What a page sees of an instance, under jQuery UI's names. It may read, write and override all.

import type { Matrix } from '../../../src/geometry/index.js';
import type { Cause } from './events.js';
import type { Query } from './host.js';
import type { Options } from './options.js';
import type {
  DraggableOptions,
  DraggableUi,
  DroppableOptions,
  Position,
  WidgetOptions,
} from './types.js';

export interface Size {
  width: number;
  height: number;
}

/** What the widget factory gives each widget. */
export interface Widget<Own extends WidgetOptions = WidgetOptions> {
  /** On the prototype, these are the defaults. */
  options: Own;
  element: Query;
  namespace: string;
  widgetName: string;
  widgetFullName: string;
  widgetEventPrefix: string;
  option(...args: unknown[]): unknown;
  destroy(): void;
  _createWidget(options: unknown, element: unknown): void;
  _getCreateEventData(): object;
  _create(): void;
  _init?(): void;
  _destroy(): void;
  _setOptions(options: Options): unknown;
  _setOption(name: string, value: unknown): unknown;
  /** Sends the event, then calls the callback. `false` if either refused. */
  _trigger(name: string, cause?: Cause | null, ui?: object): boolean;
}

export interface WidgetConstructor {
  new (options?: unknown, element?: unknown): Widget;
  prototype: Widget;
  /** The members that the factory has made it from. */
  _proto?: Options;
}

/** Some members of a widget, for its prototype. */
export type Members<Instance> = Partial<Instance> & ThisType<Instance>;

/** What the zones need to know of a drag. jQuery UI's sortable has these fields too. */
export interface Dragged {
  element: Query;
  /** A sortable's item. */
  currentItem?: Query;
  helper?: Query | null;
  options: { scope: string; refreshPositions?: boolean };
  position: Position;
  positionAbs: Position;
  margins: Position;
  helperProportions: Size;
  /** From the helper's own pixels to the page's. */
  matrix?: Matrix;
}

/** An entry of `snapElements`, where pages look up what the helper has snapped to. */
export interface SnapTarget extends Position, Size {
  item: HTMLElement;
  snapping?: boolean;
}

/** An entry of `$.ui.plugin.add`: the option that switches it on, and its handler. */
export type Plugin = [option: string, handler: (this: Query, ...args: unknown[]) => void];

export interface Pluggable extends Widget {
  plugins: Record<string, Plugin[] | undefined>;
}

/** With `position`, these two add up to `positionAbs`. */
export interface Origins {
  /** The corner inside the border of the helper's offset parent, on the page. */
  parent: Position;
  /** From there to where a relatively positioned helper is laid out. */
  relative: Position;
}

export interface DraggableInstance extends Pluggable, Dragged {
  options: DraggableOptions;
  originalPosition: Position;
  /** The press, on the page. */
  originalPageX?: number;
  originalPageY?: number;
  /** The element's margin box at the press. `click`: from the helper's margin box to the pointer. */
  offset: Position & { click: Position } & Partial<Origins>;
  offsetParent?: Query;
  /** The range of `positionAbs` as `[x1, y1, x2, y2]`, from the corner of any `relativeContainer`. */
  containment?: readonly number[] | null;
  relativeContainer?: Query | null;
  handleElement?: Query;
  /** Of the helper. */
  cssPosition?: string;
  scrollParent?: Query;
  _mouseDownEvent?: Cause;
  _mouseStarted?: boolean;
  snapElements: SnapTarget[];
  cancelHelperRemoval: boolean;
  /** What counts as the place of the drop, though it is no droppable. */
  dropped?: Query | false;
  cancel(): unknown;
  _mouseInit(): void;
  _mouseDestroy(): void;
  _mouseCapture(press: Cause): boolean;
  _mouseStart(press: Cause, move?: Cause): unknown;
  _mouseDrag(cause: Cause, isSilent?: boolean): unknown;
  _mouseUp(cause: Cause): unknown;
  _mouseStop(cause: Cause): unknown;
  _createHelper(press?: Cause): Query;
  _uiHash(): DraggableUi;
  _clear(): void;
  _cacheHelperProportions(): void;
  _setContainment(): void;
}

export interface DroppableInstance extends Widget<DroppableOptions> {
  /** Its corner on the page, when a drag last measured it. */
  offset?: Position;
  isover: boolean;
  isout: boolean;
  /** Whether it was displayed when a drag last measured it. */
  visible?: boolean;
  /** The option `accept`, as a function. */
  accept(this: HTMLElement, draggable: Query): unknown;
  proportions(size?: Size): Size;
  ui(dragged: Dragged): object;
  _activate(cause: Cause): void;
  _deactivate(cause: Cause): void;
  _over(cause: Cause): void;
  _out(cause: Cause): void;
  _drop(cause: Cause): Query | false;
}

import type { JQueryHost, Query } from './host.js';

/** jQuery's wrapper, which has nothing inside if a script triggered it. */
export type WrappedEvent = Event & { originalEvent?: Event };

/** An instance of `$.ui.mouse`, the base of jQuery UI's sortable, selectable, slider and resizable. */
export interface MouseWidget {
  element: Query;
  widgetName: string;
  options: { cancel?: unknown; delay?: unknown; disabled?: unknown; handle?: unknown };
  /** A slider's. */
  orientation?: string;
  mouseDelayMet?: boolean;
  _mouseStarted?: boolean;
  /** Made anew for each press that the widget takes. */
  _mouseMoveDelegate?: unknown;
  _mouseInit(): unknown;
  _mouseDestroy(): unknown;
  _mouseCapture(event: unknown): unknown;
  _mouseDown(event: WrappedEvent): unknown;
  _mouseUp(event: unknown): unknown;
}

export const nodeOf = (widget: MouseWidget): HTMLElement => widget.element[0] as HTMLElement;

/** A member that tells each kind. Plugins copy a prototype as often as they inherit from it. */
const MARKS = {
  mouse: '_mouseInit',
  selectable: 'selectees',
  slider: '_normValueFromMouse',
  sortable: '_intersectsWith',
};

/** Also true of a widget that extends that one. */
export const isA = (widget: unknown, kind: keyof typeof MARKS): boolean =>
  MARKS[kind] in Object(widget);

/** The widgets that have run `_mouseInit` so far, which leaves `started` on them. */
export const mouseWidgets = ($: JQueryHost): MouseWidget[] =>
  [...document.querySelectorAll('*')]
    .filter((element) => ($ as JQueryHost & { hasData(node: Element): boolean }).hasData(element))
    .flatMap((element) => Object.values(($.data as (node: Element) => object)(element)))
    .filter((value) => isA(value, 'mouse') && Object.hasOwn(value, 'started'));

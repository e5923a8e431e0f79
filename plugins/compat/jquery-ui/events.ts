import { makeEvent } from '../../../src/base/index.js';
import { pageScroll } from '../../../src/dom/index.js';
import type { Point } from '../../../src/geometry/index.js';
import { type Host, isJQuery } from './host.js';
import type { WidgetEvent } from './types.js';

type Fields = Record<string, unknown>;

/** An input event: the browser's own, or jQuery's wrapper. */
export type Cause = Pick<MouseEvent, 'type' | 'target' | 'button'> &
  Pick<MouseEvent, 'pageX' | 'pageY' | 'clientX' | 'clientY'> &
  Partial<Pick<MouseEvent, 'composedPath'>> & { originalEvent?: Cause };

/** A pointer event names no button as it moves. Pages test for the left one, as a mouse gives it. */
const heldButton = (cause?: Cause): object | false =>
  cause?.button === -1 && { button: 0, which: 1 };

/** Whether an extension or a test has written this field on the event, or on the one inside it. */
const isWritten = (cause: Cause | undefined, field: 'pageX' | 'pageY'): boolean =>
  !!cause && (Object.hasOwn(cause, field) || isWritten(cause.originalEvent, field));

/** On the page. */
export function pointOf(cause: Cause, near: Element): Point {
  const { x, y } = pageScroll(near);
  return {
    x: isWritten(cause, 'pageX') ? cause.pageX : cause.clientX + x,
    y: isWritten(cause, 'pageY') ? cause.pageY : cause.clientY + y,
  };
}

/** Also inside a shadow root, as long as the event is being dispatched. */
export const targetOf = (cause: Cause): Element =>
  ((cause.originalEvent ?? cause).composedPath?.()[0] ?? cause.target) as Element;

function inheritFields(event: object, cause: object | undefined): void {
  for (const name in cause) {
    const value = (cause as Fields)[name];
    if (!(name in event) && typeof value !== 'function') (event as Fields)[name] = value;
  }
}

/**
 * jQuery UI's event wraps jQuery's, which wraps the browser's. The middle one also keeps a
 * cancelled input event from counting as a cancelled widget event.
 */
export function widgetEvent($: Host, type: string, target: Element, cause?: Cause): WidgetEvent {
  let event: object;
  if (isJQuery($)) {
    const originalEvent = cause && hostEvent($, cause);
    event = Object.assign(new $.Event(originalEvent), { type, target });
    inheritFields(event, originalEvent);
  } else {
    event = makeEvent(type, { bubbles: true, cancelable: true });
    Object.assign(event, { originalEvent: cause }, heldButton(cause));
    // The browser would show no target before a dispatch, nor after one in a shadow root.
    Object.defineProperty(event, 'target', { value: target });
    inheritFields(event, cause);
  }
  return event as WidgetEvent;
}

/** The input event itself, as a handler bound with the host's `.on` would get it. */
export const hostEvent = ($: Host, cause: Cause): Cause & WidgetEvent =>
  (isJQuery($)
    ? Object.assign($.event.fix(cause as MouseEvent), heldButton(cause))
    : cause) as Cause & WidgetEvent;

export function isPrevented(event: object): boolean {
  const either = event as { isDefaultPrevented?(): boolean; defaultPrevented?: boolean };
  return !!(either.isDefaultPrevented?.() ?? either.defaultPrevented);
}

import { type Host, isJQuery } from './host.js';
import type { WidgetEvent } from './types.js';

type Fields = Record<string, unknown>;

/** An input event: the browser's own, or jQuery's wrapper when a sortable passes it on. */
export type Cause = Pick<MouseEvent, 'type' | 'pageX' | 'pageY'>;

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
    const originalEvent = cause && $.event.fix(cause as MouseEvent);
    event = Object.assign(new $.Event(originalEvent), { type, target });
    inheritFields(event, originalEvent);
  } else {
    event = new Event(type, { bubbles: true, cancelable: true });
    Object.assign(event, { originalEvent: cause });
    // The browser would show no target before a dispatch, nor after one in a shadow root.
    Object.defineProperty(event, 'target', { value: target });
    inheritFields(event, cause);
  }
  return event as WidgetEvent;
}

/** The input event itself, as a handler bound with the host's `.on` would get it. */
export const hostEvent = ($: Host, cause: Cause): WidgetEvent =>
  (isJQuery($) ? $.event.fix(cause as MouseEvent) : cause) as WidgetEvent;

export function isPrevented(event: object): boolean {
  const either = event as { isDefaultPrevented?(): boolean; defaultPrevented?: boolean };
  return !!(either.isDefaultPrevented?.() ?? either.defaultPrevented);
}

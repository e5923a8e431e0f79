import { isElement, native, toArray } from '../../../src/base/index.js';
import { lineOf, matches } from '../../../src/dom/index.js';

/** The methods that the widgets use, which jQuery and cash both have. */
export interface Query extends ArrayLike<HTMLElement> {
  find(selector: string): Query;
  is(what: unknown): boolean;
  on(types: string, handler: () => void): Query;
  off(types: string, handler: () => void): Query;
  trigger(event: unknown, data?: unknown): Query;
  remove(): Query;
}

/** jQuery or cash. */
export interface Host {
  (what: unknown): Query;
  fn: Record<string, unknown>;
  /** `install` makes it, on a page without jQuery UI. */
  ui: Record<string, unknown>;
  Widget?: unknown;
  uiBackCompat?: boolean;
}

export interface JQueryHost extends Host {
  Event: new (source?: unknown) => Record<string, unknown>;
  event: { fix(event: Event): object };
  expr: { pseudos: Record<string, ((element: HTMLElement) => boolean) | undefined> };
  fx?: { off?: boolean };
  cleanData(elements: ArrayLike<HTMLElement>, ...rest: unknown[]): void;
  data(element: Element, name?: string, value?: unknown): unknown;
  /** The factory. Only a page that has made widgets with it is asked for it. */
  widget<Made>(name: string, base: Made, members: unknown): Made;
  removeData(element: Element, name: string): void;
}

export const isJQuery = ($: Host): $ is JQueryHost => !!$.fn.jquery;

export const elementsOf = (query: ArrayLike<unknown>): HTMLElement[] =>
  toArray(query).filter(isElement);

/** What an option names. The host does the matching, since jQuery has selectors that CSS lacks. */
export const select = ($: Host, what: unknown): HTMLElement[] =>
  elementsOf($(what instanceof Set ? [...what] : what));

/** As `select`, among the descendants of `root`. */
export function selectInside($: Host, what: unknown, root: Element | Document): HTMLElement[] {
  if (typeof what !== 'string')
    return select($, what).filter(
      (element) => element !== root && native(root, 'contains').call(root, element),
    );
  // jQuery lets a selector begin with a combinator.
  return elementsOf($(root).find(isJQuery($) ? what : what.replace(/(^|,)\s*>/g, '$1:scope >')));
}

/** jQuery has selectors that CSS lacks. Cash has none, and trips over a form's fields. */
export const isMatch = ($: Host, element: Element, selector: string): boolean =>
  isJQuery($) ? $(element).is(selector) : matches(element, selector);

/** Whether the element or one of its ancestors matches. */
export const isInMatch = ($: Host, element: Element, selector: string): boolean =>
  lineOf(element).some((node) => isMatch($, node, selector));

/** Up to 1.13, jQuery UI has a function for this, which pages replace to keep the focus. */
export function blur($: Host, element: Element): void {
  const safeBlur = $.ui.safeBlur;
  if (typeof safeBlur === 'function') safeBlur(element);
  else $(element).trigger('blur');
}

import type {} from 'cash-dom';

/** Plugins add their events to this, as `type: fields`, to have them typed under `.on`. */
// biome-ignore lint/suspicious/noEmptyInterface: filled by declaration merging
export interface EventFields {}

type Type = keyof EventFields;

type CashHandler<Name extends Type> = (
  this: HTMLElement,
  event: Event & EventFields[Name],
) => unknown;

/** jQuery's wrapper, as far as it can be told without depending on jQuery's types. */
type Wrapper<Name extends Type> = Pick<
  Event,
  'type' | 'timeStamp' | 'preventDefault' | 'stopPropagation' | 'stopImmediatePropagation'
> & {
  target: HTMLElement;
  currentTarget: HTMLElement;
  delegateTarget: HTMLElement;
  originalEvent: Event & EventFields[Name];
  isDefaultPrevented(): boolean;
} & EventFields[Name];

type JQueryHandler<Name extends Type> = (this: HTMLElement, event: Wrapper<Name>) => unknown;

declare module 'cash-dom' {
  interface Cash {
    /** Removes every Tugkit plugin from the elements. */
    deinit(): this;
    on<Name extends Type>(type: Name, handler: CashHandler<Name>): this;
    on<Name extends Type>(type: Name, selector: string, handler: CashHandler<Name>): this;
    one<Name extends Type>(type: Name, handler: CashHandler<Name>): this;
  }
}

declare global {
  interface JQuery {
    /** Removes every Tugkit plugin from the elements. */
    deinit(): this;
    on<Name extends Type>(type: Name, handler: JQueryHandler<Name>): this;
    on<Name extends Type>(type: Name, selector: string, handler: JQueryHandler<Name>): this;
    one<Name extends Type>(type: Name, handler: JQueryHandler<Name>): this;
  }
}

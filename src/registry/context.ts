import { listen, makeEvent, type Undo } from '../base/index.js';
import { bridgeToJQuery } from './jquery-events.js';

/** What `create` gets to talk to the page, and to leave no trace on it. */
export interface Context {
  /** Dispatches a bubbling event, named after the plugin: `emit('move')` is `draggablemove`. */
  emit<Fields extends object>(name: string, fields?: Fields, cancelable?: boolean): Event & Fields;
  /** Adds a listener that `deinit` removes. */
  listen<Heard extends Event = Event>(
    target: EventTarget,
    types: string,
    listener: (event: Heard) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  /** Runs at `deinit`, newest first. */
  onDeinit(cleanUp: () => void): void;
  /** Runs after options were set, with their names. */
  onOptions(listener: (names: string[]) => void): void;
}

/** One plugin on one element. */
export class Instance implements Context {
  methods: Record<string, unknown> = {};
  readonly cleanUps: Undo[] = [];
  optionListeners: ((names: string[]) => void)[] = [];
  readonly #prefix: string;
  readonly #element: Element;

  constructor(
    prefix: string,
    element: Element,
    readonly options: Record<string, unknown>,
  ) {
    this.#prefix = prefix;
    this.#element = element;
  }

  emit<Fields extends object>(name: string, fields?: Fields, cancelable?: boolean): Event & Fields {
    const type = this.#prefix + name;
    const event = makeEvent(type, { bubbles: true, composed: true, cancelable });
    bridgeToJQuery(type);
    this.#element.dispatchEvent(Object.assign(event, fields));
    return event as Event & Fields;
  }

  listen<Heard extends Event>(...args: Parameters<typeof listen<Heard>>): void {
    this.onDeinit(listen(...args));
  }

  onDeinit(cleanUp: Undo): void {
    this.cleanUps.push(cleanUp);
  }

  onOptions(listener: (names: string[]) => void): void {
    // A push would reserve room for sixteen more, in each of thousands of instances.
    this.optionListeners = this.optionListeners.concat(listener);
  }
}

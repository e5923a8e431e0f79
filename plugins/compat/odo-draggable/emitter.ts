import { attempt } from '../../../src/base/index.js';
import type { OdoEvent } from './event.js';

type Listener = (...values: never[]) => unknown;

interface Subscription {
  name: string;
  listener: Listener;
  context: unknown;
  isOnce: boolean;
}

export class Emitter {
  #subscriptions: Subscription[] = [];

  on(name: string, listener: (event: OdoEvent) => unknown, context?: unknown): this {
    return this.#add({ name, listener, context, isOnce: false });
  }

  once(name: string, listener: (event: OdoEvent) => unknown, context?: unknown): this {
    return this.#add({ name, listener, context, isOnce: true });
  }

  /** Without a listener, removes all of that name. */
  off(name: string, listener?: (event: OdoEvent) => unknown): this {
    this.#remove((each) => each.name === name && (!listener || each.listener === listener));
    return this;
  }

  emit(name: string, ...values: unknown[]): this {
    for (const subscription of this.#subscriptions.filter((each) => each.name === name)) {
      if (subscription.isOnce) this.#remove((each) => each === subscription);
      Reflect.apply(subscription.listener, subscription.context, values);
    }
    return this;
  }

  /** A listener's error is reported, and the drag goes on. Tells whether the event was prevented. */
  protected _emitEvent(event: OdoEvent): boolean {
    attempt(() => this.emit(event.type, event));
    return event.defaultPrevented;
  }

  #add(subscription: Subscription): this {
    this.#subscriptions.push(subscription);
    return this;
  }

  #remove(matches: (subscription: Subscription) => boolean): void {
    this.#subscriptions = this.#subscriptions.filter((each) => !matches(each));
  }
}

import { attempt } from '../../../src/base/index.js';
import { boundsOf, type Settings } from './settings.js';
import type { BaseEvent, Callbacks, Coordinates } from './types.js';

type ArgumentsOf<Name extends keyof Callbacks> = Parameters<NonNullable<Callbacks[Name]>>;

/** Calls the page's callbacks, until the instance is destroyed. */
export class Reporter {
  isSilent = false;
  readonly #element: HTMLElement;
  readonly #settings: Settings;

  constructor(element: HTMLElement, settings: Settings) {
    this.#element = element;
    this.#settings = settings;
  }

  /** The arguments are made only for a callback that is there, since `bounds` reads layout. */
  call<Name extends keyof Callbacks>(name: Name, makeArguments: () => ArgumentsOf<Name>): void {
    const callback = this.#settings[name];
    if (callback && !this.isSilent)
      attempt(() => Reflect.apply(callback, this.#element, makeArguments()));
  }

  /** What all six events have. */
  event<Type extends string, Known extends keyof Coordinates>(
    type: Type,
    coordinates: Pick<Coordinates, Known>,
    { timestamp }: { timestamp: number },
  ): BaseEvent<Type, Known> {
    const { init, start, move, end, frame, done, doX, doY } = this.#settings;
    return {
      type,
      target: this.#element,
      bounds: boundsOf(this.#element, this.#settings),
      callbacks: { init, start, move, end, frame, done },
      axes: { x: doX, y: doY },
      coordinates: { ...coordinates },
      timestamp,
    };
  }
}

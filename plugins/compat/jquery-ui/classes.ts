import { native } from '../../../src/base/index.js';

const words = (text: unknown): string[] => (typeof text === 'string' && text.match(/\S+/g)) || [];

/** The classes that a widget has put on elements, each with the page's additions from `classes`. */
export class ClassBook {
  readonly #given = new Map<string, Map<Element, string[]>>();
  readonly #additionsTo: (key: string) => unknown[];

  constructor(additionsTo: (key: string) => unknown[]) {
    this.#additionsTo = additionsTo;
  }

  /** Puts the class `key` on exactly these elements. */
  set(key: string, elements: Element[]): void {
    const before = this.#given.get(key);
    const names = [key, ...this.#additionsTo(key).flatMap(words)];
    this.#given.set(key, new Map(elements.map((element) => [element, names])));
    for (const [element, old] of before ?? []) {
      const stillGiven = [...this.#given.values()].flatMap((each) => each.get(element) ?? []);
      native(element, 'classList').remove(...old.filter((name) => !stillGiven.includes(name)));
    }
    for (const element of elements) native(element, 'classList').add(...names);
  }

  /** After the additions have changed. */
  renew(): void {
    for (const [key, given] of this.#given) this.set(key, [...given.keys()]);
  }

  clear(): void {
    for (const key of this.#given.keys()) this.set(key, []);
  }
}

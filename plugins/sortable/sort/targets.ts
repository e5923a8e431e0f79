import { type Cargo, type List, lists } from '../list/index.js';

/** The lists that would take a cargo, its own among them. Each is asked once. */
export class Targets {
  #lists?: List[];
  #elements?: HTMLElement[];
  readonly #cargo: Cargo;
  readonly #accepted = new Map<List, boolean>();

  constructor(cargo: Cargo) {
    this.#cargo = cargo;
  }

  get lists(): List[] {
    const { from, items } = this.#cargo;
    this.#lists ??= lists.all().filter((list) => {
      if (list === from) return true;
      if (!list.isOn || !list.isLinkedTo(from, items)) return false;
      if (!this.#accepted.has(list))
        this.#accepted.set(
          list,
          items.every((item) => list.accepts(item)),
        );
      return this.#accepted.get(list);
    });
    return this.#lists;
  }

  /** Their elements, and `zones`. It is the same array until `forget`, which auto-scroll goes by. */
  landings(zones: () => HTMLElement[]): HTMLElement[] {
    this.#elements ??= [...this.lists.map(({ element }) => element), ...zones()];
    return this.#elements;
  }

  /** The page may have changed. */
  forget(): void {
    this.#lists = this.#elements = undefined;
  }
}

import { type Undo, undoAll } from '../../../src/base/index.js';
import { impose, isShown, isWithin, matches } from '../../../src/dom/index.js';
import { idOf } from '../../../src/items/index.js';
import { keepScrolling, keepState } from './keep-state.js';
import { keepInView, type RestoreView } from './keep-view.js';
import type { List } from './list.js';
import type { Place } from './place.js';

/** Only some browsers animate `display`. In the others, the rest takes an element out of sight. */
const FOLDED = { display: 'none', position: 'fixed', visibility: 'hidden', opacity: 0 };

/** With `together`, all that match, in their order. Those inside another come along in it. */
function itemsWith(item: HTMLElement, from: List): HTMLElement[] {
  const { together } = from.options;
  if (!together || !matches(item, together)) return [item];
  const items: HTMLElement[] = [];
  for (const other of from.allItems()) {
    // An item around the lifted one stays, since it could not land beside it.
    if (other !== item && (!matches(other, together) || isWithin(item, other))) continue;
    const last = items.at(-1);
    if (!last || !isWithin(other, last)) items.push(other);
  }
  return items;
}

/** What one sort moves: the lifted item, and those that come along. */
export class Cargo {
  items: HTMLElement[];
  /** Of the items that an id can tell from all others. */
  readonly #ids = new Map<HTMLElement, string>();
  readonly #folds = new Map<HTMLElement, Undo>();
  /** For each folding, what puts back the parts' state and the view. */
  readonly #restores: RestoreView[] = [];

  /** `from` is a root. */
  constructor(
    readonly from: List,
    public item: HTMLElement,
  ) {
    this.items = [item];
  }

  /** Decides what comes along. A selection may still change between the press and the lift. */
  gather(): void {
    const { item, from } = this;
    this.items = itemsWith(item, from);
    const counts = new Map<string, number>();
    for (const id of (this.items.length > 1 ? from.allItems() : from.withId(idOf(item))).map(idOf))
      counts.set(id, (counts.get(id) ?? 0) + 1);
    for (const each of this.items)
      if (counts.get(idOf(each)) === 1) this.#ids.set(each, idOf(each));
  }

  get companions(): HTMLElement[] {
    return this.items.filter((item) => item !== this.item);
  }

  /** Where the items would land if they gathered at the lifted one. */
  get home(): Place {
    const list = this.from.holderOf(this.item) ?? this.from;
    const items = list.itemsBut(this.companions);
    const index = items.indexOf(this.item);
    return { list, index, after: items[index - 1] ?? null };
  }

  /** What stands for an item now: itself, unless a render has given its id to another element. */
  #successorOf(item: HTMLElement): HTMLElement | undefined {
    const id = this.#ids.get(item);
    const itself = this.from.holderOf(item) ? item : undefined;
    return !id || (itself && idOf(item) === id) ? itself : (this.from.withId(id)[0] ?? itself);
  }

  /** Goes on with the items that a render has left. Gives `false` if the lifted one is gone. */
  renew(): boolean {
    const lifted = this.#successorOf(this.item);
    if (!lifted) return false;
    const successors = this.items.map((item) => this.#successorOf(item));
    if (successors.every((successor, index) => successor === this.items[index])) return true;
    const ids = this.items.map((item) => this.#ids.get(item));
    this.#ids.clear();
    successors.forEach((successor, index) => {
      if (successor && ids[index]) this.#ids.set(successor, ids[index]);
    });
    this.item = lifted;
    this.items = [...new Set(successors)].filter((successor) => !!successor);
    return true;
  }

  /** Leaves the room of one row: the companions and the lifted item's branch take none. */
  fold(foldsCompanions = true): void {
    const branch = this.from.branchOf(this.item)?.element;
    const parts = [...(foldsCompanions ? this.companions : []), ...(branch ? [branch] : [])].filter(
      (part) => !this.#folds.has(part) && isShown(part),
    );
    if (!parts.length) return;
    const { element } = this.from;
    const restoreState = keepState(parts);
    const restoreView = keepInView(element, this.item, () => {
      const restoreScrolling = keepScrolling([element]);
      for (const part of parts) this.#folds.set(part, impose(part, FOLDED));
      restoreScrolling();
    });
    this.#restores.unshift((scrollsBack) => {
      restoreView(scrollsBack);
      restoreState();
    });
  }

  /** With `staysPut`, no item is about to move, so the view goes back to what it was. */
  unfold(staysPut = true): void {
    if (!this.#folds.size) return;
    const restoreScrolling = keepScrolling([this.from.element]);
    undoAll([...this.#folds.values()]);
    this.#folds.clear();
    restoreScrolling();
    for (const restore of this.#restores.splice(0)) restore(staysPut);
  }
}

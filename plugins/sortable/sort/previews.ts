import { type Undo, undoAll } from '../../../src/base/index.js';
import { addClasses, type ClassNames, impose, isWithin } from '../../../src/dom/index.js';
import { FlatPreview } from '../flat/index.js';
import { type Cargo, keepScrolling, type List, type Place } from '../list/index.js';
import type { Preview } from '../preview/index.js';
import { SwapPreview } from '../swap/index.js';
import { TreePreview } from '../tree/index.js';

/** What all the lists show during one sort. */
export class Previews {
  /** Of the list that has, or last had, the gap. */
  active: Preview;
  /** What the active gap wears. */
  #classes?: ClassNames | null | false;
  readonly #cargo: Cargo;
  readonly #byRoot = new Map<List, Preview>();
  readonly #looks: Undo[] = [];

  constructor(cargo: Cargo) {
    this.#cargo = cargo;
    this.active = this.of(cargo.from);
  }

  of(root: List): Preview {
    const known = this.#byRoot.get(root);
    if (known) return known;
    const swaps = this.#cargo.from.options.swap && root.items().length > 0;
    const Kind = root.options.tree ? TreePreview : swaps ? SwapPreview : FlatPreview;
    const preview = new Kind(root, this.#cargo);
    this.#byRoot.set(root, preview);
    return preview;
  }

  /** Where the items would land. */
  get place(): Place {
    return this.active.place ?? this.#cargo.home;
  }

  /** Puts the gap in a place. Without one, no list has a gap. */
  open(place: Place | undefined, animates = true): void {
    const { from } = this.#cargo;
    const root = place?.list.root;
    if (root === from) this.#cargo.fold();
    else if (from.options.copy) this.#cargo.unfold();
    const isLeaving = root !== this.active.list || !this.active.place;
    const restoreScrolling = isLeaving ? this.#keepScrolling(root) : undefined;
    for (const [other, preview] of isLeaving ? this.#byRoot : []) {
      // A list around the new one holds still, or the new one would slide from under the pointer.
      if (isWithin(root?.element, other.element)) continue;
      if (other === from && !from.options.copy) preview.open(undefined, animates);
      else this.#end(other, true);
    }
    this.active = this.of(root ?? from);
    if (place && isLeaving) this.active.refresh();
    if (place) this.active.open(place, animates);
    restoreScrolling?.();
  }

  /** For what changes the size of a list. */
  #keepScrolling(next = this.active.list): Undo {
    return keepScrolling([next, ...this.#byRoot.keys()].map(({ element }) => element));
  }

  /** Shows every list as it is. */
  showUnchanged(): void {
    this.end(true);
    this.active = this.of(this.#cargo.from);
  }

  refresh(): void {
    const { gap } = this.active;
    for (const preview of this.#byRoot.values()) preview.refresh();
    // A morph takes them off. Their first undo still serves.
    addClasses(gap, this.#classes);
  }

  /** Gives the gaps their looks. With `showsPlace`, the active one is where the items would land. */
  dress(showsPlace: boolean): void {
    const { from, item } = this.#cargo;
    const { active } = this;
    undoAll(this.#looks);
    const classes = active.list.options.placeholderClass || from.options.placeholderClass;
    this.#classes = showsPlace && classes;
    const gaps = new Set([...this.#byRoot.values()].map(({ gap }) => gap));
    for (const gap of gaps) {
      if (showsPlace && gap === active.gap)
        this.#looks.push(classes ? addClasses(gap, classes) : impose(gap, active.plainLook));
      // A palette goes on showing its item.
      else if (gap !== item || !from.options.copy) this.#looks.push(impose(gap, { opacity: 0 }));
    }
  }

  #end(root: List, slidesBack: boolean): void {
    this.#byRoot.get(root)?.end(slidesBack);
    this.#byRoot.delete(root);
  }

  end(slidesBack: boolean): void {
    const restoreScrolling = this.#keepScrolling();
    undoAll(this.#looks);
    for (const root of this.#byRoot.keys()) this.#end(root, slidesBack);
    restoreScrolling();
    this.#cargo.unfold(slidesBack);
  }
}

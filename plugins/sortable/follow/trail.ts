import { type Undo, undoAll } from '../../../src/base/index.js';
import {
  giveFocus,
  isShown,
  isWithin,
  lineOf,
  observe,
  rootOf,
  withDescendants,
} from '../../../src/dom/index.js';
import { now, onFrame } from '../../../src/throw/index.js';
import { type Cargo, focusedNear, type List } from '../list/index.js';
import { say } from '../speech/index.js';
import { Whereabouts } from './whereabouts.js';

/** How long a page that has cancelled `sortableend` has for its render, before that is a refusal, in ms. */
export const GRACE = 120;

/** How long the focus and the announcement still follow a render that waits for a server, in ms. */
const PATIENCE = 3000;

let latest: Trail | undefined;

/** Takes the glide, the focus and the announcement to where the page puts an item after its sort. */
export class Trail {
  /** Whether the item has been sent back, and the page may be about to move it. */
  isWaiting = false;
  /** Hears when another element stands for the item. */
  onChange?: () => void;
  #item?: WeakRef<HTMLElement>;
  #hasMoved = false;
  #speaks = false;
  /** Set from when the items are sent back until a render moves them. */
  #isPutBack = false;
  #stopWaiting?: Undo;
  readonly #whereabouts: Whereabouts;
  /** Which of the item's parts had the focus. */
  readonly #focused: number;
  readonly #placesAtStart: string;
  readonly #undos: Undo[] = [];

  /** Before the cargo is brought to the root `to`. */
  constructor(cargo: Cargo, to: List) {
    const { item } = cargo;
    const active = focusedNear(item);
    this.#whereabouts = new Whereabouts(cargo, to);
    this.#placesAtStart = this.#whereabouts.places();
    this.#focused =
      active && isWithin(active, item) ? Math.max(0, withDescendants(item).indexOf(active)) : -1;
  }

  /** What stands for the lifted item. */
  get item(): HTMLElement | undefined {
    return this.#item?.deref();
  }

  /** The items are where the sort has taken them. */
  landed(items: HTMLElement[], hasMoved: boolean): void {
    this.#whereabouts.track(items);
    this.#hasMoved = hasMoved;
  }

  /** They are back where they were, which may be the page's way to apply the sort to its data. */
  reverted(items: HTMLElement[]): void {
    this.isWaiting = this.#hasMoved;
    this.landed(items, false);
    this.#isPutBack = this.isWaiting;
  }

  /** Once the handlers have had their say. */
  begin(near: HTMLElement): void {
    latest?.end();
    latest = this;
    const what = { childList: true, subtree: true, attributeFilter: ['id', 'data-id'] };
    const observer = observe(near.ownerDocument.documentElement, what, this.#update);
    observer.observe(rootOf(near), what);
    this.#watch(observer);
    if (this.isWaiting) this.#wait();
    this.#update();
  }

  // Closures made in `begin` would keep its element alive.
  #watch(observer: MutationObserver): void {
    const timeout = setTimeout(() => this.end(), PATIENCE);
    this.#undos.push(
      () => observer.disconnect(),
      () => clearTimeout(timeout),
    );
  }

  #wait(): void {
    const due = now() + GRACE;
    // Each frame, since a page may set the plugin up again a moment after its render.
    this.#stopWaiting = onFrame((time) => (time < due ? this.#update() : this.#decide()));
  }

  readonly #update = (records: MutationRecord[] = []): void => {
    const found = this.#whereabouts.find();
    if (!found) return;
    const { item, list } = found;
    const isOther = item !== this.item;
    const isPutAgain = records.some(({ addedNodes }) =>
      [...addedNodes].some((node) => isWithin(item, node as Element)),
    );
    this.#item = new WeakRef(item);
    if (isOther || isPutAgain) this.#keepFocus(item, list);
    if (isOther) this.onChange?.();
    if (!this.#isPutBack || this.#placesAtStart === this.#whereabouts.places()) return;
    this.#isPutBack = false;
    this.#hasMoved = true;
    this.#decide();
  };

  #decide(): void {
    this.isWaiting = false;
    this.#stopWaiting?.();
    if (this.#speaks) this.speak();
  }

  /** A render drops the focus on the body. So does a closed branch, whose row then takes it. */
  #keepFocus(item: HTMLElement, list: List): void {
    if (this.#focused < 0) return;
    const active = focusedNear(item);
    const row = lineOf(item).find((each) => isShown(each) && list.holderOf(each)) ?? item;
    const isHidden = row !== item && isWithin(active, item);
    if (active && ![item, item.ownerDocument.body].includes(active) && !isHidden) return;
    list.root.stop?.moveTo(row);
    giveFocus((row === item && withDescendants(item)[this.#focused]) || row);
  }

  /** Has the outcome announced, as soon as it is known. */
  speak(): void {
    const whereabouts = this.#whereabouts;
    const found = !this.isWaiting && whereabouts.find();
    this.#speaks = true;
    if (!found) return;
    const { item, list } = found;
    const items = whereabouts.findAll().map((each) => each.item);
    const index = list.items().findIndex((each) => items.includes(each));
    const topic = { from: whereabouts.from ?? list.root, item, items };
    say(topic, [this.#hasMoved ? 'placed' : 'returned'], { list, index });
  }

  /** The sort needs it no longer. It goes on while it has the focus to keep, or something to say. */
  release(): void {
    this.onChange = undefined;
    if (this.#focused < 0 && !(this.#speaks && this.#isPutBack)) this.end();
  }

  end(): void {
    this.isWaiting = false;
    this.#stopWaiting?.();
    undoAll(this.#undos);
    if (latest === this) latest = undefined;
  }

  /** A plugin that has been taken off the page leaves no timer running. */
  static stopIfOrphaned(): void {
    if (latest?.isWaiting && !latest.#whereabouts.from) latest.#decide();
  }
}

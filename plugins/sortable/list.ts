import { attempt, isElement, native, WeakList } from '../../src/base/index.js';
import { isWithin, matches } from '../../src/dom/index.js';
import { itemSelector } from '../../src/items/index.js';
import type { PlaceFields } from './events.js';
import type { SortableOptions } from './options.js';

/** Where an item is or would be: its index once it is there. */
export interface Place {
  list: List;
  index: number;
}

/** One sortable element. It remembers nothing about its items, so the page can edit them freely. */
export class List {
  /** Runs after we have changed the items. `isSort`: a sort is complete, and the page should hear. */
  changed?: (isSort?: boolean) => void;
  /** Set while the list has a tab stop: gives that to an item. */
  makeStop?: (item: HTMLElement) => void;
  /** The child that followed the last item to leave, such as a footer. */
  tail?: ChildNode | null;
  /** Whether the plugin has been taken off the element. */
  isGone = false;

  constructor(
    readonly element: HTMLElement,
    readonly options: SortableOptions,
  ) {}

  has(node: Element): boolean {
    return native(node, 'parentNode') === this.element && matches(node, this.#selector);
  }

  get #selector(): string {
    return itemSelector(this.options.items);
  }

  items(): HTMLElement[] {
    return [...this.element.querySelectorAll<HTMLElement>(`:scope>${this.#selector}`)];
  }

  /** The item that an event has come through. */
  itemOf(event: Event): HTMLElement | undefined {
    return event
      .composedPath()
      .filter(isElement)
      .find((node) => this.has(node));
  }

  itemsBut(item: HTMLElement): HTMLElement[] {
    return this.items().filter((other) => other !== item);
  }

  get isOn(): boolean {
    return !this.isGone && !this.options.disabled && this.element.isConnected;
  }

  /** Whether an item of `from` could come in at all. */
  isLinkedTo(from: List, item: HTMLElement): boolean {
    const { element, options } = this;
    return (
      !!options.group &&
      options.group === from.options.group &&
      element.ownerDocument === item.ownerDocument &&
      !isWithin(element, item)
    );
  }

  accepts(item: HTMLElement): boolean {
    const { accept, items } = this.options;
    // What is no item here could never leave again.
    if (items && !matches(item, items)) return false;
    if (typeof accept === 'function') return !!attempt(() => accept.call(this.element, item));
    return !accept || matches(item, accept);
  }
}

/** A caller that knows the item `before` the place spares a search of the whole list. */
export const describePlace = (
  item: HTMLElement,
  { list, index }: Place,
  before?: HTMLElement,
): PlaceFields => ({
  to: list.element,
  newIndex: index,
  after: index ? (before ?? list.itemsBut(item)[index - 1] ?? null) : null,
});

export const lists = new WeakList<List>();

export const listOf = (item: HTMLElement): List | undefined =>
  lists.all().find((list) => list.has(item));

import { isElement, native } from '../../src/base/index.js';
import { dropIfEmpty, hasBox, PART, toElements } from '../../src/dom/index.js';
import type { FieldBinding } from '../../src/form/index.js';
import { itemSelector, type RovingStop } from '../../src/items/index.js';
import type { Context } from '../../src/registry/index.js';
import { markItem } from './aria.js';
import type { SelectableOptions } from './options.js';

/** A container's items, and the changes to which of them are selected. The class is the only state. */
export class Selection {
  field?: FieldBinding;
  /** Set while the keys are on. */
  stop?: RovingStop;
  /** From the anchor to the far end of the latest range. */
  range: HTMLElement[] = [];
  /** Set from a gesture's first change to its end. */
  #gesture?: { tellField?(): void };
  readonly #context: Context;

  constructor(
    readonly element: HTMLElement,
    readonly options: SelectableOptions,
    context: Context,
  ) {
    this.#context = context;
  }

  items(): HTMLElement[] {
    const { items } = this.options;
    // A gap is a copy, and may hold copies of items.
    const selector = items
      ? `${itemSelector(items)}:not([${PART}] *)`
      : `:scope>${itemSelector(null)}`;
    return toElements(selector, this.element);
  }

  /** The items that people can see. */
  shown(): HTMLElement[] {
    return this.items().filter(hasBox);
  }

  has(item: HTMLElement): boolean {
    return native(item, 'classList').contains(this.options.selectedClass);
  }

  selected(): HTMLElement[] {
    return this.items().filter((item) => this.has(item));
  }

  /** The elements inside the container that an event has come through, innermost first. */
  pathOf(event: Event): HTMLElement[] {
    const path = event.composedPath();
    return path.slice(0, path.indexOf(this.element)).filter(isElement);
  }

  itemOf(event: Event): HTMLElement | undefined {
    const items = this.items();
    return this.pathOf(event).find((node) => items.includes(node));
  }

  /** Sets the classes, with no event. */
  write(items: HTMLElement[], isSelected: boolean): void {
    for (const item of items) {
      native(item, 'classList').toggle(this.options.selectedClass, isSelected);
      dropIfEmpty(item, 'class');
      markItem(item, isSelected);
    }
  }

  /** A user's change, which the page may refuse. What `cancel` names stays as it is. */
  change(wanted: HTMLElement[]): void {
    const { element, options } = this;
    const chosen = new Set(wanted);
    const locked = new Set(toElements(options.cancel, element));
    const willHave = (item: HTMLElement): boolean =>
      locked.has(item) ? this.has(item) : chosen.has(item);
    const items = this.items();
    const selected = items.filter(willHave);
    const added = selected.filter((item) => !this.has(item));
    const removed = items.filter((item) => !willHave(item) && this.has(item));
    this.#gesture ??= { tellField: this.field?.edit() };
    if (!added.length && !removed.length) return;
    if (this.#context.emit('change', { selected, added, removed }, true).defaultPrevented) return;
    this.write(removed, false);
    this.write(added, true);
  }

  /** Starts the next range at `item`. */
  anchorAt(item: HTMLElement | undefined): void {
    this.range = item ? [item] : [];
  }

  /** Selects one item or none, alone or beside the others. */
  pick(item: HTMLElement | undefined, keepsOthers?: boolean): void {
    this.anchorAt(item);
    this.change([...(keepsOthers ? this.selected() : []), ...this.range]);
  }

  toggle(item: HTMLElement): void {
    const others = this.selected().filter((other) => other !== item);
    this.anchorAt(item);
    this.change(this.has(item) ? others : [...others, item]);
  }

  /** Selects from the anchor to `item`, in place of the last range from that anchor. */
  extend(item: HTMLElement, keepsOthers: boolean): void {
    const items = this.shown();
    const selected = this.selected();
    const last = new Set(this.range);
    const anchor = [this.range[0], selected[0]].find((each) => each && items.includes(each));
    const [from, to] = [items.indexOf(anchor ?? item), items.indexOf(item)];
    this.range = from < to ? items.slice(from, to + 1) : items.slice(to, from + 1).reverse();
    const others = keepsOthers ? selected.filter((other) => !last.has(other)) : [];
    this.change([...others, ...this.range]);
  }

  /** Ends the gesture. Gives whether there was one. */
  end(): boolean {
    const gesture = this.#gesture;
    if (!gesture) return false;
    this.#gesture = undefined;
    gesture.tellField?.();
    this.#context.emit('end', { selected: this.selected() });
    return true;
  }
}

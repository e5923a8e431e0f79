import { native } from '../../src/base/index.js';
import { dropIfEmpty, PART, toElements } from '../../src/dom/index.js';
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
  /** The items, for as long as a marquee needs them at every move. */
  known?: HTMLElement[];
  /** From the anchor to the far end of the latest range. */
  range: (HTMLElement | undefined)[] = [];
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
    const selector = `${items ? '' : ':scope>'}${itemSelector(items)}:not([${PART}] *)`;
    return this.known ?? toElements(selector, this.element);
  }

  has(item: HTMLElement): boolean {
    return native(item, 'classList').contains(this.options.selectedClass);
  }

  selected(): HTMLElement[] {
    return this.items().filter((item) => this.has(item));
  }

  /** The innermost item that an event has come through. */
  itemOf(event: Event): HTMLElement | undefined {
    const items = this.items();
    return (event.composedPath() as HTMLElement[]).find((node) => items.includes(node));
  }

  /** Sets the classes, with no event. */
  write(items: HTMLElement[], isSelected: (item: HTMLElement) => boolean): void {
    for (const item of items) {
      native(item, 'classList').toggle(this.options.selectedClass, isSelected(item));
      dropIfEmpty(item, 'class');
      markItem(item, isSelected(item));
    }
  }

  /** A user's change, which the page may refuse. What `cancel` names stays as it is. */
  change(wanted: (HTMLElement | undefined)[]): void {
    const { element, options } = this;
    const chosen = new Set(wanted);
    const locked = new Set(toElements(options.cancel, element));
    const before = new Set(this.selected());
    const willHave = (item: HTMLElement): boolean => (locked.has(item) ? before : chosen).has(item);
    const selected = this.items().filter(willHave);
    const added = selected.filter((item) => !before.has(item));
    const removed = [...before].filter((item) => !willHave(item));
    this.#gesture ??= { tellField: this.field?.edit() };
    if (!added.length && !removed.length) return;
    const event = this.#context.emit('change', { selected, added, removed }, true);
    // A handler that turns the plugin off ends the gesture.
    if (!event.defaultPrevented && this.#gesture) this.write([...removed, ...added], willHave);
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

import type { Undo } from '../base/index.js';
import { giveFocus, hasBox, rootOf } from '../dom/index.js';

// Plugins in different scripts share these, so they are kept on the elements.
const STOP: unique symbol = Symbol.for('tugkit.rovingStop');
const OWN: unique symbol = Symbol.for('tugkit.tabindex');

type Container = HTMLElement & { [STOP]?: RovingStop };
/** The page's own `tabindex`, and the stop that has replaced it. Items move from list to list. */
type Item = HTMLElement & { [OWN]?: { value: string | null; stop: RovingStop } };

/** Unlike `:focus`, this holds while the window is in the background. */
export const hasFocus = (item: Element): boolean => rootOf(item).activeElement === item;

/** Gives an item, or a `copy` of it, the page's own `tabindex` back. */
export function restoreTabIndex(item: Item, copy: Item = item): void {
  const own = item[OWN];
  if (!own) return;
  delete copy[OWN];
  if (own.value === null) copy.removeAttribute('tabindex');
  else copy.setAttribute('tabindex', own.value);
}

/** Makes one item of a container its stop for the Tab key. A click or a script can focus the others. */
export class RovingStop {
  #stop?: HTMLElement;
  #changed: Item[] = [];
  readonly #users = new Set<() => HTMLElement[]>();

  /** The one stop of a container, for all its plugins. */
  static of(container: Container): RovingStop {
    container[STOP] ??= new RovingStop();
    return container[STOP];
  }

  /** Whether more than one plugin takes the items' keys. */
  get isShared(): boolean {
    return this.#users.size > 1;
  }

  /** Adds a plugin's items. Gives the way to take them out again. */
  join(items: () => HTMLElement[]): Undo {
    this.#users.add(items);
    this.update();
    return () => {
      this.#users.delete(items);
      this.update();
    };
  }

  moveTo(item: HTMLElement): void {
    if (item === this.#stop) return;
    this.#stop = item;
    this.update();
  }

  /** Gives the focus to an item, or else to the stop. A window in the background fires no `focusin`. */
  focus(item: HTMLElement | undefined = this.#stop): void {
    if (!item) return;
    this.moveTo(item);
    giveFocus(item);
  }

  /** Follows what has happened to the items. */
  update(): void {
    const present = new Set<Item>([...this.#users].flatMap((items) => items()));
    const items = [...present];
    if (!(this.#stop && present.has(this.#stop) && hasBox(this.#stop)))
      this.#stop = items.find(hasFocus) ?? items.find(hasBox) ?? items[0];
    for (const item of this.#changed) {
      // An item that has gone to another list keeps the focus only while it has a `tabindex`.
      if (!present.has(item) && item[OWN]?.stop === this) restoreTabIndex(item);
    }
    for (const item of items) {
      const [value, wanted] = [item.getAttribute('tabindex'), item === this.#stop ? '0' : '-1'];
      if (item[OWN]) item[OWN].stop = this;
      if (value === wanted) continue;
      item[OWN] ??= { value, stop: this };
      item.setAttribute('tabindex', wanted);
    }
    this.#changed = items;
  }
}

import { native, type Undo, undoAll } from '../../src/base/index.js';
import { type Elements, observe, useAnnouncer } from '../../src/dom/index.js';
import { type PressAreaSettings, PressListener } from '../../src/input/index.js';
import { idOf, RovingStop } from '../../src/items/index.js';
import * as is from '../../src/registry/index.js';
import { type Context, demand } from '../../src/registry/index.js';
import { Field } from './field.js';
import { bindKeyboard } from './keyboard.js';
import { List, lists } from './list.js';
import { move } from './move.js';
import type { SortableOptions } from './options.js';
import { PointerGuide } from './pointer-guide.js';
import { reorder } from './rearrange.js';
import { current, Sort } from './sort.js';

export interface SortableMethods {
  enable(): void;
  disable(): void;
  /** Sorts as a drag would, with its events. A selector for `item` is matched in the list. */
  move(item: Elements, index: number, list?: Elements): void;
}

const ids = is.listOf(is.either(is.text, is.number));

/** The plugin on one list: what it listens to, and its methods. */
export class Sortable implements SortableMethods {
  readonly #list: List;
  readonly #presses: PressListener;
  readonly #pressArea: PressAreaSettings = { delegates: true };
  #field?: Field;
  #stop?: RovingStop;
  #keyboard: Undo[] = [];
  #releaseAnnouncer?: Undo;
  #edits?: MutationObserver;

  constructor(element: HTMLElement, options: SortableOptions, context: Context) {
    const list = new List(element, options);
    this.#list = list;
    this.#presses = new PressListener({
      element,
      options: this.#pressArea,
      pressed(press) {
        const item = list.itemOf(press);
        return (
          item && new Sort(list, item, (sort) => new PointerGuide(sort, press)).drag.pressed(press)
        );
      },
    });
    list.changed = (isSort) => {
      this.#stop?.update();
      this.#field?.write(isSort);
    };
    this.#update();
    context.onDeinit(lists.add(list));
    context.onOptions(() => this.#update());
  }

  #update(): void {
    const list = this.#list;
    const { options } = list;
    const { handle, cancel, input, keyboard } = options;
    const isOn = !options.disabled && !list.isGone;
    const field = input && !list.isGone ? new Field(list) : undefined;
    this.#field?.end();
    this.#field = field;
    Object.assign(this.#pressArea, { handle, cancel });
    if (isOn) {
      this.#presses.bind();
    } else {
      this.#presses.unbind();
      current?.lose(list);
      this.#presses.abort();
    }
    if (!(keyboard && isOn)) {
      undoAll(this.#keyboard);
      this.#stop = list.makeStop = undefined;
    } else if (!this.#stop) {
      const stop = RovingStop.of(list.element);
      this.#stop = stop;
      list.makeStop = (item) => stop.moveTo(item);
      this.#keyboard = [stop.join(() => list.items()), useAnnouncer(), ...bindKeyboard(list)];
    }
    this.#edits?.disconnect();
    if (field || this.#stop) this.#watchEdits();
    list.changed?.();
  }

  /** The field and the tab stop follow what the page does to the items. */
  #watchEdits(): void {
    const list = this.#list;
    const { element } = list;
    const concerns = ({ target, attributeName }: MutationRecord): boolean =>
      (attributeName ? native(target, 'parentNode') : target) === element;
    const attributeFilter = ['data-id', 'id', 'class', 'hidden'];
    this.#edits = observe(
      element,
      { childList: true, subtree: true, attributeFilter },
      (records) => {
        if (records.some(concerns)) list.changed?.();
      },
    );
  }

  enable(): void {
    this.#list.options.disabled = false;
    this.#update();
  }

  disable(): void {
    this.#list.options.disabled = true;
    this.#update();
  }

  /** Items that `wanted` leaves out follow the others, and ids that no item has are passed over. */
  order(wanted?: readonly (string | number)[]): string[] | undefined {
    const list = this.#list;
    const items = list.items();
    if (wanted === undefined) return items.map(idOf);
    demand('sortable: the ids of order', wanted, ids);
    // Copies from a palette share an id, and take its places in turn.
    const byId = new Map<string, HTMLElement[]>();
    for (const item of items) byId.set(idOf(item), [...(byId.get(idOf(item)) ?? []), item]);
    const named = wanted.flatMap((id) => byId.get(`${id}`)?.splice(0, 1) ?? []);
    reorder(list, [...new Set([...named, ...items])]);
  }

  move(item: Elements, index: number, list?: Elements): void {
    this.#releaseAnnouncer ??= useAnnouncer();
    move(this.#list, item, index, list);
  }

  deinit(): void {
    this.#list.isGone = true;
    this.#update();
    this.#presses.destroy();
    this.#releaseAnnouncer?.();
  }
}

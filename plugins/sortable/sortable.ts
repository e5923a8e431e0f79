import { type Undo, undoAll } from '../../src/base/index.js';
import { type Elements, useAnnouncer } from '../../src/dom/index.js';
import { FieldBinding, findField } from '../../src/form/index.js';
import { type PressAreaSettings, PressListener } from '../../src/input/index.js';
import { idOf, joinIds, RovingStop } from '../../src/items/index.js';
import * as is from '../../src/registry/index.js';
import { type Context, demand } from '../../src/registry/index.js';
import { Trail } from './follow/index.js';
import { bindKeyboard } from './keys/index.js';
import { List, lists, rearrange, watchEdits } from './list/index.js';
import { checkMix, type SortableOptions } from './options.js';
import { PointerGuide } from './pointer/index.js';
import { current, move, Sort } from './sort/index.js';
import { type SortableNode, treeOf, treeText } from './tree/index.js';

export interface SortableMethods {
  enable(): void;
  disable(): void;
  /** Sorts as a drag would, with its events. A selector for `item` is matched in the list. */
  move(item: Elements, index: number, list?: Elements): void;
  /** The items' ids, each with those of its branch. */
  tree(): SortableNode[];
}

const ids = is.listOf(is.either(is.text, is.number));

/** The plugin on one list: what it listens to, and its methods. */
export class Sortable implements SortableMethods {
  readonly #list: List;
  readonly #presses: PressListener;
  readonly #pressArea: PressAreaSettings = { delegates: true };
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
    context.onDeinit(() => this.#remove());
    context.onDeinit(lists.add(list));
    context.onOptions(() => this.#update());
    this.#update();
  }

  #update(): void {
    const list = this.#list;
    const { options } = list;
    const { handle, cancel, input, keyboard } = options;
    const isOn = !options.disabled && !list.isGone;
    if (!list.isGone) checkMix(options);
    this.#bindField(input && !list.isGone ? findField('sortable', input, list.element) : undefined);
    Object.assign(this.#pressArea, { handle, cancel });
    if (isOn) this.#presses.bind();
    else this.#presses.unbind();
    current?.listChanged(list);
    if (!isOn) this.#presses.abort();
    if (!(keyboard && isOn)) {
      undoAll(this.#keyboard);
      list.stop = undefined;
    } else if (!list.stop) {
      list.stop = RovingStop.of(list.element);
      this.#keyboard = [
        list.stop.join(() => list.allItems()),
        useAnnouncer(),
        ...bindKeyboard(list),
      ];
    }
    this.#edits?.disconnect();
    this.#edits = list.field || list.stop ? watchEdits(list) : undefined;
    list.sync();
  }

  #bindField(field: HTMLInputElement | undefined): void {
    const list = this.#list;
    if (field === list.field?.field) return;
    const text = (): string =>
      list.options.tree ? treeText(list) : joinIds(list.items(), 'sortable');
    list.field?.end();
    list.field = field && new FieldBinding(list.element, field, { text });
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
    rearrange(new Map([[list, [...new Set([...named, ...items])]]]));
  }

  tree(): SortableNode[] {
    return treeOf(this.#list);
  }

  move(item: Elements, index: number, list?: Elements): void {
    this.#releaseAnnouncer ??= useAnnouncer();
    move(this.#list, item, index, list);
  }

  /** Not `deinit`, which would not run if the set-up throws. */
  #remove(): void {
    this.#list.isGone = true;
    this.#update();
    this.#presses.destroy();
    this.#releaseAnnouncer?.();
    Trail.stopIfOrphaned();
  }
}

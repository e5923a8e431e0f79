import { idOf } from '../../../src/items/index.js';
import { type Cargo, type List, lists } from '../list/index.js';

export interface Sighting {
  item: HTMLElement;
  list: List;
}

/**
 * Finds a sort's items after the page has rendered its lists again: each is the same node, or else
 * the one with its id. It holds the page weakly, since it outlasts the sort.
 */
export class Whereabouts {
  /** Of the lifted item, among the others. */
  readonly lead: number;
  #items: { node: WeakRef<HTMLElement>; id: string }[] = [];
  readonly #group: unknown;
  readonly #from: WeakRef<List>;
  readonly #to: WeakRef<List>;
  /** For a palette's items: what the other list held before. */
  readonly #known?: WeakSet<Element>;
  /** Items that had the lifted one's id already, as a palette's copies do, are no successors. */
  readonly #namesakes: WeakSet<Element>;
  /** By root, a name that its successor shares. Those with no id go by their order on the page. */
  readonly #names = new WeakMap<List, string>();

  constructor({ item, items, from }: Cargo, to: List) {
    this.lead = items.indexOf(item);
    this.#group = from.options.group;
    this.#from = new WeakRef(from);
    this.#to = new WeakRef(to);
    if (from.options.copy && to !== from) this.#known = new WeakSet(to.allItems());
    this.track(items);
    this.#namesakes = new WeakSet(this.#roots().flatMap((root) => root.withId(idOf(item))));
  }

  track(items: HTMLElement[]): void {
    this.#items = items.map((item) => ({ node: new WeakRef(item), id: idOf(item) }));
  }

  /** The list that the sort began in, while it is on the page. */
  get from(): List | undefined {
    const from = this.#from.deref();
    return from?.element.isConnected && !from.isGone ? from : undefined;
  }

  #roots(): List[] {
    const { from } = this;
    // A list of no group has one successor at most, and only once it is gone itself.
    const kin =
      from && !this.#group
        ? []
        : lists.all().filter(({ options }) => options.group === this.#group);
    const near = this.#known ? [from] : [this.#to.deref(), from];
    return [...new Set([...near, ...kin])].filter(
      (root): root is List => !!root?.element.isConnected,
    );
  }

  find(index = this.lead): Sighting | undefined {
    const { node, id } = this.#items[index] ?? {};
    const own = node?.deref();
    const roots = this.#roots();
    const locate = (item: HTMLElement | undefined): Sighting | undefined => {
      for (const root of item ? roots : []) {
        const list = root.holderOf(item as HTMLElement);
        if (list) return { item: item as HTMLElement, list };
      }
    };
    // What the page makes of a palette's item may have an id of its own.
    const made =
      this.#known &&
      this.#to
        .deref()
        ?.allItems()
        .filter((item) => !this.#known?.has(item));
    const copy =
      made?.length === this.#items.length
        ? made[index]
        : made?.findLast((item) => idOf(item) === id);
    let found = locate(copy) ?? locate(own && idOf(own) === id ? own : undefined);
    for (const root of roots)
      found ??= locate(root.withId(id ?? '').find((item) => !this.#namesakes.has(item)));
    return found ?? locate(own);
  }

  findAll(): Sighting[] {
    return this.#items.flatMap((_item, index) => this.find(index) ?? []);
  }

  #nameOf(root: List): string {
    const { element } = root;
    const isBefore = (other: List): unknown =>
      other.element.compareDocumentPosition(element) & element.DOCUMENT_POSITION_FOLLOWING;
    if (!this.#names.has(root))
      this.#names.set(root, idOf(element) || `${this.#roots().filter(isBefore).length}`);
    return this.#names.get(root) as string;
  }

  /** A text that changes when an item does get to another place, and not when it is only replaced. */
  places(): string {
    const itemsOf = new Map<List, HTMLElement[]>();
    const places = this.findAll().map(({ item, list }) => {
      if (!itemsOf.has(list)) itemsOf.set(list, list.items());
      return [
        this.#nameOf(list.root),
        list.parent && idOf(list.parent),
        itemsOf.get(list)?.indexOf(item),
      ];
    });
    return places.join();
  }
}

import { attempt, isElement, native, WeakList } from '../../../src/base/index.js';
import { isShown, isWithin, matches } from '../../../src/dom/index.js';
import type { FieldBinding } from '../../../src/form/index.js';
import { idOf, itemSelector, type RovingStop } from '../../../src/items/index.js';
import type { SortableOptions } from '../options.js';
import { findBranch, makeBranch } from './branches.js';

/**
 * One element whose children sort: the plugin's own, which is a root, or a branch of a tree. It
 * remembers nothing about its items, so the page can edit them freely.
 */
export class List {
  /** A flat list is its own root. Only a root has the members below. */
  readonly root: List;
  field?: FieldBinding;
  stop?: RovingStop;
  /** Whether the plugin has been taken off the element. */
  isGone = false;
  /** The child that followed the last item to leave, such as a footer. */
  tail?: Node;
  readonly #branches = new WeakMap<Element, List>();

  /** A branch lies in the item `parent` of the tree `root`. */
  constructor(
    readonly element: HTMLElement,
    readonly options: SortableOptions,
    root?: List,
    readonly parent: HTMLElement | null = null,
  ) {
    this.root = root ?? this;
  }

  has(node: Element): boolean {
    return native(node, 'parentNode') === this.element && matches(node, this.#selector);
  }

  get #selector(): string {
    return itemSelector(this.options.items);
  }

  items(): HTMLElement[] {
    return [...this.element.querySelectorAll<HTMLElement>(`:scope>${this.#selector}`)];
  }

  itemsBut(excluded: HTMLElement[]): HTMLElement[] {
    const isExcluded = new Set(excluded);
    return this.items().filter((item) => !isExcluded.has(item));
  }

  /** With the items of its branches, in the order of the rows. */
  allItems(): HTMLElement[] {
    if (!this.options.tree) return this.items();
    return this.items().flatMap((item) => [item, ...(this.branchOf(item)?.allItems() ?? [])]);
  }

  get #branchSelector(): string {
    const { tree } = this.options;
    return typeof tree === 'string' ? tree : this.root.element.localName;
  }

  #asBranch(element: HTMLElement, item: HTMLElement): List {
    const { root } = this;
    if (root.#branches.get(element)?.parent !== item)
      root.#branches.set(element, new List(element, this.options, root, item));
    return root.#branches.get(element) as List;
  }

  branchOf(item: HTMLElement): List | undefined {
    const element = this.options.tree && findBranch(item, this.#branchSelector);
    return element ? this.#asBranch(element, item) : undefined;
  }

  /** Where the children of `parent` go. A leaf's is new, and joins the page with its first item. */
  listUnder(parent: HTMLElement | null | undefined): List {
    const { root } = this;
    if (!parent) return root;
    const findModel = (): HTMLElement | undefined =>
      (this.findBranch(isShown) ?? this.findBranch(Boolean))?.element;
    const make = (): HTMLElement =>
      makeBranch(parent, root.element, this.#branchSelector, findModel);
    return this.branchOf(parent) ?? this.#asBranch(make(), parent);
  }

  /** The first of the tree's branches whose element passes a test. */
  findBranch(test: (element: Element) => unknown): List | undefined {
    for (const element of this.root.element.querySelectorAll(this.#branchSelector)) {
      const list = test(element) ? this.listAround(element) : undefined;
      if (list?.element === element) return list;
    }
  }

  /** The innermost of the root and its branches that is `node`, or has it inside. */
  listAround(node: Element): List | undefined {
    const { root } = this;
    if (node === root.element) return root;
    const line: HTMLElement[] = [];
    for (
      let step: unknown = node;
      step !== root.element;
      step = native(step as Node, 'parentNode')
    ) {
      if (!isElement(step)) return;
      line.unshift(step);
    }
    return line.reduce((list: List, step) => {
      const branch = list.has(step) && list.branchOf(step);
      return branch && line.includes(branch.element) ? branch : list;
    }, root);
  }

  /** The root or the branch that has `node` as an item. */
  holderOf(node: Element): List | undefined {
    const list = this.options.tree ? this.listAround(node) : this;
    return list?.has(node) ? list : undefined;
  }

  /** The level of its items, from 1. */
  get depth(): number {
    return 1 + ((this.parent && this.holderOf(this.parent)?.depth) || 0);
  }

  /** How many levels an item takes up in this tree. */
  heightOf(item: HTMLElement): number {
    const children = this.branchOf(item)?.items() ?? [];
    return 1 + children.reduce((most, child) => Math.max(most, this.heightOf(child)), 0);
  }

  /** The deepest level that `items` may go to. */
  deepestFor(items: HTMLElement[]): number {
    const { maxDepth, tree } = this.options;
    if (!maxDepth || !tree) return Infinity;
    return items.reduce(
      (least, item) => Math.min(least, maxDepth + 1 - this.heightOf(item)),
      maxDepth,
    );
  }

  /** The item that an event has come through. The blank parts of a branch are no part of its item. */
  itemOf(event: Event): HTMLElement | undefined {
    const path = event.composedPath().filter(isElement);
    const item = path.find((node) => this.holderOf(node));
    const branch = item && this.branchOf(item);
    return branch && path.includes(branch.element) ? undefined : item;
  }

  /** The items, of any branch, that have an id. */
  withId(id: string): HTMLElement[] {
    const quoted = `"${id.replace(/["\\\n\r\f]/g, (sign) => `\\${sign.charCodeAt(0).toString(16)} `)}"`;
    const found = id ? this.element.querySelectorAll(`[data-id=${quoted}],[id=${quoted}]`) : [];
    return [...found].filter((item) => idOf(item) === id && this.holderOf(item)) as HTMLElement[];
  }

  get isOn(): boolean {
    const { isGone, element } = this.root;
    return !isGone && !this.options.disabled && element.isConnected;
  }

  /** Whether `items` of `from` could come in at all. */
  isLinkedTo(from: List, items: HTMLElement[]): boolean {
    const { element, options } = this;
    return (
      !!options.group &&
      options.group === from.options.group &&
      element.ownerDocument === from.element.ownerDocument &&
      !items.some((item) => isWithin(element, item)) &&
      // Neither has an item to spare, nor a place that is only an item's.
      !(from.options.swap && (options.tree || options.copy))
    );
  }

  accepts(item: HTMLElement): boolean {
    const { accept, items } = this.options;
    // What is no item here could never leave again.
    if (items && !matches(item, items)) return false;
    if (typeof accept === 'function') return !!attempt(() => accept.call(this.root.element, item));
    return !accept || matches(item, accept);
  }

  /** Brings the tab stop and the field up to date with the items. */
  sync(): void {
    this.root.stop?.update();
    this.root.field?.write();
  }
}

/** The roots. */
export const lists = new WeakList<List>();

/** The root or the branch that has an item. */
export function listOf(item: HTMLElement): List | undefined {
  for (const root of lists.all()) {
    const list = root.holderOf(item);
    if (list) return list;
  }
}

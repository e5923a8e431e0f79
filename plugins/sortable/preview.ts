import { type Undo, undoAll } from '../../src/base/index.js';
import {
  addClasses,
  type ClassNames,
  detach,
  excludeFromScrollAnchoring,
  hasBox,
  layoutSize,
  observe,
  pageBox,
} from '../../src/dom/index.js';
import { length, ORIGIN, type Point, subtract } from '../../src/geometry/index.js';
import { GAP, gapFor, sizeLike } from './copies.js';
import type { List } from './list.js';
import { predict } from './predict.js';
import { append } from './rearrange.js';
import { finishReturns, hide, Slides } from './slides.js';
import { Slots } from './slots.js';

/**
 * Shows one list as it would be after the drop, while its items stay where they are in the DOM.
 * The gap is the item itself in its own list, and in any other a blank copy after the last item.
 */
export class Preview {
  readonly gap: HTMLElement;
  /** Whether the item belongs to another list. */
  readonly isForGuest: boolean;
  /** How much larger the gap has made the list, on the page. */
  readonly growth: Point;
  /** How far that has moved its items, as in a centred dialog or a reversed flow. */
  readonly drift: Point;
  slots!: Slots;
  /** Of the gap, among the elements of `slots`. */
  home = 0;
  /** Where the gap is shown. */
  index = 0;
  #isClosed = false;
  #isEdited = false;
  #outline = '';
  #undress?: Undo;
  readonly #item: HTMLElement;
  readonly #slides = new Slides();
  readonly #undos: Undo[];
  readonly #edits: MutationObserver;

  constructor(
    readonly list: List,
    item: HTMLElement,
  ) {
    this.#item = item;
    this.isForGuest = !list.has(item);
    this.gap = this.isForGuest ? gapFor(item)[0] : item;
    const first = (this.isForGuest && list.items().find(hasBox)) || list.element;
    const [{ size }, { corner }] = [pageBox(list.element), pageBox(first)];
    this.#undos = [excludeFromScrollAnchoring(list.element)];
    this.#measure();
    this.growth = subtract(pageBox(list.element).size, size);
    this.drift = subtract(pageBox(first).corner, corner);
    this.index = this.home;
    this.#outline = this.#readOutline();
    this.#edits = observe(list.element, { childList: true }, () => {
      this.#isEdited = true;
    });
  }

  #measure(): void {
    const { list, gap } = this;
    this.#slides.clear();
    finishReturns();
    const items = list.items();
    if (this.isForGuest) {
      // A page that rewrites the list's `innerHTML` makes a copy of the gap.
      for (const stray of list.element.querySelectorAll(`:scope>[${GAP}]`)) detach(stray);
      append(list, gap);
      items.push(gap);
      if (!layoutSize(gap).y) sizeLike(gap, this.#item);
    }
    this.home = items.indexOf(gap);
    this.slots = new Slots(items, gap);
    this.slots.around(this.home);
  }

  /** A few numbers that change with nearly any change of the list's layout. */
  #readOutline(): string {
    const ends = [this.slots.items[0], this.gap, this.slots.items.at(-1)];
    const places = ends.map((end) => [end?.offsetLeft, end?.offsetTop, end?.offsetHeight]);
    return `${[places, this.list.element.offsetWidth, length(pageBox(this.gap).size).toFixed()]}`;
  }

  /** Measures again if the page has changed the list. The gap stays after the same item. */
  refresh(): void {
    const isEdited = this.#edits.takeRecords().length || this.#isEdited;
    if (!isEdited && this.#outline === this.#readOutline()) return;
    const others = (): HTMLElement[] => this.slots.items.filter((item) => item !== this.gap);
    const before = others().slice(0, this.index).reverse();
    this.#measure();
    const present = new Set(others());
    const after = before.find((item) => present.has(item));
    this.index = after ? others().indexOf(after) + 1 : 0;
    this.#show(false);
    this.#isEdited = false;
    this.#outline = this.#readOutline();
  }

  #show(animates = this.list.options.animate): void {
    const { slots, home, index, gap } = this;
    const shifts = this.#isClosed
      ? predict(slots, home, slots.items.length - 1, home)
      : predict(slots, home, index, index);
    slots.anchorShift = shifts.get(gap) ?? ORIGIN;
    this.#slides.show(shifts, (element) => !animates || element === gap);
    this.#edits.takeRecords();
  }

  /** False once the page has turned off, or hidden, a list that the item has not yet entered. */
  get takesItem(): boolean {
    return this.list.isOn && (!this.isForGuest || [this.list.element, this.gap].some(hasBox));
  }

  /** The item that the gap would follow at an index. */
  itemBefore(index: number): HTMLElement | undefined {
    return this.slots.items[index > this.home ? index : index - 1];
  }

  open(index: number): void {
    this.index = index;
    this.#isClosed = false;
    this.#show();
  }

  /** The items close ranks, and the room that is left over goes to the end. */
  close(): void {
    if (this.#isClosed) return;
    this.index = this.home;
    this.#isClosed = true;
    this.#show();
  }

  /** Without `classes` the gap is blank. `true` shows it as the item that it is. */
  dress(classes?: ClassNames | boolean | null): void {
    this.#undress?.();
    this.#undress = classes ? addClasses(this.gap, classes !== true && classes) : hide(this.gap);
  }

  /** With `slidesBack`, the items stay as they are in the DOM, and get time to return there. */
  end(slidesBack: boolean): void {
    this.#edits.disconnect();
    this.#undress?.();
    if (this.isForGuest) detach(this.gap);
    if (slidesBack && this.list.options.animate)
      this.#slides.show(new Map(), (element) => element === this.gap);
    else this.#slides.clear();
    undoAll(this.#undos);
  }
}

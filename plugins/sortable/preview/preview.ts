import { type Undo, undoAll } from '../../../src/base/index.js';
import { hasBox, impose, observe, pageBox, type Styles } from '../../../src/dom/index.js';
import { ORIGIN, type Point } from '../../../src/geometry/index.js';
import type { Cargo, List, Place } from '../list/index.js';
import { Slides } from './slides.js';

/** Where a pointer asks for the gap. Points are on the page. */
export interface Aim {
  /** As far as `axis` and the page's handlers let it go. */
  point: Point;
  /** Whether the point is on the list. */
  isOver: boolean;
  /** How far the pointer has come towards the line's end, counted from the start of a list, in page px. */
  travelIn(list: List): Point;
  /** The lists and zones that would take the items. */
  landings: HTMLElement[];
}

/** The places that an arrow leads to in a list, nearest first. */
export interface Steps {
  places: Iterable<Place>;
  isAlongFlow: boolean;
}

/**
 * Shows one root list as it would be after the drop, while its items stay where they are in the DOM.
 * It leaves the page alone until it is opened.
 */
export abstract class Preview {
  /** What shows the place: the lifted item itself, or a blank copy. */
  gap: HTMLElement;
  /** Where the gap is, while the preview is open. */
  place?: Place;
  /** How much larger the gap has made the list, on the page. */
  growth = ORIGIN;
  /** How the gap looks when the page gives it no classes. */
  readonly plainLook: Styles = { opacity: 0 };
  /** Whether the items belong to another list. */
  readonly isForGuest: boolean;
  protected readonly slides = new Slides();
  protected readonly undos: Undo[] = [];
  #edits?: MutationObserver;
  #isEdited = false;
  #outline = '';

  constructor(
    readonly list: List,
    protected readonly cargo: Cargo,
  ) {
    this.isForGuest = list !== cargo.from;
    this.gap = cargo.item;
  }

  /** Nothing if the gap is to stay where it is. */
  abstract placeAt(aim: Aim): Place | undefined;

  abstract stepsToward(arrow: Point): Steps;

  /** Puts the gap in a place. Without one, the items close ranks. */
  protected abstract show(place: Place | undefined, animates: boolean): void;

  /** Reads the list afresh, and gives what has become of a place. */
  protected abstract measure(place?: Place): Place | undefined;

  /** Numbers that change with nearly any change of the list's layout. */
  protected outline(): unknown[] {
    const { element } = this.list;
    return [element.offsetWidth, element.offsetHeight, pageBox(element, ORIGIN).size.x.toFixed()];
  }

  /** Without a place, the items close ranks, and the room that is left over goes to the end. */
  open(place?: Place, animates = true): void {
    const { element, options } = this.list;
    if (!this.#edits) {
      const { tree } = options;
      const what = { childList: true, ...(tree && { subtree: true, attributes: true }) };
      const edits = observe(element, what, () => {
        this.#isEdited = true;
      });
      this.#edits = edits;
      // The browser would scroll after an item that slides.
      this.undos.push(impose(element, { overflowAnchor: 'none' }), () => edits.disconnect());
      this.#measure();
    }
    this.#show(place, animates && options.animate);
  }

  #measure(place?: Place): Place | undefined {
    const found = this.measure(place);
    this.#outline = `${this.outline()}`;
    return found;
  }

  #show(place: Place | undefined, animates: boolean): void {
    this.place = place;
    this.show(place, animates);
    this.#edits?.takeRecords();
    this.#isEdited = false;
    // Slides change no layout, and a read just after them would work out the styles once more.
    if (this.list.options.tree) this.#outline = `${this.outline()}`;
  }

  /** Catches up with the page. The gap stays after the same item. */
  refresh(): void {
    if (!this.#edits) return;
    const isEdited = this.#edits.takeRecords().length || this.#isEdited;
    if (isEdited || this.#outline !== `${this.outline()}`)
      this.#show(this.#measure(this.place), false);
    else this.keepUp();
  }

  /** The list is as it was, but may have scrolled. */
  protected keepUp(): void {}

  /** False once the page has turned off, or hidden, a list that the items have not yet entered. */
  get takesItems(): boolean {
    return this.list.isOn && (!this.isForGuest || [this.list.element, this.gap].some(hasBox));
  }

  /** With `slidesBack`, the items stay as they are in the DOM, and get time to return there. */
  end(slidesBack: boolean): void {
    if (slidesBack && this.list.options.animate)
      this.slides.show(new Map(), (element) => element === this.gap || element === this.cargo.item);
    else this.slides.clear();
    undoAll(this.undos);
  }
}

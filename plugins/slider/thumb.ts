import { listen, type Undo, undoAll } from '../../src/base/index.js';
import { giveFocus, matches, pageBox } from '../../src/dom/index.js';
import { isInDisabledFieldset } from '../../src/form/index.js';
import { centreOf, clamp, type Point } from '../../src/geometry/index.js';
import { isKeyFor } from '../../src/input/index.js';
import { SliderAria } from './aria.js';
import { Handle } from './handle.js';
import { sharesAfterKey } from './keys.js';
import type { SliderOptions } from './options.js';
import { both, type Room, roomOf } from './order.js';
import { valueAt } from './scale.js';

/** What a thumb needs of its slider. */
export interface ThumbOwner {
  handles(): Handle[];
  inputsOf(index: number): HTMLInputElement[];
  shown(): void;
  held(index: number): void;
  chosen(index: number): void;
  /** The user asks for these shares without dragging. */
  choose(index: number, shares: Point, animate: boolean): void;
}

/** A handle as a control: with its keys, its focus and what a screen reader is told. */
export class Thumb {
  readonly handle: Handle;
  #isDescribedAsContent = false;
  readonly #aria: SliderAria;
  readonly #undos: Undo[];
  readonly #track: HTMLElement;
  readonly #options: SliderOptions;
  readonly #owner: ThumbOwner;

  constructor(
    readonly element: HTMLElement,
    readonly index: number,
    track: HTMLElement,
    options: SliderOptions,
    owner: ThumbOwner,
  ) {
    this.#track = track;
    this.#options = options;
    this.#owner = owner;
    this.#aria = new SliderAria(element, options);
    this.handle = new Handle(element, track, options, {
      isDisabled: () => this.isDisabled,
      room: () => this.room(),
      shown: () => {
        // Only measuring shows whether the handle pans, and a resize can change that.
        if (this.handle.pans !== this.#isDescribedAsContent) {
          this.update();
          this.showValue();
        }
        owner.shown();
      },
      held: () => owner.held(index),
      chosen: () => {
        owner.held(index);
        if (!this.handle.pans) this.focus();
        owner.chosen(index);
      },
    });
    this.#undos = [
      listen<KeyboardEvent>(element, 'keydown', (event) => this.#onKey(event)),
      listen(element, 'focusin', (event) => this.#reveal(event.target as HTMLElement)),
    ];
  }

  /** A carousel in a disabled fieldset is content, and no control. */
  get isDisabled(): boolean {
    const inputs = this.#owner.inputsOf(this.index);
    if (this.#options.disabled || inputs.some((input) => matches(input, ':disabled'))) return true;
    return !this.handle?.pans && isInDisabledFieldset(this.#track);
  }

  #roomAmong(where: 'shares' | 'shown'): Room {
    const places = this.#owner.handles().map((handle) => handle[where]);
    return roomOf(this.index, places, this.#options);
  }

  /** A held thumb also stays clear of a neighbour that is between steps, or still gliding. */
  room(): Room {
    const [least, most] = this.#roomAmong('shares');
    if (!this.handle.isHeld) return [least, most];
    return this.#roomAmong('shown').map((share) => clamp(share, least, most)) as Room;
  }

  focus(): void {
    if (this.#options.keyboard && !this.isDisabled) giveFocus(this.element);
  }

  /** Applies the options, and writes again whatever the page has stripped. */
  update(): void {
    const { handle, index } = this;
    handle.update();
    this.#isDescribedAsContent = handle.pans;
    this.#aria.describe({
      track: this.#track,
      field: this.#owner.inputsOf(index)[0],
      index,
      pans: handle.pans,
      disabled: this.isDisabled,
    });
  }

  showValue(): void {
    const options = this.#options;
    const ends = this.#roomAmong('shares').flatMap((share) =>
      valueAt(both(clamp(share, 0, 1)), options),
    );
    this.#aria.show(valueAt(this.handle.shares, options), ends, this.index);
  }

  #onKey(event: KeyboardEvent): void {
    const { handle } = this;
    const options = this.#options;
    if (this.isDisabled || !options.keyboard || handle.isHeld || !isKeyFor(this.element, event))
      return;
    const shares = sharesAfterKey(event, handle.shares, options, handle);
    if (!shares) return;
    event.preventDefault();
    this.#owner.choose(this.index, shares, handle.pans);
  }

  /** Tabbing to a link in a hidden slide turns to that slide, where the browser would scroll the track. */
  #reveal(focused: HTMLElement): void {
    const { handle } = this;
    if (!handle.pans || !matches(focused, ':focus-visible')) return;
    Object.assign(this.#track, { scrollLeft: 0, scrollTop: 0 });
    if (focused === this.element) return;
    const shares = handle.sharesCentring(
      centreOf(pageBox(focused)),
      centreOf(pageBox(this.#track)),
    );
    this.#owner.choose(this.index, shares, false);
  }

  destroy(): void {
    this.handle.destroy();
    undoAll(this.#undos);
    this.#aria.remove();
  }
}

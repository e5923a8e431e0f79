import { readNumber, TwoWayBinding } from '../../src/form/index.js';
import type { Point } from '../../src/geometry/index.js';
import type { SliderOptions, SliderValue } from './options.js';
import { arranged, confined, spread } from './order.js';
import { isSame, sharesOf, valueAt } from './scale.js';

/** Where a value comes from. A field tells of the user's alone, and keeps its own text. */
export type Source = 'user' | 'script' | 'field';

/** Shares for some of the thumbs, by their indices. */
export type Changes = Record<number, Point | undefined>;

/** What the fields need of their slider. */
export interface FieldsOwner {
  shares(): Point[];
  set(changes: Changes, animate: boolean, source: Source): void;
  /** Whether a value that the page gives a field now is only an echo of the slider's own. */
  isLeading(index: number): boolean;
  focus(index: number): void;
}

/** A slider's form fields: one for each thumb, or on two axes one or two. */
export class Fields {
  /** What a reset goes back to, where a field has no value of its own. */
  firstShares: Point[] = [];
  #bindings: TwoWayBinding[] = [];
  /** The thumbs whose fields were given a value that is not judged yet. */
  readonly #assigned = new Set<number>();
  readonly #track: HTMLElement;
  readonly #options: SliderOptions;
  readonly #owner: FieldsOwner;

  constructor(track: HTMLElement, options: SliderOptions, owner: FieldsOwner) {
    this.#track = track;
    this.#options = options;
    this.#owner = owner;
  }

  /** Says whether a render has changed the fields' text, or put others in their place. */
  bind(inputs: HTMLInputElement[]): boolean {
    const known = this.#bindings;
    const kept = known.filter(({ field }, index) => field === inputs[index]);
    const isRendered = known.some((old) =>
      kept.includes(old) ? old.hasNews : !old.field.isConnected,
    );
    for (const old of known) if (!kept.includes(old)) old.end();
    this.#bindings = inputs.map(
      (input, index) => kept.find((old) => old === known[index]) ?? this.#bind(input, index),
    );
    for (const binding of this.#bindings) binding.watch();
    if (!inputs.length) this.#assigned.clear();
    return isRendered;
  }

  #bind(input: HTMLInputElement, position: number): TwoWayBinding {
    const options = this.#options;
    const index = (): number => (options.range ? position : 0);
    return new TwoWayBinding(this.#track, input, {
      text: () => {
        const value = valueAt(this.#owner.shares()[index()] as Point, options);
        return `${Array.isArray(value) && this.#bindings.length > 1 ? value[position] : value}`;
      },
      typed: (isFinal) => this.#onTyped(index(), isFinal),
      assigned: () => this.#onAssigned(index()),
      reset: () => this.#onReset(input.form),
      focus: () => this.#owner.focus(index()),
    });
  }

  #of(index: number): TwoWayBinding[] {
    return this.#options.range ? this.#bindings.slice(index, index + 1) : this.#bindings;
  }

  inputsOf(index: number): HTMLInputElement[] {
    return this.#of(index).map(({ field }) => field);
  }

  /** Gives nothing while the text is not a value, as in the middle of typing. */
  #read(index: number): Point | undefined {
    const texts = this.inputsOf(index).map(({ value }) => `${value}`.trim());
    const isPair = this.#options.axis === 'xy';
    // One field holds "x,y" on two axes.
    const parts = isPair && texts.length === 1 ? texts.join().split(/\s*,\s*|\s+/) : texts;
    const numbers = parts.map(readNumber);
    if (numbers.length !== (isPair ? 2 : 1) || numbers.includes(undefined)) return;
    return sharesOf((isPair ? numbers : numbers[0]) as SliderValue, this.#options);
  }

  /** Whether the user or the page has put something there that is no value. A browser may hide it. */
  #holdsOtherText(index: number): boolean {
    return (
      !this.#read(index) &&
      this.inputsOf(index).some(({ value, validity }) => validity?.badInput || `${value}`.trim())
    );
  }

  /** Brings the thumbs to the fields' values. `otherwise` serves where a field holds none. */
  follow(otherwise: Point[]): void {
    const read = otherwise.map((shares, index) => this.#read(index) ?? shares);
    this.#owner.set(arranged(read, this.#options), false, 'field');
    for (const index of read.keys()) if (!this.#holdsOtherText(index)) this.write(index, 'script');
  }

  /** A change by the user fires `input`, and one by a script nothing. */
  write(index: number, source: Source): void {
    const bindings = this.#of(index);
    if (source === 'script') for (const binding of bindings) binding.write();
    // Both fields of a pair hold their values before either tells of it.
    if (source === 'user')
      for (const binding of bindings.filter((each) => each.enter())) binding.tell();
  }

  commit(index: number): void {
    for (const binding of this.#of(index)) binding.commit();
  }

  #move(index: number, shares: Point, animate = false): void {
    this.#owner.set({ [index]: shares }, animate, 'field');
  }

  #onTyped(index: number, isFinal: boolean): void {
    const typed = this.#read(index);
    const allowed = typed && confined(typed, index, this.#owner.shares(), this.#options);
    // On the way to 250, a 2 must not send the thumb to its neighbour.
    if (allowed && (isFinal || isSame(typed, allowed, this.#options))) this.#move(index, allowed);
    if (isFinal && !this.#holdsOtherText(index))
      for (const binding of this.#of(index)) binding.correct();
  }

  #onAssigned(index: number): void {
    // A handler may overrule the user's value, once the slider is done with it.
    const isOverruled = this.#of(index).some(({ doing }) => doing);
    if (!isOverruled && this.#owner.isLeading(index)) return;
    this.#assigned.add(index);
    // A page sets a range's fields one by one, and they may be crossed in between.
    if (isOverruled || !this.#isInOrder(this.#assignedShares()))
      queueMicrotask(() => this.#takeAssigned(isOverruled));
    else this.#takeAssigned(false);
  }

  /** The thumbs' shares, with those that their fields were given. */
  #assignedShares(): Point[] {
    return this.#owner.shares().map((shares, index) => {
      const isAssigned = this.#assigned.has(index) && !this.#owner.isLeading(index);
      return (isAssigned && this.#read(index)) || shares;
    });
  }

  #isInOrder(thumbs: Point[]): boolean {
    const options = this.#options;
    return spread(thumbs, options).every((shares, index) => isSame(shares, thumbs[index], options));
  }

  #takeAssigned(animate: boolean): void {
    const options = this.#options;
    const present = this.#owner.shares();
    const wanted = this.#assignedShares();
    this.#assigned.clear();
    const changes = wanted.map((shares, index) =>
      isSame(shares, present[index], options) ? undefined : shares,
    );
    const first = changes.findIndex(Boolean);
    if (first < 0) return;
    if (this.#isInOrder(wanted)) {
      this.#owner.set(changes, animate, 'field');
    } else if (changes.filter(Boolean).length > 1) {
      this.#owner.set(arranged(wanted, options), animate, 'script');
    } else if (!this.#of(first)[0]?.isTyping) {
      this.#move(first, confined(wanted[first] as Point, first, present, options), animate);
      for (const binding of this.#of(first)) binding.correct();
    }
  }

  #onReset(form: HTMLFormElement | null): void {
    for (const binding of this.#bindings) if (binding.field.form === form) binding.finishReset();
    this.follow(this.#owner.shares().map((shares, index) => this.firstShares[index] ?? shares));
  }
}

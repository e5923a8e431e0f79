import { describe, listen, type Undo, undoAll } from '../../src/base/index.js';
import { findInPage, pageBox, toElements } from '../../src/dom/index.js';
import { centreOf, type Point, perAxis } from '../../src/geometry/index.js';
import { isKeyFor } from '../../src/input/index.js';
import * as is from '../../src/registry/index.js';
import { type Context, demand } from '../../src/registry/index.js';
import { SliderAria } from './aria.js';
import { BoundField } from './field.js';
import { Handle } from './handle.js';
import { sharesAfterKey } from './keys.js';
import type { SliderOptions, SliderValue } from './options.js';
import { packed, sharesOf, toStops, unpacked, valueAt } from './scale.js';

/** Whether the form field is written with its `input` event, without, or not at all. */
type FieldUpdate = 'notify' | 'quiet' | 'skip';

function findParts(
  track: HTMLElement,
  { handle, input }: SliderOptions,
): [HTMLElement, HTMLInputElement[]] {
  // A carousel's slides may hold sliders of their own, whose handles come later.
  const [element] = toElements(handle, track);
  if (!element)
    throw new TypeError(
      `Tugkit slider: option "handle" (${describe(handle)}) matches nothing in the track`,
    );
  const inside = toElements(input, track);
  const inputs = inside.length ? inside : findInPage(input, track);
  if (input && !(inputs.length && inputs.every((field) => 'value' in field))) {
    throw new TypeError(`Tugkit slider: option "input" (${describe(input)}) matches no form field`);
  }
  return [element, inputs as HTMLInputElement[]];
}

/** Keeps the handle, the value, the form field and the ARIA attributes in step. */
export class Slider {
  #handle!: Handle;
  #aria!: SliderAria;
  #field = new BoundField([]);
  /** What the last `sliderinput` said, as text. */
  #shown = '';
  #isDescribedAsContent = false;
  #undos: Undo[] = [];
  readonly #firstShares: Point;
  readonly #track: HTMLElement;
  readonly #options: SliderOptions;
  readonly #context: Context;

  constructor(track: HTMLElement, options: SliderOptions, context: Context) {
    this.#track = track;
    this.#options = options;
    this.#context = context;
    this.#connect();
    const shares = sharesOf(options.value ?? this.#field.read() ?? options.min, options);
    this.#firstShares = shares;
    this.#shown = `${valueAt(shares, options)}`;
    this.#set(shares, false, 'quiet');
    context.onOptions((names) => this.#update(names));
  }

  #connect(): void {
    const track = this.#track;
    const options = this.#options;
    const [element, inputs] = findParts(track, options);
    undoAll(this.#undos);
    if (element === this.#handle?.element) {
      this.#handle.update();
    } else {
      if (this.#handle) this.deinit();
      this.#aria = new SliderAria(element, options);
      this.#handle = new Handle(element, track, options, {
        shown: (shares) => this.#show(shares),
        held: (shares) => this.#publish(shares, 'notify'),
        chosen: (shares) => {
          this.#publish(shares, 'notify');
          if (options.keyboard && !this.#handle.pans) element.focus({ preventScroll: true });
          this.#commit();
        },
      });
    }
    this.#field = new BoundField(inputs.slice(0, options.axis === 'xy' ? 2 : 1));
    this.#describe();
    this.#undos = [
      listen<KeyboardEvent>(element, 'keydown', (event) => this.#onKey(event)),
      listen(element, 'focusin', (event) => this.#reveal(event.target as HTMLElement)),
      ...this.#field.watch(
        (isFinal) => this.#followField(this.#handle.shares, isFinal ? 'quiet' : 'skip'),
        () => this.#followField(this.#firstShares, 'quiet'),
      ),
    ];
  }

  /** `otherwise` serves while the field holds no value. */
  #followField(otherwise: Point, field: FieldUpdate): void {
    const value = this.#field.read();
    this.#set(value === undefined ? otherwise : sharesOf(value, this.#options), false, field);
  }

  #describe(): void {
    this.#isDescribedAsContent = this.#handle.pans;
    this.#aria.describe(this.#track, this.#field.inputs[0], this.#isDescribedAsContent);
  }

  #update(names: string[]): void {
    const options = this.#options;
    const { element, shares } = this.#handle;
    this.#connect();
    const next = sharesOf(options.value ?? options.min, options);
    const changesValue = names.some((name) => /^(value|min|max|steps|axis|input)$/.test(name));
    if (changesValue || element !== this.#handle.element) {
      this.#set(next, false, 'notify');
    } else {
      this.#aria.show(valueAt(shares, options));
      this.#handle.refresh();
    }
  }

  #set(shares: Point, animate: boolean, field: FieldUpdate): void {
    this.#handle.shares = shares;
    this.#publish(shares, field);
    this.#handle.moveTo(this.#handle.shares, animate);
  }

  #publish(shares: Point, field: FieldUpdate): void {
    const value = valueAt(shares, this.#options);
    this.#options.value = value;
    if (field !== 'skip') this.#field.write(value, field === 'quiet');
    this.#aria.show(value);
  }

  #show(shares: Point): void {
    const value = valueAt(shares, this.#options);
    // Only measuring shows whether the handle pans, and a resize can change that.
    if (this.#handle.pans !== this.#isDescribedAsContent) {
      this.#describe();
      this.#aria.show(value);
    }
    if (`${value}` === this.#shown) return;
    this.#shown = `${value}`;
    this.#context.emit('input', { value });
  }

  #commit(): void {
    this.#field.commit();
    this.#context.emit('change', { value: this.value() });
  }

  /** A change that the user makes without dragging. */
  #choose(shares: Point, animate: boolean): void {
    if (`${valueAt(shares, this.#options)}` === `${this.value()}`) return;
    this.#set(shares, animate, 'notify');
    this.#commit();
  }

  #onKey(event: KeyboardEvent): void {
    const handle = this.#handle;
    const options = this.#options;
    if (options.disabled || !options.keyboard || handle.isHeld || !isKeyFor(handle.element, event))
      return;
    const shares = sharesAfterKey(event, handle.shares, options, handle);
    if (!shares) return;
    event.preventDefault();
    this.#choose(shares, handle.pans);
  }

  /** Tabbing to a link in a hidden slide turns to that slide, where the browser would scroll the track. */
  #reveal(focused: HTMLElement): void {
    const handle = this.#handle;
    if (!handle.pans || !focused.matches(':focus-visible')) return;
    this.#track.scroll(0, 0);
    if (focused === handle.element) return;
    const shares = handle.sharesCentring(
      centreOf(pageBox(focused)),
      centreOf(pageBox(this.#track)),
    );
    this.#choose(shares, false);
  }

  #demandValue(method: string, value: unknown): void {
    demand(
      `slider: the argument of ${method}`,
      value,
      this.#options.axis === 'xy' ? is.listOf(is.number, 2) : is.number,
    );
  }

  value(value?: SliderValue, how?: { animate?: boolean }): SliderValue | undefined {
    if (value === undefined) return valueAt(this.#handle.shares, this.#options);
    this.#demandValue('value', value);
    this.#set(sharesOf(value, this.#options), !!how?.animate, 'notify');
  }

  step(step?: SliderValue, how?: { animate?: boolean }): SliderValue | undefined {
    const options = this.#options;
    const last = options.steps - 1;
    if (last < 1) throw new TypeError('Tugkit slider: step() needs the option "steps"');
    if (step === undefined)
      return packed(options, (axis) => Math.round(this.#handle.shares[axis] * last));
    this.#demandValue('step', step);
    this.#set(
      toStops(
        perAxis((axis) => unpacked(step)[axis] / last),
        options,
      ),
      !!how?.animate,
      'notify',
    );
  }

  enable(): void {
    this.#options.disabled = false;
    this.#update([]);
  }

  disable(): void {
    this.#options.disabled = true;
    this.#update([]);
  }

  refresh(): void {
    this.#update([]);
  }

  deinit(): void {
    this.#handle.destroy();
    undoAll(this.#undos);
    this.#aria.remove();
  }
}

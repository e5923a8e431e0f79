import { listen, type Undo, undoAll } from '../../src/base/index.js';
import { giveFocus, matches, pageBox } from '../../src/dom/index.js';
import { centreOf, type Point, perAxis } from '../../src/geometry/index.js';
import { isKeyFor } from '../../src/input/index.js';
import * as is from '../../src/registry/index.js';
import { type Context, demand } from '../../src/registry/index.js';
import { SliderAria } from './aria.js';
import { BoundField } from './field.js';
import { watchField } from './field-watch.js';
import { focusByLabel, isInDisabledFieldset, watchAttributes, watchDisabled } from './form.js';
import { Handle } from './handle.js';
import { sharesAfterKey } from './keys.js';
import type { SliderOptions, SliderValue } from './options.js';
import { findParts } from './parts.js';
import { packed, sharesOf, toStops, unpacked, valueAt } from './scale.js';

/** Where a value comes from. The form field tells of the user's alone, and keeps its own text. */
type Source = 'user' | 'script' | 'field';

/** Keeps the handle, the value, the form field and the ARIA attributes in step. */
export class Slider {
  #handle!: Handle;
  #aria!: SliderAria;
  #field = new BoundField([]);
  /** What the last `sliderinput` said, as text. */
  #shown = '';
  #isShowing = false;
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
    this.#set(shares, false, 'script');
    context.onOptions((names) => this.#update(names));
  }

  #connect(): void {
    const track = this.#track;
    const options = this.#options;
    const [element, inputs] = findParts(track, options);
    undoAll(this.#undos);
    const known = this.#field.inputs;
    if (inputs.length !== known.length || inputs.some((input, index) => input !== known[index]))
      this.#field = new BoundField(inputs);
    if (element === this.#handle?.element) {
      this.#handle.update();
    } else {
      if (this.#handle) this.deinit();
      this.#aria = new SliderAria(element, options);
      this.#handle = new Handle(element, track, options, {
        isDisabled: () => this.#isDisabled(),
        shown: (shares) => this.#show(shares),
        held: (shares) => this.#publish(shares, 'user'),
        chosen: (shares) => {
          this.#publish(shares, 'user');
          if (!this.#handle.pans) this.#focus();
          this.#commit();
        },
      });
    }
    this.#describe();
    this.#undos = [
      listen<KeyboardEvent>(element, 'keydown', (event) => this.#onKey(event)),
      listen(element, 'focusin', (event) => this.#reveal(event.target as HTMLElement)),
      watchAttributes([track], ['class', 'style'], () => this.#handle.restyled()),
      watchDisabled(track, inputs, () => this.refresh()),
      ...focusByLabel(inputs[0], () => this.#focus()),
      ...watchField(this.#field, {
        edited: (isFinal) => this.#followField(this.#handle.shares, isFinal ? 'script' : 'field'),
        assigned: () => this.#onAssigned(),
        reset: () => this.#followField(this.#firstShares, 'script'),
      }),
    ];
  }

  /** `otherwise` serves while the field holds no value. */
  #followField(otherwise: Point, source: Source): void {
    const value = this.#field.read();
    this.#set(value === undefined ? otherwise : sharesOf(value, this.#options), false, source);
  }

  #onAssigned(): void {
    const follow = (animate: boolean): void => {
      const value = this.#field.read();
      // On one axis, "1,250" is the page's way to show a value, and no new one.
      const isPair = Array.isArray(value);
      if (value === undefined || isPair !== (this.#options.axis === 'xy')) return;
      if (this.#undos.length && !this.#handle.isHeld && `${value}` !== `${this.value()}`)
        this.#set(sharesOf(value, this.#options), animate, 'field');
    };
    // A page that copies each `sliderinput` into the field must not stop a glide.
    if (this.#isShowing) return;
    // A handler may overrule the user's value, once the slider is done with it.
    if (this.#field.doing) queueMicrotask(() => follow(true));
    else follow(false);
  }

  /** A carousel in a disabled fieldset is content, and no control. */
  #isDisabled(): boolean {
    const { inputs } = this.#field;
    if (this.#options.disabled || inputs.some((input) => matches(input, ':disabled'))) return true;
    return !this.#handle?.pans && isInDisabledFieldset(this.#track);
  }

  #focus(): void {
    if (this.#options.keyboard && !this.#isDisabled()) giveFocus(this.#handle.element);
  }

  #describe(): void {
    this.#isDescribedAsContent = this.#handle.pans;
    this.#aria.describe(
      this.#track,
      this.#field.inputs[0],
      this.#isDescribedAsContent,
      this.#isDisabled(),
    );
  }

  #update(names: string[]): void {
    const options = this.#options;
    const { element, shares } = this.#handle;
    this.#connect();
    const next = sharesOf(options.value ?? options.min, options);
    const changesValue = names.some((name) => /^(value|min|max|steps|axis|input)$/.test(name));
    if (changesValue || element !== this.#handle.element) {
      this.#set(next, false, 'script');
    } else {
      this.#aria.show(valueAt(shares, options));
      this.#handle.refresh();
    }
  }

  #set(shares: Point, animate: boolean, source: Source): void {
    this.#handle.shares = shares;
    this.#publish(shares, source);
    this.#handle.moveTo(this.#handle.shares, animate);
  }

  #publish(shares: Point, source: Source): void {
    const value = valueAt(shares, this.#options);
    this.#options.value = value;
    if (source !== 'field') this.#field.write(value, source === 'user');
    this.#aria.show(value);
  }

  #show(shares: Point): void {
    const value = valueAt(shares, this.#options);
    // Only measuring shows whether the handle pans, and a resize can change that.
    if (this.#handle.pans !== this.#isDescribedAsContent) {
      this.#handle.update();
      this.#describe();
      this.#aria.show(value);
    }
    if (`${value}` === this.#shown) return;
    this.#shown = `${value}`;
    this.#isShowing = true;
    this.#context.emit('input', { value });
    this.#isShowing = false;
  }

  #commit(): void {
    this.#field.commit();
    this.#context.emit('change', { value: this.value() });
  }

  /** A change that the user makes without dragging. */
  #choose(shares: Point, animate: boolean): void {
    if (`${valueAt(shares, this.#options)}` === `${this.value()}`) return;
    this.#set(shares, animate, 'user');
    this.#commit();
  }

  #onKey(event: KeyboardEvent): void {
    const handle = this.#handle;
    const options = this.#options;
    if (
      this.#isDisabled() ||
      !options.keyboard ||
      handle.isHeld ||
      !isKeyFor(handle.element, event)
    )
      return;
    const shares = sharesAfterKey(event, handle.shares, options, handle);
    if (!shares) return;
    event.preventDefault();
    this.#choose(shares, handle.pans);
  }

  /** Tabbing to a link in a hidden slide turns to that slide, where the browser would scroll the track. */
  #reveal(focused: HTMLElement): void {
    const handle = this.#handle;
    if (!handle.pans || !matches(focused, ':focus-visible')) return;
    Object.assign(this.#track, { scrollLeft: 0, scrollTop: 0 });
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
    this.#set(sharesOf(value, this.#options), !!how?.animate, 'script');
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
      'script',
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

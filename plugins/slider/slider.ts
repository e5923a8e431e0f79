import { type Undo, undoAll } from '../../src/base/index.js';
import { type Point, perAxis } from '../../src/geometry/index.js';
import * as is from '../../src/registry/index.js';
import { type Context, demand } from '../../src/registry/index.js';
import { type Changes, Fields, type Source } from './fields.js';
import { prepareFill, stretch } from './fill.js';
import type { Handle } from './handle.js';
import type { SliderOptions, SliderSetting, SliderValue } from './options.js';
import { arranged, confined, evenly, spread } from './order.js';
import { findParts, valueCheck } from './parts.js';
import { sharePresses } from './presses.js';
import { isSame, joined, packed, perThumb, sharesOf, toStops, unpacked, valueAt } from './scale.js';
import { Thumb, type ThumbOwner } from './thumb.js';
import { watchAttributes } from './watch.js';

type How = { animate?: boolean };

/** Keeps the thumbs, the value, the form fields and the fill in step. */
export class Slider {
  #thumbs: Thumb[] = [];
  #fill?: HTMLElement;
  /** What the last `sliderinput` said of each thumb, as text. */
  #told?: string[];
  #isTelling = false;
  /** While thumbs are moved one by one, their values may be crossed. */
  #isArranging = false;
  #undos: (Undo | undefined)[] = [];
  readonly #fields: Fields;
  readonly #track: HTMLElement;
  readonly #options: SliderOptions;
  readonly #context: Context;
  /** Not the slider itself, whose methods are all the page's to call. */
  readonly #watcher = {
    refresh: () => this.refresh(),
    restyled: () => this.#moveTogether(this.#thumbs, (handle) => handle.restyled()),
  };

  readonly #asOwner: ThumbOwner = {
    handles: () => this.#handles,
    inputsOf: (index) => this.#fields.inputsOf(index),
    shown: () => this.#show(),
    held: (index) => this.#publish([index], 'user'),
    chosen: (index) => this.#commit(index),
    choose: (index, wanted, animate) => {
      const shares = confined(wanted, index, this.#shares, this.#options);
      if (isSame(shares, this.#shares[index], this.#options)) return;
      this.#set({ [index]: shares }, animate, 'user');
      this.#commit(index);
    },
  };

  constructor(track: HTMLElement, options: SliderOptions, context: Context) {
    this.#track = track;
    this.#options = options;
    this.#context = context;
    this.#fields = new Fields(track, options, {
      shares: () => this.#shares,
      set: (changes, animate, source) => this.#set(changes, animate, source),
      // A page that copies each `sliderinput` into the field must not stop a glide.
      isLeading: (index) => this.#isTelling || !!this.#handles[index]?.isHeld,
      focus: (index) => this.#thumbs[index]?.focus(),
    });
    const isGiven = options.value !== null;
    this.#connect(isGiven);
    if (isGiven) this.#set(this.#sharesFor(options.value), false, 'script');
    else this.#fields.follow(this.#sharesFor(null));
    this.#fields.firstShares = this.#shares;
    this.#told = this.#shares.map((shares) => `${valueAt(shares, options)}`);
    context.onOptions((names) => this.#update(names));
  }

  get #handles(): Handle[] {
    return this.#thumbs.map(({ handle }) => handle);
  }

  get #shares(): Point[] {
    return this.#handles.map(({ shares }) => shares);
  }

  #valueAt(thumbs: Point[]): SliderValue {
    return joined(
      thumbs.map((shares) => valueAt(shares, this.#options)),
      this.#options,
    );
  }

  /** A value from before `range` or the number of thumbs changed counts as none. */
  #sharesFor(value: SliderSetting | null): Point[] {
    const options = this.#options;
    const thumbs = this.#thumbs;
    const fits = options.range ? valueCheck(options, thumbs.length).test(value) : value !== null;
    const wanted = fits
      ? perThumb(value as SliderSetting, options).map((each) => sharesOf(each, options))
      : evenly(thumbs, options);
    return arranged(wanted, options);
  }

  /** Finds the parts, and says which of them the page has rendered anew. */
  #connect(hasNewValue: boolean): { fields: boolean; thumbs: boolean } {
    const track = this.#track;
    const options = this.#options;
    const { handles, inputs, fill } = findParts(track, options);
    if (hasNewValue) {
      const check = options.range
        ? valueCheck(options, handles.length)
        : is.either(is.number, is.listOf(is.number, 2));
      demand('slider: option "value"', options.value, check);
    }
    undoAll(this.#undos);
    const known = this.#thumbs;
    const thumbs =
      handles.length !== known.length ||
      known.some(({ element }, index) => element !== handles[index]);
    if (thumbs) for (const thumb of known) thumb.destroy();
    const fields = this.#fields.bind(inputs);
    if (thumbs)
      this.#thumbs = handles.map(
        (element, index) => new Thumb(element, index, track, options, this.#asOwner),
      );
    for (const thumb of this.#thumbs) thumb.update();
    this.#fill = fill;
    this.#undos = [
      fill && prepareFill(fill, options),
      options.range && !options.disabled ? sharePresses(track, this.#thumbs, options) : undefined,
      this.#watch(inputs),
    ];
    return { fields, thumbs };
  }

  /** Apart from any closure over the track: a minifier inlines the call, which then shares this scope. */
  #watch(inputs: HTMLElement[]): Undo {
    return watchAttributes(this.#track, inputs, new WeakRef(this.#watcher));
  }

  #update(names: string[]): void {
    const options = this.#options;
    const isGiven = names.includes('value');
    const { value } = options;
    const isNew = this.#connect(isGiven && value !== null);
    const changesValue = names.some((name) =>
      /^(value|min|max|minGap|range|steps|axis|input)$/.test(name),
    );
    if (isNew.fields && !isGiven) {
      this.#fields.follow(this.#sharesFor(value));
    } else if (changesValue || isNew.thumbs) {
      this.#set(this.#sharesFor(value), false, 'script');
    } else {
      for (const thumb of this.#thumbs) thumb.showValue();
      this.#moveTogether(this.#thumbs, (handle) => handle.refresh());
    }
  }

  #set(changes: Changes, animate: boolean, source: Source): void {
    const moved = this.#thumbs.filter(({ index }) => changes[index]);
    for (const { handle, index } of moved) handle.shares = changes[index] as Point;
    this.#publish(
      moved.map(({ index }) => index),
      source,
    );
    this.#moveTogether(moved, (handle) => handle.moveTo(handle.shares, animate));
  }

  #moveTogether(thumbs: Thumb[], move: (handle: Handle) => void): void {
    const wasArranging = this.#isArranging;
    this.#isArranging = true;
    for (const { handle } of thumbs) move(handle);
    this.#isArranging = wasArranging;
    this.#show();
  }

  #publish(indices: number[], source: Source): void {
    this.#options.value = this.#valueAt(this.#shares);
    for (const index of indices) this.#fields.write(index, source);
    // A handler of the field's may have removed the slider.
    if (this.#undos.length) for (const thumb of this.#thumbs) thumb.showValue();
  }

  #show(): void {
    const options = this.#options;
    if (this.#isArranging || !this.#undos.length) return;
    if (this.#fill) stretch(this.#fill, this.#handles, options);
    for (const { index } of this.#thumbs) {
      // Thumbs that glide together take their turns within a frame.
      const shown = spread(
        this.#handles.map((handle) => handle.shown),
        options,
      );
      const shares = shown[index];
      const text = `${shares && valueAt(shares, options)}`;
      if (!this.#told || text === this.#told[index] || !this.#undos.length) continue;
      this.#told[index] = text;
      const wasTelling = this.#isTelling;
      this.#isTelling = true;
      this.#context.emit('input', this.#eventFields(shown, index));
      this.#isTelling = wasTelling;
    }
  }

  #eventFields(thumbs: Point[], index: number): object {
    const value = this.#valueAt(thumbs);
    return this.#options.range ? { value, index } : { value };
  }

  #commit(index: number): void {
    this.#fields.commit(index);
    this.#context.emit('change', this.#eventFields(this.#shares, index));
  }

  #demandValue(method: string, value: unknown): void {
    const check = valueCheck(this.#options, this.#thumbs.length);
    demand(`slider: the argument of ${method}`, value, check);
  }

  value(value?: SliderSetting, how?: How): SliderValue | undefined {
    if (value === undefined) return this.#valueAt(this.#shares);
    this.#demandValue('value', value);
    this.#set(this.#sharesFor(value), !!how?.animate, 'script');
  }

  step(step?: SliderSetting, how?: How): SliderValue | undefined {
    const options = this.#options;
    const last = options.steps - 1;
    if (last < 1) throw new TypeError('Tugkit slider: step() needs the option "steps"');
    if (step === undefined) {
      const steps = this.#shares.map((shares) =>
        packed(options, (axis) => Math.round(shares[axis] * last)),
      );
      return joined(steps, options);
    }
    this.#demandValue('step', step);
    const wanted = perThumb(step, options).map((each) =>
      toStops(
        perAxis((axis) => unpacked(each)[axis] / last),
        options,
      ),
    );
    this.#set(arranged(wanted, options), !!how?.animate, 'script');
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
    undoAll(this.#undos);
    for (const thumb of this.#thumbs) thumb.destroy();
    this.#fields.bind([]);
  }
}

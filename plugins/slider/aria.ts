import { labelOf } from '../../src/dom/index.js';
import { labelsOf } from '../../src/form/index.js';
import type { SliderOptions, SliderValue } from './options.js';

type Attributes = Record<string, string | number | boolean | null | undefined>;

const INTERACTIVE = 'a[href],button,input,select,textarea,[tabindex],[contenteditable]';

const ORIENTATIONS = { x: 'horizontal', y: 'vertical', xy: null };

/** What a handle's description depends on, besides the options. */
interface Setting {
  track: HTMLElement;
  field: HTMLInputElement | undefined;
  index: number;
  pans: boolean;
  disabled: boolean;
}

/** The WAI-ARIA slider pattern on the handle. It remembers the attributes that the page had set. */
export class SliderAria {
  readonly #originals = new Map<string, string | null>();
  #isSlider = false;
  readonly #handle: HTMLElement;
  readonly #options: SliderOptions;

  constructor(handle: HTMLElement, options: SliderOptions) {
    this.#handle = handle;
    this.#options = options;
  }

  describe({ track, field, index, pans, disabled }: Setting): void {
    const { axis, keyboard } = this.#options;
    const handle = this.#handle;
    if (!keyboard) {
      this.remove();
      return;
    }
    // A slider's children are hidden from screen readers, which a carousel's content must not be.
    const role =
      this.#original('role') ?? (pans || handle.querySelector(INTERACTIVE) ? 'group' : 'slider');
    this.#isSlider = /^(slider|scrollbar)$/.test(role);
    this.#set({
      role,
      tabindex: disabled ? -1 : (this.#original('tabindex') ?? 0),
      'aria-disabled': disabled || null,
      ...this.#names(track, field, index),
      'aria-orientation': this.#isSlider ? ORIENTATIONS[axis] : null,
    });
    if (!this.#isSlider)
      for (const name of ['min', 'max', 'now', 'text']) this.#set({ [`aria-value${name}`]: null });
  }

  #names(track: HTMLElement, field: HTMLInputElement | undefined, index: number): Attributes {
    const { label, range } = this.#options;
    const own = this.#original('aria-label');
    const ownIds = this.#original('aria-labelledby');
    const ofField = labelsOf(field)[0]?.textContent?.trim() ?? field?.getAttribute('aria-label');
    // A range's thumbs need names that tell them apart.
    const numbered = (name?: string | null): string | undefined =>
      name ? (range ? `${name} ${index + 1}` : name) : undefined;
    const given = typeof label === 'string' ? numbered(label) : label?.[index];
    const ofTrack = numbered(range ? labelOf(track) : track.getAttribute('aria-label'));
    return {
      'aria-label': given ?? own ?? (range ? (ofField ?? ofTrack) : (ofTrack ?? ofField)),
      'aria-labelledby': given
        ? null
        : (ownIds ?? (range ? null : track.getAttribute('aria-labelledby'))),
    };
  }

  /** `ends` are the values that the handle can reach, in any order. */
  show(value: SliderValue, ends: number[], index: number): void {
    if (!this.#isSlider) return;
    const parts = [value].flat();
    this.#set({
      'aria-valuemin': Math.min(...ends),
      'aria-valuemax': Math.max(...ends),
      'aria-valuenow': parts[0],
    });
    const { range, valueText } = this.#options;
    // A single slider's formatter may have a second parameter of its own, such as the decimals.
    const worded = valueText?.(value, (range ? index : undefined) as number);
    const text = worded ?? (parts.length > 1 ? parts.join(', ') : undefined);
    this.#set({ 'aria-valuetext': text ?? this.#original('aria-valuetext') });
  }

  remove(): void {
    this.#isSlider = false;
    this.#set(Object.fromEntries(this.#originals));
    this.#originals.clear();
  }

  #original(name: string): string | null {
    if (!this.#originals.has(name)) this.#originals.set(name, this.#handle.getAttribute(name));
    return this.#originals.get(name) ?? null;
  }

  #set(attributes: Attributes): void {
    for (const [name, value] of Object.entries(attributes)) {
      this.#original(name);
      if (value === null || value === undefined) this.#handle.removeAttribute(name);
      else if (this.#handle.getAttribute(name) !== `${value}`)
        this.#handle.setAttribute(name, `${value}`);
    }
  }
}

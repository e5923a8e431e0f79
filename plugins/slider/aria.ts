import { labelsOf } from './form.js';
import type { SliderOptions, SliderValue } from './options.js';

const INTERACTIVE = 'a[href],button,input,select,textarea,[tabindex],[contenteditable]';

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

  describe(
    track: HTMLElement,
    input: HTMLInputElement | undefined,
    pans: boolean,
    disabled: boolean,
  ): void {
    const { axis, keyboard, label, min, max } = this.#options;
    const handle = this.#handle;
    if (!keyboard) {
      this.remove();
      return;
    }
    // A slider's children are hidden from screen readers, which a carousel's content must not be.
    const role =
      this.#original('role') ?? (pans || handle.querySelector(INTERACTIVE) ? 'group' : 'slider');
    const inheritedLabel =
      track.getAttribute('aria-label') ?? labelsOf(input)[0]?.textContent?.trim();
    this.#isSlider = /^(slider|scrollbar)$/.test(role);
    const ifSlider = <Value>(value: Value): Value | null => (this.#isSlider ? value : null);
    this.#set({
      role,
      tabindex: disabled ? -1 : (this.#original('tabindex') ?? 0),
      'aria-disabled': disabled || null,
      'aria-label': label ?? this.#original('aria-label') ?? inheritedLabel,
      'aria-labelledby': label
        ? null
        : (this.#original('aria-labelledby') ?? track.getAttribute('aria-labelledby')),
      'aria-orientation': ifSlider(axis === 'xy' ? null : axis === 'x' ? 'horizontal' : 'vertical'),
      'aria-valuemin': ifSlider(Math.min(min, max)),
      'aria-valuemax': ifSlider(Math.max(min, max)),
    });
    if (!this.#isSlider) this.#set({ 'aria-valuenow': null, 'aria-valuetext': null });
  }

  show(value: SliderValue): void {
    if (!this.#isSlider) return;
    const parts = [value].flat();
    this.#set({ 'aria-valuenow': parts[0] });
    const text =
      this.#options.valueText?.(value) ?? (parts.length > 1 ? parts.join(', ') : undefined);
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

  #set(attributes: Record<string, string | number | boolean | null | undefined>): void {
    for (const [name, value] of Object.entries(attributes)) {
      this.#original(name);
      if (value === null || value === undefined) this.#handle.removeAttribute(name);
      else this.#handle.setAttribute(name, `${value}`);
    }
  }
}

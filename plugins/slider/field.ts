import { listen, type Undo } from '../../src/base/index.js';
import type { SliderValue } from './options.js';

function parse(texts: string[]): SliderValue | undefined {
  const numbers = texts
    .flatMap((text) => text.trim().split(/\s*,\s*|\s+/))
    .map((part) => (part ? Number(part) : NaN));
  const [x, y] = numbers;
  if (x === undefined || !numbers.every(Number.isFinite)) return;
  return y === undefined ? x : [x, y];
}

/** The form field that is kept in step. On two axes: two fields, or one that holds "x,y". */
export class BoundField {
  #isWriting = false;

  constructor(readonly inputs: HTMLInputElement[]) {}

  /** Gives nothing while the text is not a value, as in the middle of typing. */
  read(): SliderValue | undefined {
    return parse(this.inputs.map(({ value }) => value));
  }

  /** Fires the fields' own `input` event for a change, unless told to be quiet. */
  write(value: SliderValue, isQuiet: boolean): void {
    this.inputs.forEach((input, index) => {
      const text = `${Array.isArray(value) && this.inputs.length > 1 ? value[index] : value}`;
      const before = input.value;
      input.value = text;
      if (!isQuiet && input.value !== before) this.#fire(input, 'input');
    });
  }

  commit(): void {
    for (const input of this.inputs) this.#fire(input, 'change');
  }

  #fire(input: HTMLElement, type: string): void {
    this.#isWriting = true;
    input.dispatchEvent(new Event(type, { bubbles: true }));
    this.#isWriting = false;
  }

  /** `isFinal` is false while the user is still typing, when the text must be left alone. */
  watch(onEdit: (isFinal: boolean) => void, onReset: () => void): Undo[] {
    let timeout: number | undefined;
    const undos = this.inputs.flatMap((input) => [
      listen(input, 'input change', ({ type }) => this.#isWriting || onEdit(type === 'change')),
      // The event comes before the reset itself.
      listen(input.form ?? input, 'reset', () => {
        clearTimeout(timeout);
        timeout = setTimeout(onReset);
      }),
    ]);
    return [...undos, () => clearTimeout(timeout)];
  }
}

import { makeEvent } from '../../src/base/index.js';
import type { SliderValue } from './options.js';

/** One field holds "x,y" on two axes. */
function parse(texts: string[]): SliderValue | undefined {
  const numbers = texts
    .flatMap((text) => text.trim().split(/\s*,\s*|\s+/))
    .map((part) => (part ? Number(part) : NaN));
  const [x, y] = numbers;
  if (x === undefined || !numbers.every(Number.isFinite)) return;
  return y === undefined ? x : [x, y];
}

/** The form field that is kept in step, or on two axes two. It fires what a range input would. */
export class BoundField {
  /** What the slider itself is doing to the field just now. */
  doing?: 'writing' | 'firing';
  readonly #firstTexts: string[];
  /** What each field said before the user's changes that are not yet committed. */
  readonly #uncommitted = new Map<HTMLInputElement, string>();

  constructor(readonly inputs: HTMLInputElement[]) {
    this.#firstTexts = inputs.map(({ value }) => value);
  }

  /** Gives nothing while the text is not a value, as in the middle of typing. */
  read(): SliderValue | undefined {
    return parse(this.inputs.map(({ value }) => `${value}`));
  }

  /** A change by the user fires `input`, and one by a script nothing. */
  write(value: SliderValue, isByUser: boolean): void {
    const { inputs } = this;
    const before = inputs.map((input) => input.value);
    inputs.forEach((input, index) => {
      const text = `${Array.isArray(value) && inputs.length > 1 ? value[index] : value}`;
      if (isByUser) this.#enter(input, text);
      else this.#set(input, text);
    });
    // Both fields hold their values before either tells of it.
    const changed = inputs.filter((input, index) => isByUser && input.value !== before[index]);
    for (const input of changed) this.#fire(input, 'input');
  }

  /** Fires `change` on each field that the user has left with another value. */
  commit(): void {
    const changes = [...this.#uncommitted];
    this.#uncommitted.clear();
    for (const [input, before] of changes) if (input.value !== before) this.#fire(input, 'change');
  }

  /** A hidden field's value is its default too, so a form cannot reset it. */
  resetHidden(): void {
    this.inputs.forEach((input, index) => {
      if (input.type === 'hidden') this.#set(input, this.#firstTexts[index] as string);
    });
  }

  /**
   * Sets the value as the browser does for a user. React notes what passes through an element's own
   * `value`, and ignores an event that brings no other value than that.
   */
  #enter(input: HTMLInputElement, text: string): void {
    const first = this.#uncommitted.get(input) ?? input.value;
    if (!Reflect.set(Object.getPrototypeOf(input), 'value', text, input)) this.#set(input, text);
    if (input.value === first) this.#uncommitted.delete(input);
    else this.#uncommitted.set(input, first);
  }

  #set(input: HTMLInputElement, text: string): void {
    this.#while('writing', () => {
      input.value = text;
    });
  }

  #fire(input: HTMLElement, type: string): void {
    const event = makeEvent(type, { bubbles: true, composed: type === 'input' });
    this.#while('firing', () => input.dispatchEvent(event));
  }

  #while(doing: BoundField['doing'], action: () => void): void {
    const before = this.doing;
    this.doing = doing;
    action();
    this.doing = before;
  }
}

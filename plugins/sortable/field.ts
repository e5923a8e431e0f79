import { listen, makeEvent, type Undo } from '../../src/base/index.js';
import { findInPage } from '../../src/dom/index.js';
import { joinIds } from '../../src/items/index.js';
import { check, demand } from '../../src/registry/index.js';
import type { List } from './list.js';

/** The form field that holds a list's order. */
export class Field {
  readonly end: Undo;
  /** What the page last heard of. */
  #told: string;
  readonly #input: HTMLInputElement;
  readonly #list: List;

  constructor(list: List) {
    const { input } = list.options;
    const [found] = findInPage(input, list.element);
    demand(
      'sortable: option "input"',
      input,
      check('a form field', () => !!found && 'value' in found),
    );
    this.#input = found as HTMLInputElement;
    this.#list = list;
    this.#told = this.#order();
    let timeout: number | undefined;
    // The event comes before the reset itself, which does not put the items back.
    const stopListening = listen(this.#input.form ?? this.#input, 'reset', () => {
      timeout = setTimeout(() => this.write());
    });
    this.end = () => {
      stopListening();
      clearTimeout(timeout);
    };
  }

  #order(): string {
    return joinIds(this.#list.items(), 'sortable');
  }

  /** With `tells`, the field fires its own events if the order is new. */
  write(tells = false): void {
    const input = this.#input;
    const order = this.#order();
    if (input.value !== order) input.value = order;
    if (!tells || order === this.#told) return;
    this.#told = order;
    for (const type of ['input', 'change']) input.dispatchEvent(makeEvent(type, { bubbles: true }));
  }
}

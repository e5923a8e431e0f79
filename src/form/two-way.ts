import type { Undo } from '../base/index.js';
import { hasBox } from '../dom/index.js';
import { enterText, fire } from './as-user.js';
import { FieldBinding, type FieldSource } from './binding.js';
import { watchField } from './watch.js';

/** What a field shows, and follows. */
export interface TwoWaySource extends FieldSource {
  /** `isFinal` is false while the user is still typing, when the text must be left alone. */
  typed(isFinal: boolean): void;
  /** The field has another value, and no event said so. */
  assigned(): void;
  /** The field's form has been reset. */
  reset(): void;
  /** The user has clicked the label of a field that cannot be seen. */
  focus(): void;
}

/** For a control that follows its field too, and tells of each value on the way, as a range input does. */
export class TwoWayBinding extends FieldBinding {
  /** What the binding itself is doing to the field just now. */
  doing?: 'writing' | 'firing';
  /** Whether the field holds text that the user has not committed. */
  isTyping = false;
  /** What the field said before the user's changes that are not yet committed. */
  #committed?: string;
  #lastSeen: string;
  #unwatch?: Undo;
  readonly #firstText: string;
  readonly #source: TwoWaySource;

  constructor(owner: HTMLElement, field: HTMLInputElement, source: TwoWaySource) {
    super(owner, field, source);
    this.#source = source;
    this.#firstText = this.#lastSeen = field.value;
  }

  /** Whether the text has changed unheard, as it does with the attribute `value`. */
  get hasNews(): boolean {
    return this.field.value !== this.#lastSeen;
  }

  /** Begins to follow the field, or finds its labels and the page's jQuery again. */
  watch(): void {
    this.#unwatch?.();
    this.#unwatch = watchField(this.field, new WeakRef(this));
    this.hearResets();
  }

  hear(type: string): void {
    if (this.isLeftBehind || this.doing === 'writing') return;
    if (type === 'click') {
      if (!hasBox(this.field)) this.#source.focus();
      return;
    }
    this.#lastSeen = this.field.value;
    this.hearResets();
    if (type === 'assign') {
      this.#source.assigned();
    } else if (!this.doing) {
      this.isTyping = type === 'input';
      this.#source.typed(type === 'change');
    }
  }

  override afterReset(): void {
    this.#source.reset();
  }

  override write(): void {
    this.#put(() => super.write());
  }

  /** Writes a user's change, and says whether the text is new. `tell` is to follow. */
  enter(): boolean {
    const before = this.field.value;
    this.#committed ??= before;
    this.#put(() => enterText(this.field, this.#source.text()));
    this.hearResets();
    if (this.field.value === this.#committed) this.#committed = undefined;
    return this.field.value !== before;
  }

  tell(type: 'input' | 'change' = 'input'): void {
    this.#while('firing', () => fire(this.field, type));
  }

  /** Fires `change` if the user has left the field with another value. */
  commit(): void {
    const before = this.#committed;
    this.#committed = undefined;
    if (before !== undefined && before !== this.field.value) this.tell('change');
  }

  /** Overrules a text whose `change` is under way. Frameworks have heard of it, so they hear of this. */
  correct(): void {
    const isNew = this.enter();
    this.#committed = undefined;
    if (isNew) this.tell();
  }

  /** A hidden field's value is its default too, so a form cannot reset it. */
  finishReset(): void {
    this.#put(() => {
      if (this.field.type === 'hidden') this.field.value = this.#firstText;
    });
  }

  override end(): void {
    super.end();
    this.#unwatch?.();
  }

  #put(write: () => void): void {
    this.#while('writing', write);
    this.#lastSeen = this.field.value;
    this.isTyping = false;
  }

  #while(doing: TwoWayBinding['doing'], action: () => void): void {
    const before = this.doing;
    this.doing = doing;
    action();
    this.doing = before;
  }
}

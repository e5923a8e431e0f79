import { type Undo, WeakList } from '../base/index.js';
import { observe, rootOf } from '../dom/index.js';
import { enterText, fire } from './as-user.js';

/** What a field shows. */
export interface FieldSource {
  text(): string;
}

const bindings = /* @__PURE__ */ new WeakList<FieldBinding>();

/** The event comes before the reset itself, and may be cancelled. */
function onReset(event: Event): void {
  const form = event.target;
  // From a shadow root's listener, the target is cleared once the event is over.
  setTimeout(() => {
    if (event.defaultPrevented) return;
    for (const binding of bindings.all())
      if (binding.field.form === form && !binding.isLeftBehind) binding.afterReset();
  });
}

/** A morph empties a hidden field, whose value is an attribute. */
function onValueAttribute([record]: MutationRecord[]): void {
  const field = record?.target as HTMLInputElement;
  if (field.value || field.type !== 'hidden') return;
  for (const binding of bindings.all())
    if (binding.field === field && !binding.isLeftBehind) binding.write();
}

/**
 * Keeps a form field in step with a plugin's element, as if the two were one native control.
 * The page holds it only weakly, so the plugin must keep it.
 */
export class FieldBinding {
  readonly #owner: HTMLElement;
  readonly #source: FieldSource;
  readonly #unlist: Undo = bindings.add(this);
  readonly #morphs: MutationObserver;

  constructor(
    owner: HTMLElement,
    readonly field: HTMLInputElement,
    source: FieldSource,
  ) {
    this.#owner = owner;
    this.#source = source;
    this.#morphs = observe(field, { attributeFilter: ['value'] }, onValueAttribute);
    this.hearResets();
    // A component is often set up first, and then put into its shadow root.
    if (!field.isConnected) queueMicrotask(() => this.hearResets());
  }

  /** The owner has left the page, and the field may serve its successor. */
  get isLeftBehind(): boolean {
    return this.field.isConnected && !this.#owner.isConnected;
  }

  /** The field may join any form later. One listener a root serves all fields. */
  protected hearResets(): void {
    for (const root of [rootOf(this.field), this.field.ownerDocument])
      root.addEventListener('reset', onReset, true);
  }

  afterReset(): void {
    this.write();
  }

  /** A script's change, of which the field fires nothing. */
  write(): void {
    const text = this.#source.text();
    this.hearResets();
    if (this.field.value !== text) this.field.value = text;
  }

  /** Call this as a user's action begins, and what it gives when the action is over. */
  edit(): () => void {
    let noted = this.#source.text();
    return () => {
      const { field } = this;
      const text = this.#source.text();
      this.write();
      if (text === noted) return;
      // A framework must not have seen the new text before the event that brings it.
      field.value = noted;
      noted = text;
      enterText(field, text);
      fire(field, 'input');
      fire(field, 'change');
    };
  }

  end(): void {
    this.#unlist();
    this.#morphs.disconnect();
    if (!bindings.all().length)
      this.field.ownerDocument.removeEventListener('reset', onReset, true);
  }
}

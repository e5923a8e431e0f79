import type { Undo } from './listen.js';

/** Lists things without keeping them alive, so that an element removed without `deinit()` can be collected. */
export class WeakList<Member extends object> {
  readonly #references = new Set<WeakRef<Member>>();

  /** Gives the way to take the member out again. */
  add(member: Member): Undo {
    const reference = new WeakRef(member);
    this.#references.add(reference);
    return () => this.#references.delete(reference);
  }

  all(): Member[] {
    return [...this.#references].flatMap((reference) => {
      const member = reference.deref();
      if (!member) this.#references.delete(reference);
      return member ?? [];
    });
  }
}

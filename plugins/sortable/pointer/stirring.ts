import { listen, type Undo, undoAll } from '../../../src/base/index.js';
import { observe, rootOf, windowOf } from '../../../src/dom/index.js';

const SHIFTS = 'scroll resize load transitionend animationend toggle';

/** Tells whether anything may have come under a resting pointer, without reading the layout. */
export class Stirring {
  #hasStirred = false;
  readonly #edits: MutationObserver;
  readonly #undos: Undo[];

  constructor(near: HTMLElement) {
    const what = { childList: true, subtree: true, attributes: true, characterData: true };
    this.#edits = observe(near.ownerDocument.documentElement, what, this.note);
    this.#edits.observe(rootOf(near), what);
    // `load` stops at the document, and nothing of these leaves a shadow root.
    const targets = new Set([windowOf(near), near.ownerDocument, rootOf(near)]);
    this.#undos = [...targets].map((target) => listen(target, SHIFTS, this.note, true));
  }

  readonly note = (): void => {
    this.#hasStirred = true;
  };

  /** Since the last call. */
  take(): boolean {
    const hasStirred = this.#edits.takeRecords().length > 0 || this.#hasStirred;
    this.#hasStirred = false;
    return hasStirred;
  }

  end(): void {
    this.#edits.disconnect();
    undoAll(this.#undos);
  }
}

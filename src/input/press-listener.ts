import { type Undo, undoAll } from '../dom/listen.js';
import type { PointerGesture } from './pointer.js';
import { catchersOf, classifyPress, handlesOf, type PressAreaSettings } from './press-area.js';
import { claimTouch } from './touch-action.js';

export interface Pressable {
  readonly element: HTMLElement;
  readonly options: PressAreaSettings;
  /** Gives the gesture that follows the press, or nothing to let it pass. */
  pressed(press: PointerEvent, caught: boolean): PointerGesture | undefined;
}

/** Presses bubble, so the innermost of nested draggables claims them first. */
const claimed = new WeakSet<Event>();

/** Waits for presses on an element's handles. It is all that an idle draggable holds. */
export class PressListener {
  #gesture?: PointerGesture;
  #targets: HTMLElement[] = [];
  #undos: Undo[] = [];
  readonly #owner: Pressable;

  constructor(owner: Pressable) {
    this.#owner = owner;
  }

  bind(): void {
    this.unbind();
    const { element, options } = this.#owner;
    const areas = handlesOf(element, options).concat(catchersOf(element, options));
    this.#undos = areas.map((area) => claimTouch(area, options));
    this.#targets = [element].concat(
      areas.filter((area) => area !== element && !element.contains(area)),
    );
    for (const target of this.#targets) {
      target.addEventListener('pointerdown', this);
      // `touch-action` misses inline boxes, handles added later, and a drag that starts on a delay.
      target.addEventListener('touchmove', this, { passive: false });
    }
  }

  unbind(): void {
    undoAll(this.#undos);
    for (const target of this.#targets.splice(0)) {
      target.removeEventListener('pointerdown', this);
      target.removeEventListener('touchmove', this);
    }
  }

  /** Ends a press that has not become a drag yet. */
  abort(): void {
    this.#gesture?.abort();
  }

  destroy(): void {
    this.unbind();
    this.#gesture?.destroy();
  }

  handleEvent(event: PointerEvent): void {
    if (event.type === 'touchmove') {
      if (this.#gesture?.blocksScrolling && event.cancelable) event.preventDefault();
      return;
    }
    const { element, options } = this.#owner;
    const kind = !event.button && !claimed.has(event) && classifyPress(event, element, options);
    if (!kind) return;
    if (!this.#gesture?.active) {
      this.#gesture?.destroy();
      this.#gesture = this.#owner.pressed(event, kind === 'catch');
      if (!this.#gesture) return;
      if (kind === 'catch') this.#gesture.start();
    }
    // Also a second finger, which must not fall through to an outer draggable.
    claimed.add(event);
  }
}

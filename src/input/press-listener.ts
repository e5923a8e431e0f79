import { type Undo, undoAll } from '../base/index.js';
import { isWithin } from '../dom/index.js';
import { CLAIMED, type Claimable } from './claims.js';
import type { PointerGesture } from './pointer.js';
import { classifyPress, type PressAreaSettings, pressAreasOf } from './press-area.js';
import { claimTouch } from './touch-action.js';
import { mendPointer } from './webkit.js';

export interface Pressable {
  readonly element: HTMLElement;
  readonly options: PressAreaSettings;
  /** Gives the gesture that follows the press, or nothing to let it pass. */
  pressed(press: PointerEvent, caught: boolean): PointerGesture | undefined;
}

const CANCELS = { passive: false };

/** The draggables with a `handle`. Many may have been given the same list of handles. */
const handled = new WeakMap<EventTarget, Pressable>();

const isOnOwnHandle = (press: PointerEvent, node: EventTarget): boolean => {
  const owner = handled.get(node);
  return !!owner && classifyPress(press, owner.element, owner.options)?.catches === false;
};

/** Waits for presses on an element's handles. It is all that an idle draggable holds. */
export class PressListener {
  #gesture?: PointerGesture;
  /** The element's own listeners outlast a new `bind`, which may come in the middle of a press. */
  #unlisten?: Undo;
  #undos: Undo[] = [];
  readonly #owner: Pressable;

  constructor(owner: Pressable) {
    this.#owner = owner;
  }

  bind(): void {
    undoAll(this.#undos);
    const { element, options } = this.#owner;
    const areas = pressAreasOf(element, options);
    this.#unlisten ??= this.#listenOn(element);
    // Mapped, since a first push would reserve room for sixteen more in every idle draggable.
    this.#undos = areas.map((area) => claimTouch(area, options));
    for (const area of areas) if (!isWithin(area, element)) this.#undos.push(this.#listenOn(area));
    if (options.handle) {
      handled.set(element, this.#owner);
      this.#undos.push(() => handled.delete(this.#owner.element));
    }
  }

  #listenOn(target: HTMLElement): Undo {
    const stopInput = this.#owner.options.input?.listen(
      target,
      (press) => this.handleEvent(press),
      (press) => classifyPress(press, this.#owner.element, this.#owner.options),
    );
    mendPointer(target);
    target.addEventListener('pointerdown', this);
    // A gesture can cancel `touchmove` only if the browser knew of a listener before the touch.
    target.addEventListener('touchmove', this, CANCELS);
    return () => {
      stopInput?.();
      target.removeEventListener('pointerdown', this);
      target.removeEventListener('touchmove', this);
    };
  }

  unbind(): void {
    this.#unlisten?.();
    this.#unlisten = undefined;
    undoAll(this.#undos);
  }

  /** Ends a press that has not become a drag yet. */
  abort(): void {
    this.#gesture?.abort();
  }

  destroy(): void {
    this.unbind();
    this.#gesture?.destroy();
  }

  handleEvent(event: PointerEvent & Claimable): void {
    if (event.type === 'touchmove') return;
    const { element, options } = this.#owner;
    const hit = !event.button && !(CLAIMED in event) && classifyPress(event, element, options);
    if (!hit) return;
    // A handle outside the element yields to the draggable that it is part of.
    const path = event.composedPath();
    if (!path.includes(element) && path.some((node) => isOnOwnHandle(event, node))) return;
    if (!this.#gesture?.active) {
      this.#gesture?.destroy();
      this.#gesture = this.#owner.pressed(event, hit.catches);
      if (!this.#gesture) return;
      this.#gesture.area = hit.area;
      const { startsAtPress } = options;
      const starts = typeof startsAtPress === 'function' ? startsAtPress(event) : startsAtPress;
      if (hit.catches || starts) this.#gesture.start();
    }
    // Also a second finger, which must not fall through to an outer draggable.
    event[CLAIMED] = this.#gesture;
  }
}

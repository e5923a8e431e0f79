import { listen, type Undo, undoAll } from '../../../src/base/index.js';
import { setStyle } from '../../../src/dom/index.js';
import type { DraggableState } from './state.js';
import type { Surface } from './surface.js';

/** The last grabbed of all draggables is on top. */
let topLevel = 0;

/** The inline styles that show a draggable's state: cursors and stacking. */
export class Looks {
  #stopListening?: Undo;
  readonly #hover: Undo[] = [];
  readonly #held: Undo[] = [];
  readonly #raised: Undo[] = [];
  readonly #draggable: DraggableState;

  constructor(draggable: DraggableState) {
    this.#draggable = draggable;
  }

  #cursor(state: 'onHover' | 'onGrab'): string | undefined {
    const { cursor, isFinePointer } = this.#draggable;
    if (!cursor || !isFinePointer) return;
    return (cursor !== true && cursor[state]) || (state === 'onHover' ? 'grab' : 'grabbing');
  }

  enable(): void {
    this.#stopListening = listen(this.#draggable.$trigger, 'pointerenter mouseenter', () =>
      this.hover(),
    );
  }

  hover(): void {
    const { $trigger, grabbed } = this.#draggable;
    const cursor = this.#cursor('onHover');
    undoAll(this.#hover);
    if (cursor && !grabbed) this.#hover.push(setStyle($trigger, { cursor }));
  }

  grab(surface: Surface): void {
    const { element } = surface;
    const cursor = this.#cursor('onGrab');
    const resumeTransitions = surface.suspendTransitions();
    undoAll(this.#hover);
    undoAll(this.#raised);
    if (resumeTransitions) this.#held.push(resumeTransitions);
    if (cursor) this.#held.push(setStyle(this.#draggable.$trigger.ownerDocument.body, { cursor }));
    if (!element) return;
    topLevel = Math.max(topLevel, Number(getComputedStyle(element).zIndex) || 0) + 1;
    this.#raised.push(setStyle(element, { zIndex: `${topLevel}` }));
  }

  /** `captors`: elements that may have the pointer capture, and so show their cursor everywhere. */
  drag(captors: HTMLElement[]): void {
    const cursor = this.#cursor('onGrab');
    if (cursor)
      for (const captor of new Set(captors))
        this.#held.push(setStyle(captor, { cursor }, 'important'));
    // Pages count on `elementFromPoint` seeing through a dragged trigger.
    this.#held.push(setStyle(this.#draggable.$trigger, { pointerEvents: 'none' }));
  }

  release(): void {
    undoAll(this.#held);
  }

  disable(): void {
    this.#stopListening?.();
    for (const undos of [this.#held, this.#hover, this.#raised]) undoAll(undos);
  }
}

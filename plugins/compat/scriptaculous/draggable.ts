import { Controller, toDelta } from './controller.js';
import { Draggables } from './draggables.js';
import { dim, undim } from './fade.js';
import { demand, type ElementOrId, makePositioned } from './lookup.js';
import { type DraggableOptions, findHandle, resolveOptions } from './options.js';

export class Draggable {
  readonly element: HTMLElement;
  readonly handle: HTMLElement;
  /** The defaults and the given options. A change counts from the next move. */
  options: DraggableOptions;
  dragging = false;
  /** The `[left, top]` that a revert goes back to. */
  delta?: [left: number, top: number];
  /** The z-index that the element gets back at the release. */
  originalZ?: number;
  readonly #controller: Controller;

  constructor(element: ElementOrId, options?: DraggableOptions) {
    this.element = demand(element, 'Draggable: the first argument');
    this.options = resolveOptions(options, {
      // Only the default `endeffect` undoes the dimming.
      ...(options?.endeffect === undefined && { starteffect: dim }),
      endeffect: undim,
      reverteffect: (_element, top, left) => this.#controller.glideBy({ x: -left, y: -top }),
    });
    this.handle = findHandle(this.element, this.options);
    makePositioned(this.element);
    this.#controller = new Controller(this);
    Draggables.drags.push(this);
  }

  /** The `[left, top]` of the element, or of its ghost, in whole pixels. */
  currentDelta(): [left: number, top: number] {
    return toDelta(this.#controller.position());
  }

  destroy(): void {
    Draggables.drags = Draggables.drags.filter((each) => each !== this);
    this.#controller.destroy();
  }
}

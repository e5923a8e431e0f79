import { Controller, toDelta } from './controller.js';
import { Draggables } from './draggables.js';
import { dim, undim } from './fade.js';
import { demand, type ElementOrId, makePositioned } from './lookup.js';
import { findHandle, resolveOptions } from './options.js';
import type { DraggableOptions, Draggable as Instance } from './types.js';

export type Draggable = Instance;

export const Draggable: new (element: ElementOrId, options?: DraggableOptions) => Draggable =
  class {
    readonly element: HTMLElement;
    readonly handle: HTMLElement;
    options: DraggableOptions;
    dragging = false;
    delta?: [left: number, top: number];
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

    currentDelta(): [left: number, top: number] {
      return toDelta(this.#controller.position());
    }

    stopScrolling(): void {
      this.#controller.stopScrolling();
    }

    destroy(): void {
      Draggables.drags = Draggables.drags.filter((each) => each !== this);
      this.#controller.destroy();
    }
  };

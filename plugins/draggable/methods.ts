import { type Undo, undoAll } from '../../src/base/index.js';
import { pageBox } from '../../src/dom/index.js';
import { Drag } from '../../src/drag/index.js';
import {
  fromPagePoint,
  isPagePoint,
  type PagePoint,
  toPagePoint,
} from '../../src/geometry/index.js';
import * as is from '../../src/registry/index.js';
import { type Context, demand } from '../../src/registry/index.js';
import { DraggableHooks } from './hooks.js';
import { bindKeyboard } from './keyboard.js';
import type { DraggableOptions } from './options.js';

export interface DraggableMethods {
  enable(): void;
  disable(): void;
  /** The top left corner of the bounding box, in page pixels. */
  position(): PagePoint;
  /** Goes through the constraints and `draggablemove`. A side that is left out stays as it is. */
  moveTo(point: Partial<PagePoint>, options?: { animate?: boolean }): void;
  stop(): void;
  reset(): void;
  refresh(): void;
}

const pagePoint = is.check('finite {left, top}', (value) => {
  const { left, top } = (value ?? {}) as Partial<PagePoint>;
  return isPagePoint({ left: left ?? top, top: top ?? left });
});

/** A class, so that a thousand draggables share their methods. */
export class Draggable implements DraggableMethods {
  readonly #drag: Drag<DraggableOptions>;
  #keyboard?: Undo[];

  constructor(element: HTMLElement, options: DraggableOptions, context: Context) {
    const hooks = new DraggableHooks(context);
    this.#drag = hooks.drag = new Drag(element, options, hooks);
    this.#bindKeyboard(options.keyboard && !options.disabled);
    context.onOptions(() => this.#update());
  }

  #update(): void {
    const { keyboard, disabled } = this.#drag.options;
    this.#bindKeyboard(keyboard && !disabled);
    this.#drag.update();
  }

  #bindKeyboard(wanted: boolean): void {
    if (wanted) {
      this.#keyboard ??= bindKeyboard(this.#drag.hooks as DraggableHooks);
    } else {
      const undos = this.#keyboard ?? [];
      this.#keyboard = undefined;
      undoAll(undos);
    }
  }

  enable(): void {
    this.#drag.options.disabled = false;
    this.#update();
  }

  disable(): void {
    this.#drag.options.disabled = true;
    this.#update();
  }

  position(): PagePoint {
    return toPagePoint(pageBox(this.#drag.element).corner);
  }

  moveTo(point: Partial<PagePoint>, options?: { animate?: boolean }): void {
    demand('draggable: the point of moveTo', point, pagePoint);
    const here = this.position();
    const corner = fromPagePoint({ left: point.left ?? here.left, top: point.top ?? here.top });
    this.#drag.moveTo((space) => space.offsetAt(corner), options?.animate);
  }

  stop(): void {
    this.#drag.stop();
  }

  reset(): void {
    this.#drag.reset();
  }

  refresh(): void {
    this.#update();
    this.#drag.refresh();
  }

  deinit(): void {
    this.#drag.destroy();
    this.#bindKeyboard(false);
  }
}

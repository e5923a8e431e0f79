import { type Undo, undoAll } from '../../src/base/index.js';
import { pageBox, restoreTabStop } from '../../src/dom/index.js';
import { Drag, type FeatureEntry } from '../../src/drag/index.js';
import {
  autoScroll,
  coasting,
  containment,
  dependents,
  ghost,
  grid,
  looks,
  refit,
  stacking,
} from '../../src/features/index.js';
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

/** A later constraint works on an earlier one's result. The ghost is a copy of the finished looks. */
const FEATURES: FeatureEntry<DraggableOptions>[] = [
  [containment, 'containment'],
  [grid, 'grid'],
  [stacking, 'stack'],
  [looks, 'dragClass', 'dragCursor', 'dragStyle'],
  [ghost, 'ghost'],
  [autoScroll, 'scroll'],
  [dependents, 'dependents'],
  [coasting, 'throw', 'snap', 'overshoot'],
  [refit, 'containment', 'snap'],
];

/** A class, so that a thousand draggables share their methods. */
export class Draggable implements DraggableMethods {
  readonly #hooks: DraggableHooks;
  readonly #drag: Drag<DraggableOptions>;
  #keyboard?: Undo[];

  constructor(element: HTMLElement, options: DraggableOptions, context: Context) {
    const hooks = new DraggableHooks(context);
    this.#hooks = hooks;
    this.#drag = hooks.drag = new Drag(element, options, hooks, FEATURES);
    this.#update();
    context.onOptions(() => this.#update());
  }

  #update(): void {
    const drag = this.#drag;
    const { keyboard, disabled, containment, snap } = drag.options;
    this.#bindKeyboard(keyboard && !disabled);
    drag.update();
    // The one feature that has work to do before the first press.
    if (containment || snap) drag.use(refit);
  }

  #bindKeyboard(wanted: boolean): void {
    if (wanted) {
      this.#keyboard ??= bindKeyboard(this.#hooks);
      restoreTabStop(this.#drag.element);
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
    const { home } = this.#drag;
    if (home) this.#drag.revert(home);
  }

  refresh(): void {
    this.#update();
    this.#drag.use(refit).refresh();
  }

  deinit(): void {
    this.#drag.destroy();
    this.#bindKeyboard(false);
  }
}

import { attempt, type Undo, WeakList } from '../../src/base/index.js';
import { addClasses, isWithin, matches } from '../../src/dom/index.js';
import type { Context } from '../../src/registry/index.js';
import type { Tolerance } from '../../src/zones/index.js';
import type { DroppableOptions } from './options.js';

type StateClass = 'activeClass' | 'hoverClass';

/** One droppable element. Several fingers may be dragging things over it at once. */
export class Zone {
  readonly #holders = { activeClass: new Set<object>(), hoverClass: new Set<object>() };
  #removeClasses: Undo[] = [];

  constructor(
    readonly element: HTMLElement,
    readonly options: DroppableOptions,
    readonly context: Context,
  ) {}

  get tolerance(): Tolerance {
    return this.options.tolerance;
  }

  get greedy(): boolean {
    return this.options.greedy;
  }

  accepts(dragged: HTMLElement): boolean {
    const { accept, disabled } = this.options;
    if (
      disabled ||
      isWithin(this.element, dragged) ||
      dragged.ownerDocument !== this.element.ownerDocument
    )
      return false;
    if (typeof accept === 'function') return !!attempt(() => accept.call(this.element, dragged));
    return !accept || matches(dragged, accept);
  }

  /** A class stays for as long as any drag wants it. */
  mark(name: StateClass, drag: object, isOn: boolean): void {
    if (isOn) this.#holders[name].add(drag);
    else this.#holders[name].delete(drag);
    this.showClasses();
  }

  showClasses(): void {
    for (const remove of this.#removeClasses) remove();
    this.#removeClasses = (['activeClass', 'hoverClass'] as const).map((name) =>
      addClasses(this.element, this.#holders[name].size > 0 && this.options[name]),
    );
  }
}

export const allZones = new WeakList<Zone>();

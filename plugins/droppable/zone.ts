import { attempt, type Undo } from '../../src/base/index.js';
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

// Held weakly, so that a zone removed from the page without `deinit()` can be collected.
const references = new Set<WeakRef<Zone>>();

/** Gives the way to take the zone out again. */
export function registerZone(zone: Zone): Undo {
  const reference = new WeakRef(zone);
  references.add(reference);
  return () => references.delete(reference);
}

export function allZones(): Zone[] {
  const zones: Zone[] = [];
  for (const reference of references) {
    const zone = reference.deref();
    if (zone) zones.push(zone);
    else references.delete(reference);
  }
  return zones;
}

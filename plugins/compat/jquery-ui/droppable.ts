import { attempt } from '../../../src/base/index.js';
import type { Query } from './host.js';
import type { DroppableOptions } from './types.js';
import { Widget } from './widget.js';

/** Weak, since cash does not tell when it removes an element. */
const zones = new Set<WeakRef<Droppable>>();

/** Oldest first, which is the order of their events. */
export function allZones(): Droppable[] {
  for (const zone of zones) if (!zone.deref()) zones.delete(zone);
  return [...zones].flatMap((zone) => zone.deref() ?? []);
}

export class Droppable extends Widget<DroppableOptions> {
  readonly #entry: WeakRef<Droppable> = new WeakRef(this);
  /** The drags for which it shows each state. Two fingers may make two at once. */
  readonly #shownFor = { active: new Set<object>(), hover: new Set<object>() };

  constructor(options: unknown, element: unknown) {
    super(options, element);
    this.create();
  }

  protected setUp(): void {
    zones.add(this.#entry);
    this.toggleClass('ui-droppable', this.options.addClasses);
  }

  protected tearDown(): void {
    zones.delete(this.#entry);
  }

  protected optionChanged(name: string): void {
    // It joins its new scope as the youngest.
    if (name === 'scope' && zones.delete(this.#entry)) zones.add(this.#entry);
  }

  protected override knows(name: string): boolean {
    return super.knows(name) || name === 'activeClass' || name === 'hoverClass';
  }

  protected override additionsTo(key: string): unknown[] {
    const { activeClass, hoverClass } = this.options;
    const older = { 'ui-droppable-active': activeClass, 'ui-droppable-hover': hoverClass }[key];
    return [...super.additionsTo(key), older];
  }

  accepts(draggable: Query): boolean {
    const { accept, disabled } = this.options;
    if (disabled) return false;
    return !!attempt(() =>
      typeof accept === 'function'
        ? accept.call(this.node, draggable)
        : draggable.is(typeof accept === 'string' ? accept : this.$(accept)),
    );
  }

  show(state: 'active' | 'hover', drag: object, isOn: boolean): void {
    const drags = this.#shownFor[state];
    if (drags.has(drag) === isOn) return;
    if (isOn) drags.add(drag);
    else drags.delete(drag);
    if (this.isAlive) this.toggleClass(`ui-droppable-${state}`, drags.size > 0);
  }
}

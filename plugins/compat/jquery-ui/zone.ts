import { attempt } from '../../../src/base/index.js';
import { type Cause, hostEvent } from './events.js';
import type { Query } from './host.js';
import type { Dragged, DroppableInstance } from './instance.js';
import { Core } from './widget.js';

export type Step = '_activate' | '_deactivate' | '_over' | '_out' | '_drop';

interface Visitor {
  /** Stands for one drag, of which two fingers may make two at once. */
  drag: object;
  speaker: Dragged;
}

/** Weak, since cash does not tell when it removes an element. */
const zones = new Set<WeakRef<Zone>>();

/** Oldest first, which is the order of their events. */
export function allZones(): Zone[] {
  for (const zone of zones) if (!zone.deref()) zones.delete(zone);
  return [...zones].flatMap((zone) => zone.deref() ?? []);
}

/** The drop-in's side of a droppable. */
export class Zone extends Core<DroppableInstance> {
  /** The drag for which a step is running. jQuery UI's steps have no parameter for it. */
  visitor?: Visitor;
  readonly #entry: WeakRef<Zone> = new WeakRef(this);
  /** The drags for which it shows each state. */
  readonly #shownFor = { active: new Set<unknown>(), hover: new Set<unknown>() };

  override create(): void {
    super.create();
    zones.add(this.#entry);
  }

  override destroy(): void {
    super.destroy();
    zones.delete(this.#entry);
  }

  override optionChanged(name: string, value: unknown): void {
    super.optionChanged(name, value);
    // It joins its new scope as the youngest.
    if (name === 'scope' && zones.delete(this.#entry)) zones.add(this.#entry);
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

  /** Runs one of the instance's steps, which an extension may have overridden. */
  visit(visitor: Visitor, step: Step, cause: Cause): unknown {
    const before = this.visitor;
    this.visitor = visitor;
    try {
      return this.widget[step](hostEvent(this.$, cause));
    } finally {
      this.visitor = before;
    }
  }

  show(state: 'active' | 'hover', isOn: boolean, drag = this.visitor?.drag): void {
    const drags = this.#shownFor[state];
    if (drags.has(drag) === isOn) return;
    if (isOn) drags.add(drag);
    else drags.delete(drag);
    if (this.isAlive) this.toggleClass(`ui-droppable-${state}`, drags.size > 0);
  }
}

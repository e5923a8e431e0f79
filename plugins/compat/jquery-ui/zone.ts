import { attempt, type Undo, WeakList } from '../../../src/base/index.js';
import { type Cause, hostEvent } from './events.js';
import { isMatch, type Query } from './host.js';
import type { Dragged, DroppableInstance } from './instance.js';
import { Core } from './widget.js';

export type Step = '_activate' | '_deactivate' | '_over' | '_out' | '_drop';

interface Visitor {
  /** Stands for one drag, of which two fingers may make two at once. */
  drag: object;
  speaker: Dragged;
}

/** Weak, since cash does not tell when it removes an element. */
const zones = new WeakList<Zone>();

/** Oldest first, which is the order of their events. */
export const allZones = (): Zone[] => zones.all();

/** The drop-in's side of a droppable. */
export class Zone extends Core<DroppableInstance> {
  /** The drag for which a step is running. jQuery UI's steps have no parameter for it. */
  visitor?: Visitor;
  #unlist?: Undo;
  /** The drags for which it shows each state. */
  readonly #shownFor = { active: new Set<unknown>(), hover: new Set<unknown>() };

  override create(): void {
    super.create();
    this.#showOver();
    this.#offerAccept();
    this.#unlist = zones.add(this);
  }

  override destroy(): void {
    super.destroy();
    this.#unlist?.();
  }

  override optionChanged(name: string, value: unknown): void {
    super.optionChanged(name, value);
    if (name === 'accept') this.#offerAccept();
    if (name !== 'scope' || !this.isAlive) return;
    // It joins its new scope as the youngest.
    this.#unlist?.();
    this.#unlist = zones.add(this);
  }

  protected override additionsTo(key: string): unknown[] {
    const { activeClass, hoverClass } = this.options;
    const older = { 'ui-droppable-active': activeClass, 'ui-droppable-hover': hoverClass }[key];
    return [...super.additionsTo(key), older];
  }

  /** Extensions call the instance's `accept`, and replace it. */
  #offerAccept(): void {
    this.widget.accept = (draggable) => {
      const { accept } = this.options;
      if (typeof accept === 'function') return accept.call(this.node, draggable);
      if (typeof accept !== 'string') return draggable.is(this.$(accept));
      return !!accept && isMatch(this.$, draggable[0] as Element, accept);
    };
  }

  accepts(draggable: Query): boolean {
    return !this.options.disabled && !!attempt(() => this.widget.accept.call(this.node, draggable));
  }

  #showOver(): void {
    const isover = this.#shownFor.hover.size > 0;
    Object.assign(this.widget, { isover, isout: !isover });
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
    this.#showOver();
    if (this.isAlive) this.toggleClass(`ui-droppable-${state}`, drags.size > 0);
  }
}

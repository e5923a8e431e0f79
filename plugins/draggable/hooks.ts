import type { Drag } from '../../src/drag/drag.js';
import { type DropSession, dropLink } from '../../src/drag/drop-link.js';
import type { DragHooks, MoveProposal, Release } from '../../src/drag/options.js';
import type { PagePoint } from '../../src/geometry/rect.js';
import type { Context } from '../../src/registry/context.js';
import type { DraggableOptions } from './options.js';

/** Turns the engine's hooks into DOM events, and links the drag to the drop zones. */
export class DraggableHooks implements DragHooks {
  drag!: Drag<DraggableOptions>;
  zones?: DropSession;
  /** Hears how a drop went: which zone took the element, and whether it now goes home. */
  onDrop?: (zone: HTMLElement | undefined, returns: boolean) => void;
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
  }

  start(dragPoint: PagePoint, newPoint: PagePoint): boolean {
    return !this.#context.emit('start', { dragPoint, newPoint }, true).defaultPrevented;
  }

  lifted(): void {
    this.zones ??= dropLink.open?.(this.drag);
  }

  move(proposal: MoveProposal): PagePoint | false {
    // The page's first zone may be set up in mid-drag.
    if (this.drag.run?.phase === 'held') this.lifted();
    if (!proposal.thrown) this.zones?.check();
    const event = this.#context.emit('move', proposal, true);
    return !event.defaultPrevented && event.newPoint;
  }

  placed(): void {
    this.zones?.moved();
  }

  end(release: Release): boolean {
    const event = this.#context.emit(
      'end',
      { ...release, velocity: { ...release.velocity } },
      true,
    );
    // An element that goes home in any case has nowhere to be thrown.
    return !event.defaultPrevented && this.drag.options.revert !== true;
  }

  drop(): boolean {
    const { element, options } = this.drag;
    const zone = this.zones?.zone;
    const dropped = !!this.zones?.drop();
    const { revert } = options;
    const returns =
      typeof revert === 'function'
        ? !!revert.call(element, dropped)
        : revert === true || revert === (dropped ? 'valid' : 'invalid');
    this.onDrop?.(dropped ? zone : undefined, returns);
    return returns;
  }

  settle(interrupted: boolean): void {
    const { zones } = this;
    this.zones = this.onDrop = undefined;
    zones?.close();
    this.#context.emit('settle', { interrupted });
  }
}

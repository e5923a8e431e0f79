import type { Drag, DragHooks, MoveProposal, Release, Space } from '../../src/drag/index.js';
import { dependents } from '../../src/features/index.js';
import {
  type Box,
  centreOf,
  fromPagePoint,
  type PagePoint,
  toPagePoint,
  toPageRect,
} from '../../src/geometry/index.js';
import type { Context } from '../../src/registry/index.js';
import { type DropSession, dropLink } from '../../src/zones/index.js';
import type { DraggableEventFields } from './events.js';
import type { DraggableOptions } from './options.js';

/** Turns the engine's hooks into DOM events, and links the drag to the drop zones. */
export class DraggableHooks implements DragHooks {
  drag!: Drag<DraggableOptions>;
  zones?: DropSession;
  /** Hears of the zone before a drop, and gives the function that hears how the drop went. */
  onDrop?: (zone: HTMLElement | undefined) => (dropped: boolean, returns: boolean) => void;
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
    const { drag } = this;
    const isHeld = drag.state === 'held';
    const hasPointer = drag.gesture?.point;
    const space = drag.space as Space;
    const boxAt = (point: PagePoint): Box => ({ ...space.home, corner: fromPagePoint(point) });
    const followers = drag.use(dependents).followers?.() ?? [];
    // The page's first zone may be set up in mid-drag.
    if (isHeld) this.lifted();
    if (!proposal.thrown) this.zones?.check();
    const fields: DraggableEventFields['draggablemove'] = {
      ...proposal,
      pointer: toPagePoint(hasPointer ? drag.pointer : centreOf(boxAt(proposal.newPoint))),
      heldBy: isHeld ? (hasPointer ? 'pointer' : 'keys') : null,
      moving: [drag.body, ...followers.map(({ element }) => element)],
      constrain(point) {
        const wanted = space.offsetAt(fromPagePoint(point));
        return toPagePoint(space.boxAt(drag.constrain(wanted)).corner);
      },
      rectAt: (point) => toPageRect(boxAt(point)),
    };
    const event = this.#context.emit('move', fields, true);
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

  decides(): boolean {
    return !!(this.zones?.hasZones || this.drag.options.revert);
  }

  drop(): boolean {
    const { element, options } = this.drag;
    const afterDrop = this.onDrop?.(this.zones?.zone);
    const dropped = !!this.zones?.drop();
    const { revert } = options;
    const returns =
      typeof revert === 'function'
        ? !!revert.call(element, dropped)
        : revert === true || revert === (dropped ? 'valid' : 'invalid');
    afterDrop?.(dropped, returns);
    return returns;
  }

  settle(interrupted: boolean): void {
    const { zones } = this;
    this.zones = this.onDrop = undefined;
    zones?.close();
    this.#context.emit('settle', { interrupted });
  }
}

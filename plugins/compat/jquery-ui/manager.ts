import type { Dragged } from './dragged.js';
import { DropSession } from './drop-session.js';
import { allZones, type Droppable } from './droppable.js';
import type { Cause } from './events.js';
import type { Query } from './host.js';

const sessions = new WeakMap<Dragged, DropSession>();

function take(dragged: Dragged): DropSession | undefined {
  const session = sessions.get(dragged);
  sessions.delete(dragged);
  return session;
}

/** `$.ui.ddmanager`, through which draggables and jQuery UI's sortable reach the zones. */
export const manager = {
  current: null as Dragged | null,

  /** The zones by scope. */
  get droppables(): Record<string, Droppable[]> {
    const scopes: Record<string, Droppable[]> = Object.assign(Object.create(null), { default: [] });
    for (const zone of allZones()) {
      const { scope } = zone.options;
      scopes[scope] ??= [];
      scopes[scope].push(zone);
    }
    return scopes;
  },

  /** Measures the zones. With the press as its event, it begins a drag and activates them. */
  prepareOffsets(dragged: Dragged, cause?: Cause | null): void {
    const open = sessions.get(dragged);
    if (open) {
      open.refresh();
    } else if (cause?.type === 'pointerdown' || cause?.type === 'mousedown') {
      const session = new DropSession(dragged);
      sessions.set(dragged, session);
      session.activate(cause);
    }
  },

  drag(dragged: Dragged, cause: Cause): void {
    sessions.get(dragged)?.move(cause);
  },

  drop: (dragged: Dragged, cause: Cause): Query | false => take(dragged)?.drop(cause) ?? false,

  abandon(dragged: Dragged, cause: Cause): void {
    take(dragged)?.abandon(cause);
  },
};

import { DropSession } from './drop-session.js';
import type { Cause } from './events.js';
import type { Query } from './host.js';
import type { Dragged, DroppableInstance } from './instance.js';
import { allZones } from './zone.js';

const sessions = new WeakMap<Dragged, DropSession>();

function take(dragged: Dragged): DropSession | undefined {
  const session = sessions.get(dragged);
  sessions.delete(dragged);
  return session;
}

export function beginSession(dragged: Dragged, cause: Cause): DropSession {
  const session = new DropSession(dragged);
  sessions.set(dragged, session);
  session.activate(cause);
  return session;
}

/** A sortable that takes a draggable's helper in goes on with that drag's zones. */
export function joinSession(sortable: Dragged, session: DropSession): void {
  sessions.set(sortable, session);
  session.speaker = sortable;
}

export function abandonSession(dragged: Dragged, cause: Cause): void {
  take(dragged)?.abandon(cause);
}

/** `$.ui.ddmanager`, through which draggables and jQuery UI's sortable reach the zones. */
export const manager = {
  current: null as Dragged | null,

  /** The zones by scope. */
  get droppables(): Record<string, DroppableInstance[]> {
    const scopes = Object.assign(Object.create(null), { default: [] });
    for (const { widget, options } of allZones()) {
      scopes[options.scope] ??= [];
      scopes[options.scope].push(widget);
    }
    return scopes;
  },

  /** Measures the zones. With the press as its event, it begins a drag and activates them. */
  prepareOffsets(dragged: Dragged, cause?: Cause | null): void {
    const open = sessions.get(dragged);
    if (open) open.refresh();
    else if (cause?.type === 'pointerdown' || cause?.type === 'mousedown')
      beginSession(dragged, cause);
  },

  drag(dragged: Dragged, cause: Cause): void {
    sessions.get(dragged)?.move(dragged, cause);
  },

  drop: (dragged: Dragged, cause: Cause): Query | false =>
    take(dragged)?.drop(dragged, cause) ?? false,
};

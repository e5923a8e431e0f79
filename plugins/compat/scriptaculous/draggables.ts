import { attempt } from '../../../src/base/index.js';
import { callOption } from './options.js';
import type { Draggable } from './types.js';

type EventName = 'onStart' | 'onDrag' | 'onEnd';
type Notice = (eventName: EventName, draggable: Draggable, event: Event) => void;

/** Hears of every draggable. `element` is the key to remove it by. */
export interface DragObserver extends Partial<Record<EventName, Notice>> {
  element?: unknown;
}

export const Draggables = {
  drags: [] as Draggable[],
  observers: [] as DragObserver[],
  /** From the press to the release. */
  activeDraggable: null as Draggable | null,

  addObserver(observer: DragObserver): void {
    Draggables.observers.push(observer);
  },

  removeObserver(element: unknown): void {
    Draggables.observers = Draggables.observers.filter((each) => each.element !== element);
  },
};

/** Tells the observers, and then the draggable's own callback. */
export function notify(name: EventName, draggable: Draggable, event: Event): void {
  for (const observer of [...Draggables.observers])
    attempt(() => observer[name]?.(name, draggable, event));
  callOption(draggable.options, name, draggable, event);
}

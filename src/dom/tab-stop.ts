import { listen, type Undo, undoAll } from '../base/index.js';
import { announce, useAnnouncer } from './announce.js';

/** Several plugins may take keys on one element, and go in any order. */
const stops = new WeakMap<Element, { users: number; undos: Undo[] }>();

/** Lets the keyboard reach an element, and has the live region ready when it does. */
export function useTabStop(element: HTMLElement): Undo {
  const stop = stops.get(element) ?? { users: 0, undos: [] };
  const { undos } = stop;
  stops.set(element, stop);
  if (!stop.users++) {
    undos.push(
      useAnnouncer(),
      listen(element, 'focus', () => announce(element, '')),
    );
    if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
      element.tabIndex = 0;
      undos.push(() => element.removeAttribute('tabindex'));
    }
  }
  return () => --stop.users || undoAll(undos);
}

/** Whether more than one plugin takes the element's keys. */
export const sharesTabStop = (element: Element): boolean => (stops.get(element)?.users ?? 0) > 1;

import { listen, type Undo, undoAll } from '../base/index.js';
import { announce, useAnnouncer } from './announce.js';

/** Several plugins may take keys on one element, and go in any order. */
const stops = new WeakMap<Element, { users: number; undos: Undo[]; hasIndex?: boolean }>();

/** Lets the keyboard reach an element, and has the live region ready when it does. */
export function useTabStop(element: HTMLElement): Undo {
  const stop = stops.get(element) ?? { users: 0, undos: [] };
  const { undos } = stop;
  stops.set(element, stop);
  if (!stop.users++)
    undos.push(
      useAnnouncer(),
      listen(element, 'focus', () => announce(element, '')),
      () => stop.hasIndex && element.removeAttribute('tabindex'),
      () => stops.delete(element),
    );
  restoreTabStop(element);
  return () => --stop.users || undoAll(undos);
}

/** Gives a tab stop that is in use its `tabindex` again, which a morph of the page strips. */
export function restoreTabStop(element: HTMLElement): void {
  const stop = stops.get(element);
  if (!stop || element.tabIndex >= 0 || element.hasAttribute('tabindex')) return;
  element.tabIndex = 0;
  stop.hasIndex = true;
}

/** Whether more than one plugin takes the element's keys. */
export const sharesTabStop = (element: Element): boolean => (stops.get(element)?.users ?? 0) > 1;

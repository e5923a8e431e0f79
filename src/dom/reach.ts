// Whether the user can get at an element, for where no hit test can tell.

import { lineOf, matches } from './elements.js';
import { hasBox } from './read-box.js';
import { computedStyle } from './style.js';

/** Dialogs, also those that a script makes of plain elements. */
export const DIALOGS = 'dialog,[role$=dialog],[aria-modal=true]';

/** `:is` forgives a browser that knows neither, and jsdom is asked only about the few that can be. */
export const isInTopLayer = (element: Element): boolean =>
  matches(element, 'dialog,[popover]') && matches(element, ':is(:modal,:popover-open)');

export const isModal = (element: Element): boolean =>
  matches(element, 'dialog') && matches(element, ':is(:modal)');

/** Whether it is inert, or behind the modal `<dialog>` that `from` is in. A modal is inert only by itself. */
export function isInert(element: Element, from: Element): boolean {
  const line = lineOf(element);
  const modal = lineOf(from).find(isModal);
  const reach = modal ? line.indexOf(modal) + 1 : line.length;
  return !reach || line.slice(0, reach).some((ancestor) => matches(ancestor, '[inert]'));
}

/** Whether it is drawn, in view or not. A closed `<details>` leaves its content a box. */
export const isShown = (element: Element): boolean =>
  (element.checkVisibility?.() ?? hasBox(element)) &&
  computedStyle(element).visibility === 'visible';

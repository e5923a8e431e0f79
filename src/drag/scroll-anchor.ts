import type { Undo } from '../dom/listen.js';
import { setStyle } from '../dom/style.js';

/** Firefox scrolls to keep its scroll anchor in place, and so would chase a moving element. */
export const excludeFromScrollAnchoring = (element: HTMLElement): Undo =>
  setStyle(element, { 'overflow-anchor': 'none' });

import type { Undo } from '../base/index.js';
import { setStyle } from './style.js';

/** Firefox scrolls to keep its scroll anchor in place, and so would chase a moving element. */
export const excludeFromScrollAnchoring = (element: HTMLElement): Undo =>
  setStyle(element, { 'overflow-anchor': 'none' });

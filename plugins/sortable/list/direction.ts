import { computedStyle } from '../../../src/dom/index.js';

export const isRightToLeft = (element: Element): boolean =>
  computedStyle(element).direction === 'rtl';

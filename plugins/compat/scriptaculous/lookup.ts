import { describe, isElement } from '../../../src/base/index.js';
import { styleOf } from '../../../src/dom/index.js';

/** An element, or its id. */
export type ElementOrId = HTMLElement | string;

export function lookUp(value: unknown): HTMLElement | undefined {
  const found = typeof value === 'string' ? document.getElementById(value) : value;
  return isElement(found) ? found : undefined;
}

/** `role` names the argument or the option, for the error. */
export function demand(value: unknown, role: string): HTMLElement {
  const element = lookUp(value);
  if (element) return element;
  throw new TypeError(
    `Tugkit ${role} cannot be ${describe(value)}; it takes an element, or the id of one in the page`,
  );
}

/** Insets that a static element ignored must not start to apply. */
export function makePositioned(element: HTMLElement): void {
  const style = getComputedStyle(element);
  if (style.position !== 'static') return;
  for (const side of ['left', 'top', 'right', 'bottom'] as const)
    if (style[side] !== 'auto') styleOf(element)[side] = 'auto';
  styleOf(element).position = 'relative';
}

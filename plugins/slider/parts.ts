import { describe } from '../../src/base/index.js';
import { findInPage, toElements } from '../../src/dom/index.js';
import type { SliderOptions } from './options.js';

/** The handle and the form fields that the options name. */
export function findParts(
  track: HTMLElement,
  { axis, handle, input }: SliderOptions,
): [HTMLElement, HTMLInputElement[]] {
  // A carousel's slides may hold sliders of their own, whose handles come later.
  const [element] = toElements(handle, track);
  if (!element)
    throw new TypeError(
      `Tugkit slider: option "handle" (${describe(handle)}) matches nothing in the track`,
    );
  const inside = toElements(input, track);
  const inputs = inside.length ? inside : findInPage(input, track);
  if (input && !(inputs.length && inputs.every((field) => 'value' in field))) {
    throw new TypeError(`Tugkit slider: option "input" (${describe(input)}) matches no form field`);
  }
  return [element, inputs.slice(0, axis === 'xy' ? 2 : 1) as HTMLInputElement[]];
}

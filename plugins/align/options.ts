import type { ClassNames, Elements } from '../../src/dom/index.js';
import * as is from '../../src/registry/index.js';

export interface AlignOptions {
  /** In px on the screen. */
  distance: number;
  guides: boolean | ClassNames;
  /** `null` means the element's siblings. */
  to: Elements | null;
}

export const defaults: AlignOptions = { distance: 6, guides: true, to: null };

export const checks: { [Name in keyof AlignOptions]: is.OptionCheck } = {
  distance: is.notNegative,
  guides: is.either(is.boolean, is.classNames),
  to: is.elements,
};

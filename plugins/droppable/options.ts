import type { ClassNames } from '../../src/dom/index.js';
import type { OptionCheck } from '../../src/registry/index.js';
import * as is from '../../src/registry/index.js';
import type { Tolerance } from '../../src/zones/index.js';

export interface DroppableOptions {
  accept: string | ((this: HTMLElement, draggable: HTMLElement) => boolean) | null;
  activeClass: ClassNames | null | false;
  disabled: boolean;
  greedy: boolean;
  hoverClass: ClassNames | null | false;
  tolerance: Tolerance;
}

export const defaults: DroppableOptions = {
  accept: null,
  activeClass: null,
  disabled: false,
  greedy: false,
  hoverClass: null,
  tolerance: 'intersect',
};

export const checks: { [Name in keyof DroppableOptions]?: OptionCheck } = {
  accept: is.either(is.selector, is.callback),
  activeClass: is.optional(is.classNames),
  hoverClass: is.optional(is.classNames),
  tolerance: is.oneOf('intersect', 'pointer', 'fit', 'touch'),
};

export const hint = /* @__PURE__ */ is.jQueryUIHints(
  {
    classes: 'hoverClass',
    drop: 'droppabledrop',
    out: 'droppableout',
    over: 'droppableover',
    scope: 'accept',
  },
  /^(addClasses|(de)?activate)$/,
);

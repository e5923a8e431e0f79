import * as is from '../registry/index.js';

/** How long a press is held before it can drag, in ms: for every pointer, or for each kind. */
export type Delay = number | { mouse?: number; pen?: number; touch?: number };

/** What a plugin's `delay` option takes. */
export const delayCheck: is.OptionCheck = /* @__PURE__ */ (() =>
  is.either(
    is.notNegative,
    is.fields({ mouse: is.notNegative, pen: is.notNegative, touch: is.notNegative }),
  ))();

/** Nothing for a kind of pointer that `delay` leaves out. */
export const delayFor = (delay: Delay | null | undefined, kind: string): number | undefined =>
  typeof delay === 'number' ? delay : delay?.[kind as 'mouse'];

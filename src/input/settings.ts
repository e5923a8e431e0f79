import type { Axis, Point } from '../geometry/index.js';
import type { Delay } from './delay.js';
import type { InputSource } from './source.js';

export interface PointerSettings {
  /** How far the pointer goes before a drag starts: in px, or as a test of its way so far. */
  threshold?: number | ((way: Point, press: PointerEvent) => boolean) | null | false;
  /** How long it is held before a drag can start, in ms. */
  delay?: Delay | ((press: PointerEvent) => number);
  axis?: Axis | null | false;
  keepSelection?: boolean;
  /** With an `axis`, keeps two fingers from zooming the page, as some other libraries do. */
  blocksZoom?: boolean;
  /** More events to hear, besides pointer events. */
  input?: InputSource;
}

/** How far a press may stray and still be a click or a tap, in px. */
export const CLICK_SLACK = 4;
export const TAP_SLACK = 8;

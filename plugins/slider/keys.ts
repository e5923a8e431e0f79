import { type Point, perAxis } from '../../src/geometry/index.js';
import { arrowDirection } from '../../src/input/index.js';
import type { SliderOptions } from './options.js';
import { wayOf } from './order.js';
import { toStops } from './scale.js';

/** Without steps, an arrow key moves a hundredth of the track, or a twentieth of content that pans. */
const FINE_STEPS = 100;
const PAN_STEPS = 20;

/** A Page key, or Shift with an arrow, moves a tenth of the track, and at least one step. */
const PAGES = 10;

/** The shares that a key leads to; nothing for a key that the slider does not use. */
export function sharesAfterKey(
  event: KeyboardEvent,
  from: Point,
  options: SliderOptions,
  { isRtl, pans }: { isRtl: boolean; pans: boolean },
): Point | undefined {
  const { axis, steps } = options;
  // The way along the track in which the value grows.
  const up = wayOf(options);
  const { key } = event;
  if (key === 'Home' || key === 'End') return perAxis(() => Number((key === 'End') === up > 0));
  // Page Up raises a value, but goes back in content.
  const page = (key === 'PageUp' ? 1 : key === 'PageDown' ? -1 : 0) * (pans ? -1 : up);
  const arrow = arrowDirection(event);
  if (!arrow && !page) return;
  // Along the track, an arrow moves the handle its own way. Across it, Up and Right mean more.
  const { x, y } = arrow ?? { x: 0, y: 0 };
  const direction = {
    x: (isRtl ? -x : x) + (axis === 'x' ? page - y * up : 0),
    y: y + page + (axis === 'y' ? x * up : 0),
  };
  const intervals = steps ? steps - 1 : pans ? PAN_STEPS : FINE_STEPS;
  const count = page || event.shiftKey ? Math.max(1, Math.round(intervals / PAGES)) : 1;
  return toStops(
    perAxis((each) => from[each] + (direction[each] * count) / intervals),
    options,
  );
}

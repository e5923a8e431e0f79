import { attempt } from '../../src/base/index.js';
import { areaInFrame, computedStyle, pageScroll, withBox } from '../../src/dom/index.js';
import { Space } from '../../src/drag/index.js';
import { directParent, measureLimits, resolveContainer } from '../../src/features/index.js';
import {
  add,
  apply,
  type Grid,
  invert,
  isUpright,
  ORIGIN,
  perAxis,
  subtract,
} from '../../src/geometry/index.js';
import type { Anchor } from './anchor.js';
import { boundsOf, type Room, wallsOf } from './limits.js';
import type { ResizableOptions } from './options.js';

/** The sizes that put the pulled edges on the parent's grid. A tilted box takes whole cells instead. */
function gridOf([x = 1, y = x]: number[], { element, matrix, own, point, growth }: Anchor): Grid {
  const parent = withBox(directParent(element));
  // The element's own zoom scales its pixels, but not its parent's.
  const zoom = Number(computedStyle(element).zoom) || 1;
  const cell = { x: x / zoom, y: y / zoom };
  if (!parent || !matrix || !isUpright(own)) return { origin: ORIGIN, cell };
  const toGrid = subtract(
    areaInFrame(parent, matrix, false).corner,
    apply(invert(matrix), add(point, pageScroll(element))),
  );
  return {
    origin: perAxis((axis) => (toGrid[axis] * growth[axis]) / own[axis][axis]),
    cell: perAxis((axis) => cell[axis] / Math.abs(own[axis][axis])),
  };
}

/** Measures all that limits the size of a box that is held by `anchor`. */
export function measureRoom(anchor: Anchor, options: ResizableOptions): Room {
  const { element, matrix, own, growth, size } = anchor;
  const container = attempt(() => resolveContainer(element, options.containment, 'resizable'));
  const limits =
    container &&
    matrix &&
    measureLimits(container, 0, element, new Space({ element, offset: ORIGIN }, matrix));
  return {
    ...boundsOf(element, options),
    walls: limits ? wallsOf(limits, own, growth, size) : [],
    grid: options.grid ? gridOf([options.grid].flat(), anchor) : undefined,
  };
}

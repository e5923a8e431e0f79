import type { Drag, Space } from '../../src/drag/index.js';
import { coasting, grid } from '../../src/features/index.js';
import { add, apply, type Point, scale, snapFor } from '../../src/geometry/index.js';
import type { DraggableOptions } from './options.js';

const STEP = 10;

/** How far ahead to look for the next snap point. */
const REACH = 2 ** 16;

/** Where one press of an arrow key leads: the next snap point, the next grid cell, or 10 px on. */
export function keyStep(
  from: Point,
  arrow: Point,
  drag: Drag<DraggableOptions>,
  space: Space,
): Point {
  // In a turned ancestor, the arrow means the element's axis that lies closest to it on screen.
  const direction = apply(space.inverse, arrow);
  const axis = Math.abs(direction.x) > Math.abs(direction.y) ? 'x' : 'y';
  const sign = Math.sign(direction[axis]);
  const ahead = (distance: number): Point => ({ ...from, [axis]: from[axis] + sign * distance });
  if (snapFor(drag.options.snap, axis)) {
    // Snap points may come from a function, so feel ahead. Doubling cannot skip the nearest one.
    for (let distance = 0.5; distance < REACH; distance *= 2) {
      const gain = sign * (drag.use(coasting).snap(ahead(distance))[axis] - from[axis]);
      if (gain > 0.1) return ahead(gain);
    }
    return from;
  }
  const cell = drag.use(grid).cell();
  return cell ? ahead(cell[axis]) : add(from, scale(direction, STEP));
}

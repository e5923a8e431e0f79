import { areaInFrame, computedStyle, hasBox, isShape, layoutSize, withBox } from '../dom/index.js';
import type { Feature, Steps } from '../drag/index.js';
import {
  add,
  constrain,
  type Grid,
  length,
  type Point,
  scale,
  subtract,
} from '../geometry/index.js';
import { directParent, homeIn } from './walls.js';

export interface GridOptions {
  grid?: number | readonly number[] | null | false;
}

export interface GridSteps extends Steps {
  /** In the body's offsets, as last measured. */
  cell(): Point | undefined;
}

/** Keeps the body on a grid in the parent's pixels, which counts from its top left corner. */
export const grid: Feature<GridOptions, GridSteps> = (drag) => {
  const { element, options } = drag;
  let lines: Grid | undefined;
  return {
    cell: () => lines?.cell,
    needsHome: () => !!options.grid,
    measure(space) {
      if (!options.grid) lines = undefined;
      const parent = options.grid && withBox(directParent(element));
      // Something else may carry the drag on after the parent has gone.
      if (!parent || !hasBox(parent)) return;
      const { body } = drag;
      const [x = 0, y = x] = [options.grid || 0].flat();
      // The element's own zoom scales its offsets, but not its parent's pixels.
      const zoom = Number(computedStyle(element).zoom) || 1;
      // The grid takes the box before its own transform, which may last only for the drag.
      const { corner, size } = homeIn(space.matrix, body, space);
      const growth = subtract(size, layoutSize(body));
      const isTransformed = !isShape(element) && length(growth) > 1.5;
      const ownCorner = isTransformed ? add(corner, scale(growth, 0.5)) : corner;
      lines = {
        origin: subtract(areaInFrame(parent, space.matrix, false).corner, ownCorner),
        cell: { x: x / zoom, y: y / zoom },
      };
    },
    constrain: (offset) => (lines ? constrain(offset, drag.limits, lines, 1) : offset),
  };
};

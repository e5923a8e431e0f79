import { layoutSize } from '../../../src/dom/index.js';
import { type Drag, readInsets, Space } from '../../../src/drag/index.js';
import {
  add,
  type Box,
  type Edges,
  extent,
  fromPagePoint,
  IDENTITY,
  near,
  type Point,
  perAxis,
  scale,
  subtract,
  toPagePoint,
} from '../../../src/geometry/index.js';
import { roundPoint } from '../shared/numbers.js';
import type { Position } from './types.js';

/** The four sides of `margin-*`, `padding-*` or `border-*-width`, in whole pixels as jQuery UI counts. */
export function readSides(element: Element, pattern: string): Edges {
  const style = getComputedStyle(element);
  const read = (side: string): number =>
    Number.parseInt(style.getPropertyValue(pattern.replace('*', side)), 10) || 0;
  return { left: read('left'), top: read('top'), right: read('right'), bottom: read('bottom') };
}

/** Drops the noise of dividing by a scale, and turns -0 into 0. */
const tidy = (point: Point): Point => roundPoint(point, 6);

/** Translates between the engine's offsets and jQuery UI's two kinds of coordinates. */
export class Frame {
  /** As measured by the latest `refresh`. */
  space!: Space;
  /** The helper's size on the page. */
  size!: Point;
  margins!: Edges;
  /** From the corner of the bounding box to the corner without the helper's own transform. */
  #inset!: Point;
  readonly #drag: Drag;
  readonly #firstOffset: Point;
  readonly #firstPosition: Point;

  /** The drag's body is the helper, and is held. */
  constructor(drag: Drag) {
    this.#drag = drag;
    this.refresh();
    this.#firstOffset = drag.offset;
    this.#firstPosition = fromPagePoint(readInsets(drag.body));
  }

  /** Measures again if the page has shifted. Call it while layout is clean. */
  refresh(): void {
    const drag = this.#drag;
    const known = drag.space;
    const isCurrent = known && !known.hasScrolled() && !known.hasShifted();
    const space = isCurrent ? known : drag.measure();
    if (this.space && (!space || space === this.space)) return;
    // A hidden helper cannot be measured, and its drag goes on all the same.
    this.space = space ?? new Space({ element: drag.body, offset: drag.offset }, IDENTITY);
    const { matrix, home } = this.space;
    // Pages change these in `start`, to shift the helper against the pointer.
    this.margins = readSides(drag.body, 'margin-*');
    // Pages tilt or enlarge a helper as they lift it, which must not shift it.
    const plain = extent(matrix, layoutSize(drag.body));
    this.size = near(plain, home.size, Math.hypot(matrix.x.x, matrix.x.y)) ? home.size : plain;
    this.#inset = scale(subtract(home.size, this.size), 0.5);
  }

  /** The helper's border box on the page. */
  boxAt(offset: Point): Box {
    return { corner: add(this.space.boxAt(offset).corner, this.#inset), size: this.size };
  }

  offsetOfBox(corner: Point): Point {
    return this.space.offsetAt(subtract(corner, this.#inset));
  }

  /** `ui.offset`: the corner of the margin box on the page. */
  pageOffsetAt(offset: Point): Position {
    return toPagePoint(tidy(subtract(this.boxAt(offset).corner, fromPagePoint(this.margins))));
  }

  offsetOfPageOffset(pageOffset: Point): Point {
    return this.offsetOfBox(add(pageOffset, fromPagePoint(this.margins)));
  }

  /** `ui.position`: the values of `left` and `top`. */
  positionAt(offset: Point): Position {
    return toPagePoint(add(this.#firstPosition, tidy(subtract(offset, this.#firstOffset))));
  }

  /** A side that is no number stays where it is, as it does when CSS is given one. */
  offsetOfPosition(position: Partial<Position> | undefined): Point {
    const given = { x: position?.left, y: position?.top };
    return perAxis((axis) => {
      const value = Number.parseFloat(`${given[axis]}`);
      return Number.isFinite(value)
        ? this.#firstOffset[axis] + (value - this.#firstPosition[axis])
        : this.#drag.offset[axis];
    });
  }
}

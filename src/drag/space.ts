import { pageBox, pageScroll } from '../dom/index.js';
import {
  add,
  apply,
  type Box,
  invert,
  type Matrix,
  near,
  ORIGIN,
  type Point,
  sameBox,
  subtract,
} from '../geometry/index.js';
import type { Placement } from './placement.js';
import { Rendered } from './rendered.js';

/** How an element's offsets relate to the page, as measured at one moment. */
export class Space {
  readonly inverse: Matrix;
  readonly scroll: Point;
  /** The element's box at offset zero. */
  readonly home: Box;

  /** `needsHome`: the true first position matters, and not only distances from the present one. */
  constructor(
    placement: Placement,
    readonly matrix: Matrix,
    needsHome: boolean,
  ) {
    const { element, offset } = placement;
    this.inverse = invert(matrix);
    // A render function may do anything with an offset, so only it can show where zero is.
    const visitsHome = needsHome && placement instanceof Rendered && !near(offset, ORIGIN);
    if (visitsHome) placement.write(ORIGIN);
    this.scroll = pageScroll(element);
    const { corner, size } = pageBox(element, this.scroll);
    this.home = { corner: subtract(corner, apply(matrix, placement.offset)), size };
    if (visitsHome) placement.write(offset);
  }

  boxAt(offset: Point): Box {
    return { corner: add(this.home.corner, apply(this.matrix, offset)), size: this.home.size };
  }

  /** The offset that puts the element's top left corner on a point of the page. */
  offsetAt(corner: Point): Point {
    return apply(this.inverse, subtract(corner, this.home.corner));
  }

  /** A fixed element shows no shift when the page scrolls, but its place on the page changes. */
  hasScrolled({ element }: Placement): boolean {
    return !near(pageScroll(element), this.scroll);
  }

  /** Whether the element is not where this space would have it. Costs one read of its rect. */
  hasShifted({ element, offset }: Placement): boolean {
    return !sameBox(pageBox(element, this.scroll), this.boxAt(offset), 0.25);
  }
}

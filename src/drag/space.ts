import { pageBox, pageScroll } from '../dom/index.js';
import {
  add,
  apply,
  type Box,
  invert,
  type Matrix,
  multiply,
  near,
  type Point,
  sameBox,
  subtract,
} from '../geometry/index.js';

type Placed = Readonly<{ element: HTMLElement; offset: Point; frame?: Matrix }>;

/** How an element's offsets relate to the page, as measured at one moment. */
export class Space {
  readonly inverse: Matrix;
  /** From the pixels of the element's CSS to the page. Unlike `matrix`, it ignores a placement's frame. */
  readonly axes: Matrix;
  readonly scroll: Point;
  /** The element's box at offset zero. */
  readonly home: Box;
  readonly #placed: Placed;

  constructor(
    placed: Placed,
    readonly matrix: Matrix,
  ) {
    const { element, offset, frame } = placed;
    this.#placed = placed;
    this.inverse = invert(matrix);
    this.axes = frame ? multiply(matrix, invert(frame)) : matrix;
    this.scroll = pageScroll(element);
    const { corner, size } = pageBox(element, this.scroll);
    this.home = { corner: subtract(corner, apply(matrix, offset)), size };
  }

  boxAt(offset: Point): Box {
    return { corner: add(this.home.corner, apply(this.matrix, offset)), size: this.home.size };
  }

  /** The offset that puts the element's top left corner on a point of the page. */
  offsetAt(corner: Point): Point {
    return apply(this.inverse, subtract(corner, this.home.corner));
  }

  /** A fixed element shows no shift when the page scrolls, but its place on the page changes. */
  hasScrolled(): boolean {
    return !near(pageScroll(this.#placed.element), this.scroll);
  }

  /** Whether the element is not where this space would have it. Costs one read of its rect. */
  hasShifted(): boolean {
    const { element, offset } = this.#placed;
    return !sameBox(pageBox(element, this.scroll), this.boxAt(offset), 0.25);
  }
}

import {
  boxInFrame,
  ownTransform,
  pageBox,
  pageScroller,
  probeMatrix,
  scrollOffset,
} from '../../src/dom/index.js';
import {
  AXES,
  add,
  apply,
  type Box,
  IDENTITY,
  invert,
  length,
  type Matrix,
  multiply,
  ORIGIN,
  type Point,
  sameBox,
  subtract,
} from '../../src/geometry/index.js';

/**
 * Where the items lie in the element that holds them, in its own pixels and along its own axes.
 * Scrolling changes none of that, so the items are measured once.
 */
export class Content {
  /** From these pixels to the screen's. */
  matrix: Matrix = IDENTITY;
  /** The content's corner, on the screen but along the content's axes. */
  #origin = ORIGIN;
  #items: HTMLElement[] = [];
  #boxes: Box[] = [];

  constructor(readonly element: HTMLElement) {}

  /** Follows the page. Two items show whether all have to be measured again. */
  update(items: HTMLElement[]): void {
    const known = this.#items;
    const isInPlace = (index: number): boolean =>
      sameBox(this.#boxOf(items[index] as HTMLElement), this.#boxes[index] as Box, 1);
    if (
      items.length &&
      items.length === known.length &&
      items.every((item, index) => item === known[index])
    ) {
      this.#locate();
      if (isInPlace(0) && isInPlace(items.length - 1)) return;
    }
    this.matrix = multiply(probeMatrix(this.element) ?? IDENTITY, ownTransform(this.element));
    this.#locate();
    this.#items = items;
    this.#boxes = items.map((item) => this.#boxOf(item));
  }

  fromScreen(point: Point): Point {
    return subtract(apply(invert(this.matrix), point), this.#origin);
  }

  toScreen(point: Point): Point {
    return apply(this.matrix, add(point, this.#origin));
  }

  /** The items that a box touches. A hidden one has no size. */
  touchedBy({ corner, size }: Box): HTMLElement[] {
    return this.#items.filter((_item, index) => {
      const box = this.#boxes[index] as Box;
      const meets = (axis: 'x' | 'y'): boolean =>
        box.corner[axis] < corner[axis] + size[axis] &&
        corner[axis] < box.corner[axis] + box.size[axis];
      return AXES.every(meets) && length(box.size) > 0;
    });
  }

  #locate(): void {
    const { element, matrix } = this;
    const { corner } = boxInFrame(element, pageBox(element, ORIGIN), matrix, () => matrix);
    // The page's own scroll is already in its box.
    this.#origin = subtract(
      corner,
      element === pageScroller(element) ? ORIGIN : scrollOffset(element),
    );
  }

  #boxOf(item: HTMLElement): Box {
    const { matrix } = this;
    const shape = (): Matrix => multiply(matrix, ownTransform(item));
    const { corner, size } = boxInFrame(item, pageBox(item, ORIGIN), matrix, shape);
    return { corner: subtract(corner, this.#origin), size };
  }
}

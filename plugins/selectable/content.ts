import {
  boxInFrame,
  ownTransform,
  pageBox,
  pageScroller,
  probeMatrix,
  scrollOffset,
} from '../../src/dom/index.js';
import {
  add,
  apply,
  type Box,
  IDENTITY,
  invert,
  type Matrix,
  multiply,
  ORIGIN,
  type Point,
  sameBox,
  subtract,
} from '../../src/geometry/index.js';

/** Where the items lie in the element that holds them, in its own pixels and along its own axes. */
export interface Content {
  /** From these pixels to the screen's. */
  matrix: Matrix;
  /** In the order of the items. Scrolling changes none of them. */
  boxes: Box[];
  /** The content's corner, on the screen but along the content's axes. */
  origin: Point;
}

/** Two items show whether what is `known` still holds, which spares measuring them all. */
export function measureContent(
  holder: HTMLElement,
  items: HTMLElement[],
  known?: Content,
): Content {
  const matrix = known?.matrix ?? multiply(probeMatrix(holder) ?? IDENTITY, ownTransform(holder));
  const inFrame = (element: HTMLElement, from: Point): Box => {
    const shape = (): Matrix => multiply(matrix, ownTransform(element));
    const { corner, size } = boxInFrame(element, pageBox(element, ORIGIN), matrix, shape);
    return { corner: subtract(corner, from), size };
  };
  // The page's own scroll is already in its box.
  const origin = inFrame(
    holder,
    holder === pageScroller(holder) ? ORIGIN : scrollOffset(holder),
  ).corner;
  const boxes = known?.boxes ?? items.map((item) => inFrame(item, origin));
  const hasMoved = (index: number): boolean =>
    !!items[index] && !sameBox(inFrame(items[index], origin), boxes[index] as Box, 1);
  const isStale = known && (boxes.length !== items.length || [0, items.length - 1].some(hasMoved));
  return isStale ? measureContent(holder, items) : { matrix, boxes, origin };
}

export const fromScreen = ({ matrix, origin }: Content, point: Point): Point =>
  subtract(apply(invert(matrix), point), origin);

export const toScreen = ({ matrix, origin }: Content, point: Point): Point =>
  apply(matrix, add(point, origin));

/** Whether the rectangle between two corners touches an item. One with no size is hidden. */
export const touches = (min: Point, max: Point, { corner, size }: Box): boolean =>
  corner.y < max.y &&
  corner.x < max.x &&
  corner.y + size.y > min.y &&
  corner.x + size.x > min.x &&
  size.x + size.y > 0;

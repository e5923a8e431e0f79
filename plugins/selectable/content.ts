import {
  ancestorsOf,
  boxInFrame,
  overflowOf,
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

/** Whether a rectangle touches an item's box. An item with no size is hidden. */
export const touches = (area: Box, { corner, size }: Box): boolean =>
  corner.y < area.corner.y + area.size.y &&
  corner.x < area.corner.x + area.size.x &&
  area.corner.y < corner.y + size.y &&
  area.corner.x < corner.x + size.x &&
  size.x + size.y > 0;

/** False if the item is scrolled out of a pane that does not hold the marquee's `start`. */
export const isInSight = (item: Element, start: Element): boolean =>
  ancestorsOf(item).every(
    (pane) =>
      pane.contains(start) ||
      overflowOf(pane).y === 'visible' ||
      touches(pageBox(pane), pageBox(item)),
  );

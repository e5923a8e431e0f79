import {
  add,
  apply,
  type Box,
  centreOf,
  extent,
  invert,
  isUpright,
  length,
  type Matrix,
  multiply,
  ORIGIN,
  type Point,
  perAxis,
  scale,
  subtract,
} from '../geometry/index.js';
import { layoutSize, pageBox } from './read-box.js';
import { clientSize, pageScroller, scrollOffset, scrollRange } from './read-scroller.js';

/** The element's own `rotate`, `scale` and `transform`. */
export function ownTransform(element: Element): Matrix {
  const style = getComputedStyle(element);
  const [wide = 1, high = wide] = style.scale.split(' ').map((part) => Number(part) || undefined);
  const { a, b, c, d } = new DOMMatrix()
    .rotate(Number.parseFloat(style.rotate) || 0)
    .scale(wide, high)
    .multiply(new DOMMatrix(style.transform));
  return { x: { x: a, y: b }, y: { x: c, y: d } };
}

/**
 * An element's bounding box along the axes of `frame` instead of the page's. `shape` gives the
 * element's own axes on the page; it is asked only when the frame is tilted.
 */
export function boxInFrame(
  element: HTMLElement,
  onPage: Box,
  frame: Matrix,
  shape: () => Matrix,
): Box {
  const toFrame = invert(frame);
  let size = extent(toFrame, onPage.size);
  if (!isUpright(frame)) {
    const own = layoutSize(element);
    const axes = shape();
    // The measured size corrects for zoom, and for the rounding of the layout size.
    const correction = length(onPage.size) / length(extent(axes, own)) || 0;
    size = scale(extent(multiply(toFrame, axes), own), correction);
  }
  return { corner: subtract(apply(toFrame, centreOf(onPage)), scale(size, 0.5)), size };
}

export interface Area extends Box {
  /** The size of one of the container's own pixels. */
  pixel: Point;
}

/** A container's border box, or the whole scrollable area of one that scrolls. */
export function areaInFrame(container: HTMLElement, frame: Matrix): Area {
  const { corner, size } = boxInFrame(container, pageBox(container), frame, () => frame);
  const own = layoutSize(container);
  // The layout size is rounded, so less than a pixel's difference is no scale at all.
  const pixel = perAxis((axis) =>
    own[axis] && Math.abs(size[axis] - own[axis]) >= 1 ? size[axis] / own[axis] : 1,
  );
  const range = scrollRange(container);
  if (!length(range)) return { corner, size, pixel };
  // The page's own scroll is already in its box.
  const scrolled = container === pageScroller(container) ? ORIGIN : scrollOffset(container);
  const growsLeft = getComputedStyle(container).direction === 'rtl' || scrolled.x < 0;
  const inset = subtract(
    { x: container.clientLeft - (growsLeft ? range.x : 0), y: container.clientTop },
    scrolled,
  );
  const content = add(clientSize(container), range);
  return {
    corner: perAxis((axis) => corner[axis] + inset[axis] * pixel[axis]),
    size: perAxis((axis) => content[axis] * pixel[axis]),
    pixel,
  };
}

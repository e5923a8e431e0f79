import {
  type Axis,
  apply,
  type Box,
  centreOf,
  extent,
  fromDomMatrix,
  IDENTITY,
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
import {
  clientSize,
  overflowOf,
  pageScroller,
  scrollBounds,
  scrollOffset,
} from './read-scroller.js';
import { computedStyle } from './style.js';

/** The element's own `rotate`, `scale` and `transform`. */
export function ownTransform(element: Element): Matrix {
  // jsdom has no transforms.
  if (!globalThis.DOMMatrix) return IDENTITY;
  const style = computedStyle(element);
  const [wide = 1, high = wide] = style.scale.split(' ').map((part) => Number(part) || undefined);
  return fromDomMatrix(
    new DOMMatrix()
      .rotate(Number.parseFloat(style.rotate) || 0)
      .scale(wide, high)
      .multiply(new DOMMatrix(style.transform)),
  );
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

/**
 * Where a child can be seen in a container: in its border box, or inside the border and the
 * scrollbars where it clips, or in the whole area that it scrolls.
 */
export function areaInFrame(container: HTMLElement, frame: Matrix, heedsClipping = true): Area {
  const { corner, size } = boxInFrame(container, pageBox(container), frame, () => frame);
  const own = layoutSize(container);
  // The layout size is rounded, so less than a pixel's difference is no scale at all.
  const pixel = perAxis((axis) =>
    own[axis] && Math.abs(size[axis] - own[axis]) >= 1 ? size[axis] / own[axis] : 1,
  );
  const isRoot = container === container.ownerDocument.documentElement;
  const scroller = isRoot ? pageScroller(container) : container;
  // With no doctype the body reports the page's scrolling, which is not its own.
  const isOwn = isRoot || scroller !== pageScroller(container);
  const { min, max } = isOwn ? scrollBounds(scroller) : { min: ORIGIN, max: ORIGIN };
  const range = subtract(max, min);
  // The page's own scroll is already in its box.
  const hidden = isOwn && !isRoot ? subtract(scrollOffset(scroller), min) : scale(min, -1);
  const client = clientSize(scroller);
  const border = { x: container.clientLeft, y: container.clientTop };
  const overflow = overflowOf(container);
  const isCut = (axis: Axis): boolean =>
    length(range) > 0 || (heedsClipping && overflow[axis] !== 'visible');
  // Taken off the measured size, since a rounded client size would overflow by a fraction.
  const growth = (axis: Axis): number => client[axis] - own[axis] + range[axis];
  return {
    corner: perAxis(
      (axis) => corner[axis] + (isCut(axis) ? border[axis] - hidden[axis] : 0) * pixel[axis],
    ),
    size: perAxis((axis) => size[axis] + (isCut(axis) ? growth(axis) : 0) * pixel[axis]),
    pixel,
  };
}

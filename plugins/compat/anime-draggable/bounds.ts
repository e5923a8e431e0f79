// The measurements that a draggable publishes, all in the target's own pixels.

import { isElement } from '../../../src/base/index.js';
import {
  areaInFrame,
  boxInFrame,
  layoutSize,
  ownTransform,
  pageBox,
  pageScroll,
  scrollOffset,
  windowOf,
} from '../../../src/dom/index.js';
import {
  add,
  apply,
  type Box,
  centreOf,
  clamp,
  extent,
  invert,
  type Matrix,
  multiply,
  ORIGIN,
  type Point,
  perAxis,
  scale,
  subtract,
} from '../../../src/geometry/index.js';
import { round } from './numbers.js';
import type { Sides } from './parameters.js';
import { type DraggableState, unbounded } from './state.js';

/** How the scroll container's offsets relate to the target. */
export interface View {
  /** The size of one scrolled pixel. */
  pixel: Point;
  /** The least and the most scroll offset. */
  min: Point;
  max: Point;
}

export const NO_VIEW: View = { pixel: { x: 1, y: 1 }, min: ORIGIN, max: ORIGIN };

const endOf = ({ corner, size }: Box): Point => add(corner, size);
const sidesOf = (start: Point, end: Point): Sides => [start.y, end.x, end.y, start.x];
const whole = (point: Point): Point => perAxis((axis) => round(point[axis], 0));

/** Moves each side inwards. */
export const inset = ([top, right, bottom, left]: Sides, by: Sides): Sides => [
  top + by[0],
  right - by[1],
  bottom - by[2],
  left + by[3],
];

/** The values at which the target is `margin` inside the visible area. It notes the scroll offset too. */
export function visibleBounds(draggable: DraggableState, { pixel }: View, margin: number): Sides {
  const { $container, useWin, scroll, targetBounds, containerPadding } = draggable;
  Object.assign(scroll, whole(useWin ? pageScroll($container) : scrollOffset($container)));
  const scrolled = perAxis((axis) => scroll[axis] * pixel[axis]);
  const edges = sidesOf(scrolled, scrolled).map((side, index) => side - (targetBounds[index] ?? 0));
  return inset(inset(edges as Sides, containerPadding), [margin, margin, margin, margin]);
}

function boxOf(target: object, frame: Matrix): Box {
  if (isElement(target))
    return boxInFrame(target, pageBox(target), frame, () => multiply(frame, ownTransform(target)));
  const { x = 0, y = 0, width = 0, height = 0 } = target as Partial<DOMRect>;
  return { corner: add({ x, y }, pageScroll(document.body)), size: { x: width, y: height } };
}

function windowBox(element: Element, inner: Point, frame: Matrix): Box {
  const toFrame = invert(frame);
  const size = extent(toFrame, inner);
  const centre = apply(toFrame, centreOf({ corner: pageScroll(element), size: inner }));
  return { corner: subtract(centre, scale(size, 0.5)), size };
}

function mayScroll({
  $container,
  useWin,
  fixed,
  contained,
  containerArray,
}: DraggableState): boolean {
  const { overflow } = getComputedStyle($container);
  const scrolls = overflow === 'visible' ? useWin : !/^(hidden|clip)$/.test(overflow);
  return scrolls && contained && !containerArray && !fixed;
}

/** The target must be at (0, 0). `frame` maps its pixels to the page's. */
export function measureBounds(draggable: DraggableState, frame: Matrix): View {
  const { $container, $target, useWin, containerPadding, containerArray } = draggable;
  const { innerWidth, innerHeight } = windowOf($container);
  const inner = { x: innerWidth, y: innerHeight };
  const border = boxInFrame($container, pageBox($container), frame, () => frame);
  const screen = windowBox($container, inner, frame);
  const size = useWin ? inner : layoutSize($container);
  const scrollSize = { x: $container.scrollWidth, y: $container.scrollHeight };
  const content = useWin ? perAxis((axis) => Math.max(scrollSize[axis], inner[axis])) : scrollSize;
  const range = perAxis((axis) => Math.max(0, content[axis] - size[axis]));
  const { direction, position } = getComputedStyle($container);
  const scrollsLeft = direction === 'rtl';
  const bars = useWin ? ORIGIN : { x: size.x - $container.clientWidth, y: 0 };
  const min = { x: scrollsLeft && range.x ? -range.x - bars.x : 0, y: 0 };
  const pixel = useWin
    ? extent(invert(frame), NO_VIEW.pixel)
    : areaInFrame($container, frame).pixel;
  const view = { pixel, min, max: add(min, range) };
  const { x, y } = useWin ? ORIGIN : $container.getBoundingClientRect();
  draggable.fixed = isElement($target) && getComputedStyle($target).position === 'fixed';
  draggable.window = [inner.x, inner.y];
  draggable.dragArea = [x, y, size.x, size.y];
  draggable.scrollView = [content.x, content.y];
  draggable.canScroll = mayScroll(draggable) && range.x + range.y > 0;
  draggable.containerBounds = unbounded();
  if (!draggable.contained) return view;

  const inOwnPixels = (point: Point): Point => perAxis((axis) => point[axis] * pixel[axis]);
  const scrolled = useWin ? pageScroll($container) : scrollOffset($container);
  const body = boxOf($target, frame);
  const visible = useWin ? screen : border;
  const gap = (own: Point, other: Point): Point =>
    whole(add(subtract(own, other), inOwnPixels(scrolled)));
  draggable.targetBounds = sidesOf(
    gap(body.corner, visible.corner),
    gap(endOf(body), endOf(visible)),
  );
  if (containerArray) {
    draggable.containerBounds = inset(containerArray, containerPadding);
    return view;
  }

  // The body's box has moved with the page's scroll; a pane's has not.
  const hidden = useWin ? ORIGIN : subtract(scrolled, min);
  const area = draggable.canScroll
    ? { corner: subtract(border.corner, inOwnPixels(hidden)), size: inOwnPixels(content) }
    : border;
  // No scrolling could bring a fixed target back into view.
  const isCropped = draggable.fixed && position !== 'fixed';
  const crop = (point: Point): Point =>
    isCropped
      ? perAxis((axis) => clamp(point[axis], screen.corner[axis], endOf(screen)[axis]))
      : point;
  const room = sidesOf(
    subtract(crop(area.corner), body.corner),
    subtract(crop(endOf(area)), endOf(body)),
  );
  const [top, right, bottom, left] = inset(room, containerPadding).map(
    (side) => 0 - Math.round(-side),
  ) as Sides;
  // For a target larger than its container the two sides change places, and it pans.
  draggable.containerBounds = [
    Math.min(top, bottom),
    Math.max(left, right),
    Math.max(top, bottom),
    Math.min(left, right),
  ];
  return view;
}

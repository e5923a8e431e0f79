import {
  computedStyle,
  layoutSize,
  ownTransform,
  pageBox,
  probeMatrix,
} from '../../src/dom/index.js';
import {
  type Axis,
  centreOf,
  IDENTITY,
  type Matrix,
  multiply,
  ORIGIN,
  type Point,
  perAxis,
} from '../../src/geometry/index.js';
import type { Size } from './options.js';

export const DIMENSIONS = { x: 'width', y: 'height' } as const;

export const toSize = ({ x, y }: Point): Size => ({ width: x, height: y });

const FRAME_PARTS = {
  x: ['paddingLeft', 'paddingRight', 'borderLeftWidth', 'borderRightWidth'],
  y: ['paddingTop', 'paddingBottom', 'borderTopWidth', 'borderBottomWidth'],
} as const;

/** The padding and the borders along an axis. */
export function frameOf(style: CSSStyleDeclaration, axis: Axis): number {
  let sum = 0;
  for (const part of FRAME_PARTS[axis]) sum += Number.parseFloat(style[part]) || 0;
  return sum;
}

/** How much larger the border box is than the lengths in its CSS say. */
export const excessOf = (style: CSSStyleDeclaration, axis: Axis): number =>
  style.boxSizing === 'border-box' ? 0 : frameOf(style, axis);

/** The border box in the element's own pixels, with its fractions. */
export function sizeOf(element: HTMLElement): Point {
  const style = computedStyle(element);
  const rounded = layoutSize(element);
  return perAxis((axis) => {
    const exact = Number.parseFloat(style[DIMENSIONS[axis]]) + excessOf(style, axis) || 0;
    // The computed size may leave a scrollbar out, and an inline box has none.
    return rounded[axis] && Math.abs(rounded[axis] - exact) >= 1 ? rounded[axis] : exact;
  });
}

/** In viewport pixels. However a box is turned, its centre is that of its bounding box. */
export const middleOf = (element: Element): Point => centreOf(pageBox(element, ORIGIN));

/** The element's own axes on the screen; upright ones while it is hidden. */
export function axesOf(element: HTMLElement): Matrix {
  const matrix = probeMatrix(element);
  return matrix ? multiply(matrix, ownTransform(element)) : IDENTITY;
}

import { toArray } from '../../../src/base/index.js';
import { layoutSize, pageBox, probeMatrix, styleOf } from '../../../src/dom/index.js';
import {
  add,
  apply,
  centreOf,
  IDENTITY,
  invert,
  type Point,
  scale,
  subtract,
} from '../../../src/geometry/index.js';
import { type Options, toNumber } from './options.js';
import { type Pair, pair, toPair, toPoint } from './pair.js';

/** The padded wrapper, and the handle's room in it: negative for a handle that is the larger. */
export interface Bounds {
  top: number;
  right: number;
  bottom: number;
  left: number;
  availWidth: number;
  availHeight: number;
}

export function measureBounds(wrapper: HTMLElement, handle: HTMLElement, padding: Options): Bounds {
  const outer = layoutSize(wrapper);
  const inner = layoutSize(handle);
  const top = toNumber(padding.top);
  const left = toNumber(padding.left);
  const right = outer.x - toNumber(padding.right);
  const bottom = outer.y - toNumber(padding.bottom);
  const room = { availWidth: right - left - inner.x, availHeight: bottom - top - inner.y };
  return { top, bottom, left, right, ...room };
}

export const roomOf = ({ availWidth, availHeight }: Bounds): Pair => [availWidth, availHeight];
const cornerOf = ({ left, top }: Bounds): Pair => [left, top];

/** A distance in pixels as a share of the room. */
export function shareOf(way: Point, bounds: Bounds): Pair {
  const room = roomOf(bounds);
  return pair((index) => (room[index] ? toPair(way)[index] / room[index] : 0));
}

export const valueAt = (offset: Point, bounds: Bounds): Pair =>
  shareOf(subtract(offset, toPoint(cornerOf(bounds))), bounds);

export const offsetOf = (value: Pair, bounds: Bounds): Pair =>
  pair((index) => Math.round(value[index] * roomOf(bounds)[index]) + cornerOf(bounds)[index]);

export const stepRatiosFor = (steps: number): number[] =>
  [...toArray({ length: steps })].map((_unset, index) => index && index / (steps - 1));

/** Of two that are as near, the first. `NaN` when there are no steps. */
export const closestStep = (value: number, ratios: number[]): number =>
  ratios.reduce(
    (best, ratio) => (Math.abs(ratio - value) < Math.abs(best - value) ? ratio : best),
    ratios[0] ?? NaN,
  );

/** A point of the page in the handle's pixels, from the wrapper's top left corner. */
export function inWrapper(point: Point, wrapper: HTMLElement, handle: HTMLElement): Point {
  const fromCentre = subtract(point, centreOf(pageBox(wrapper)));
  const toOwn = invert(probeMatrix(handle) ?? IDENTITY);
  return add(apply(toOwn, fromCentre), scale(layoutSize(wrapper), 0.5));
}

/** The offset that has the handle's centre on a point in the wrapper. */
export const centredOn = (point: Point, handle: HTMLElement): Point =>
  subtract(point, scale(layoutSize(handle), 0.5));

export function drawHandle(
  handle: HTMLElement,
  { x, y }: Point,
  { css3, horizontal, vertical }: Options,
): void {
  const style = styleOf(handle);
  if (css3) {
    style.transform =
      `${horizontal ? `translateX(${x}px)` : ''} ${vertical ? `translateY(${y}px)` : ''}`.trim();
    return;
  }
  if (horizontal) style.left = `${x}px`;
  if (vertical) style.top = `${y}px`;
}

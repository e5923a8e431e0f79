import { pageBox } from '../../src/dom/index.js';
import { type Axis, type PageRect, toPageRect } from '../../src/geometry/index.js';

/** An edge or a centre of a target. */
export interface Line {
  target: Element;
  axis: Axis;
  /** How far it lies across the target, from 0 to 1. */
  share: number;
  /** In page pixels. */
  place: number;
}

/** Less than this, in px, is the noise of measuring. */
export const NOISE = 0.05;

export const SIDES = { x: ['left', 'right'], y: ['top', 'bottom'] } as const;

/** Where several match at once, the centre shows. */
export const SHARES = [0.5, 0, 1];

export const rectOf = (element: Element): PageRect => toPageRect(pageBox(element));

export function placeOf(rect: PageRect, { axis, share }: Pick<Line, 'axis' | 'share'>): number {
  const [start, end] = SIDES[axis];
  return rect[start] * (1 - share) + rect[end] * share;
}

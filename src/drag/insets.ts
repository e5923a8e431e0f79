import { computedStyle, px, styleOf } from '../dom/index.js';
import type { Point } from '../geometry/index.js';

export interface Insets {
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** Static or relative. A rule may make it relative only for now, say on hover. */
  isInFlow: boolean;
}

/**
 * What to do with `right` and `bottom` when writing `left` and `top`. Freeing them suits a box
 * that is anchored by them; shifting suits one that is stretched or centred between both sides.
 * Shifting `right` alone keeps text from wrapping anew, and leaves the height to the content.
 */
export type FarSides = 'keep' | 'free' | 'shift-right' | 'shift';

export const FAR_SIDES: readonly FarSides[] = ['keep', 'free', 'shift-right', 'shift'];

export function readInsets(element: Element): Insets {
  const style = computedStyle(element);
  const isStatic = style.position === 'static';
  const read = (value: string): number => (isStatic ? 0 : Number.parseFloat(value) || 0);
  return {
    left: read(style.left),
    top: read(style.top),
    right: read(style.right),
    bottom: read(style.bottom),
    isInFlow: isStatic || style.position === 'relative',
  };
}

export function writeInsets(
  element: HTMLElement,
  from: Insets,
  by: Point,
  farSides: FarSides,
): void {
  const style = styleOf(element);
  if (from.isInFlow) style.position = 'relative';
  style.left = px(from.left + by.x);
  style.top = px(from.top + by.y);
  if (farSides === 'keep') return;
  style.right = farSides === 'free' ? 'auto' : px(from.right - by.x);
  style.bottom = farSides === 'shift' ? px(from.bottom - by.y) : 'auto';
}

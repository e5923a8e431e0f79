import { native } from '../../../src/base/index.js';
import { layoutSize, styleOf } from '../../../src/dom/index.js';
import type { Point } from '../../../src/geometry/index.js';

/** The translation that shows now, whoever wrote it, and also in mid-transition. */
export function readTranslation(element: HTMLElement): Point {
  const { transform } = getComputedStyle(element);
  // Without a box, percentages may be left unresolved.
  const { e, f } = new DOMMatrixReadOnly(transform.startsWith('matrix') ? transform : 'none');
  return { x: e, y: f };
}

/** In percent of the element's size, so that a responsive carousel keeps its slide on a resize. */
export function writeTranslation(element: HTMLElement, { x, y }: Point, size: Point): void {
  // In SVG, percentages refer to the drawing.
  const share = (way: number, whole: number): string =>
    whole && 'offsetWidth' in element ? `${(way / whole) * 100}%` : `${way}px`;
  styleOf(element).transform = `translate(${share(x, size.x)},${share(y, size.y)})`;
}

/** Percentages refer to the parent, or to the host of a shadow root. */
export function sizeOfParent(parent: ParentNode): Point {
  return layoutSize((native(parent as ShadowRoot, 'host') ?? parent) as HTMLElement);
}

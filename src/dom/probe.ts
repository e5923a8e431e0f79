import { type Undo, undoAll } from '../base/index.js';
import {
  determinant,
  type Matrix,
  measureMatrix,
  NUDGE,
  ORIGIN,
  type Point,
  perAxis,
} from '../geometry/index.js';
import { lineOf } from './elements.js';
import { hasBox, pageBox } from './read-box.js';
import { scrollOffset } from './read-scroller.js';
import { impose, type Styles, setStyle } from './style.js';
import { suspendTransitions } from './transitions.js';
import { isInline, px, readTranslate, translateBy } from './translate.js';

/** How the page answers when `nudge` moves an element; nothing if it cannot be seen to move. */
export function readMatrix(element: Element, nudge: (by: Point) => void): Matrix | undefined {
  if (!hasBox(element)) return;
  const line = lineOf(element);
  // Towards where a pane's scrolling starts, a nudge could shorten the pane, and so scroll it.
  const way = perAxis((axis) =>
    line.some((pane) => scrollOffset(pane)[axis] < 0) ? -NUDGE : NUDGE,
  );
  const matrix = measureMatrix((by) => {
    nudge(by);
    return pageBox(element).corner;
  }, way);
  nudge(ORIGIN);
  return Math.abs(determinant(matrix)) > 1e-6 ? matrix : undefined;
}

/** The map from an element's own pixels to the page's. Only an important rule makes it write a style. */
export function probeMatrix(element: HTMLElement): Matrix | undefined {
  const own = readTranslate(element);
  const probe = (write: typeof impose, styleFor: (by: Point) => Styles): Matrix | undefined => {
    const undos: Undo[] = [];
    const matrix = readMatrix(element, (by) =>
      undos.push(write(element, { ...styleFor(by), overflowAnchor: 'none' })),
    );
    undoAll(undos);
    return matrix;
  };
  const probeWith = (write: typeof impose): Matrix | undefined =>
    probe(write, (by) => ({ translate: translateBy(by, own) })) ??
    (isInline(element)
      ? probe(write, ({ x, y }) => ({ position: 'relative', inset: `${px(y)} auto auto ${px(x)}` }))
      : undefined);
  const matrix = probeWith(impose);
  if (matrix) return matrix;
  const resume = suspendTransitions(element);
  const forced = probeWith((_element, styles) => setStyle(element, styles, 'important'));
  resume?.();
  return forced;
}

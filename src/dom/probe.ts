import { undoAll } from '../base/index.js';
import { determinant, type Matrix, measureMatrix, ORIGIN, type Point } from '../geometry/index.js';
import { hasBox, pageBox } from './read-box.js';
import { excludeFromScrollAnchoring } from './scroll-anchor.js';
import { saveStyle, setStyle } from './style.js';
import { suspendTransitions } from './transitions.js';
import { isInline, readTranslate, writeTranslate } from './translate.js';

/** How the page answers when `nudge` moves an element; nothing if it cannot be seen to move. */
export function readMatrix(element: Element, nudge: (by: Point) => void): Matrix | undefined {
  if (!hasBox(element)) return;
  const matrix = measureMatrix((by) => {
    nudge(by);
    return pageBox(element).corner;
  });
  nudge(ORIGIN);
  return Math.abs(determinant(matrix)) > 1e-6 ? matrix : undefined;
}

/** The map from an element's own pixels to the page's. It leaves the element as it was. */
export function probeMatrix(element: HTMLElement): Matrix | undefined {
  const own = readTranslate(element);
  const undos = [
    suspendTransitions(element),
    excludeFromScrollAnchoring(element),
    saveStyle(element, ['translate', 'position', 'left', 'top', 'right', 'bottom']),
  ];
  const nudgeInline = ({ x, y }: Point): unknown =>
    setStyle(element, { position: 'relative', left: x, top: y, right: 'auto' }, 'important');
  const matrix =
    readMatrix(element, (by) => writeTranslate(element, by, own)) ??
    (isInline(element) ? readMatrix(element, nudgeInline) : undefined);
  undoAll(undos);
  return matrix;
}

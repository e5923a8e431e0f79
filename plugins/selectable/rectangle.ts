import type { Undo } from '../../src/base/index.js';
import { addClasses, type ClassNames, float, rootOf, setStyle } from '../../src/dom/index.js';
import { type Box, length, subtract } from '../../src/geometry/index.js';
import { type Content, toScreen } from './content.js';

const PLAIN_LOOK = { border: '1px solid #37f', background: '#37f3' };

/** `box` is in the content's pixels. It is cut off at `view`, which is in the viewport's. */
type Draw = (content: Content, box: Box, view: Box) => void;

/**
 * What shows of a marquee, in a frame that clips it. That lies outside the container, whose layout,
 * scroll range and `:last-child` it must not touch.
 */
export function showRectangle(
  container: HTMLElement,
  classNames: ClassNames | null | false,
): [hide: Undo, draw: Draw] {
  const page = container.ownerDocument;
  const root = rootOf(container);
  const frame = page.createElement('div');
  const rectangle = frame.appendChild(page.createElement('div'));
  addClasses(rectangle, classNames);
  // In a shadow root it stays where that root's sheets find it.
  const hide = float(frame, root.documentElement ?? root);
  setStyle(frame, {
    all: 'unset',
    position: 'fixed',
    overflow: 'hidden',
    pointerEvents: 'none',
    zoom: 1 / (frame.currentCSSZoom ?? 1),
  });
  const draw: Draw = (content, { corner, size }, view) => {
    const { x, y } = content.matrix;
    const at = subtract(toScreen(content, corner), view.corner);
    // The size takes the scale, so that the border keeps its width.
    const [wide, high] = [length(x), length(y)];
    setStyle(frame, {
      left: view.corner.x,
      top: view.corner.y,
      width: view.size.x,
      height: view.size.y,
    });
    setStyle(rectangle, {
      ...(!classNames && PLAIN_LOOK),
      width: size.x * wide,
      height: size.y * high,
      boxSizing: 'border-box',
      transformOrigin: '0 0',
      transform: `matrix(${[x.x / wide, x.y / wide, y.x / high, y.y / high, at.x, at.y]})`,
    });
  };
  return [hide, draw];
}

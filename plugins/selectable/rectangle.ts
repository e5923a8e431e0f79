import {
  addClasses,
  type ClassNames,
  detach,
  markAsPart,
  rootOf,
  setStyle,
} from '../../src/dom/index.js';
import { type Box, length, scale, subtract } from '../../src/geometry/index.js';
import type { Content } from './content.js';

const PLAIN_LOOK = { border: '1px solid #3478f6', background: '#3478f633' };

/** What shows of a marquee. */
export interface Rectangle {
  /** `box` is in the content's pixels. It is cut off at `view`, which is in the viewport's. */
  draw(box: Box, view: Box): void;
  remove(): void;
}

/** It lives outside the container, whose layout, scroll range and `:last-child` it must not touch. */
export function showRectangle(content: Content, classNames: ClassNames | null | false): Rectangle {
  const page = content.element.ownerDocument;
  const root = rootOf(content.element);
  const frame = page.createElement('div');
  const rectangle = frame.appendChild(page.createElement('div'));
  markAsPart(frame);
  addClasses(rectangle, classNames);
  setStyle(rectangle, {
    position: 'absolute',
    boxSizing: 'border-box',
    transformOrigin: '0 0',
    ...(!classNames && PLAIN_LOOK),
  });
  setStyle(frame, {
    all: 'unset',
    position: 'fixed',
    overflow: 'hidden',
    pointerEvents: 'none',
    zIndex: 2147483647,
  });
  // In a shadow root it stays where that root's sheets find it.
  (root === page ? page.documentElement : root).appendChild(frame);
  frame.popover = 'manual';
  frame.showPopover?.();
  setStyle(frame, { zoom: 1 / (frame.currentCSSZoom ?? 1) });
  return {
    draw({ corner, size }, view) {
      const { x, y } = content.matrix;
      const at = subtract(content.toScreen(corner), view.corner);
      // The size takes the scale, so that the border keeps its width.
      const axes = [x, y].map((axis) => scale(axis, 1 / length(axis)));
      setStyle(frame, {
        left: view.corner.x,
        top: view.corner.y,
        width: view.size.x,
        height: view.size.y,
      });
      setStyle(rectangle, {
        width: size.x * length(x),
        height: size.y * length(y),
        transform: `matrix(${[...axes, at].flatMap((point) => [point.x, point.y])})`,
      });
    },
    remove: () => detach(frame),
  };
}

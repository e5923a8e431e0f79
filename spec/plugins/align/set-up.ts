import $ from '../../../plugins/entries/index.js';
import { mountBox } from '../../support/page.js';

/** A box in `#area`, in the area's own pixels. */
export const block = (id, left, top, width = 100, height = 40) =>
  `<div id="${id}" class="block" style="position:absolute;left:${left}px;top:${top}px;width:${width}px;height:${height}px"></div>`;

/** A 60 px `#box` at (50, 50) of `#area`, and by default an `#other` from (200, 200) to (300, 240). */
export function setUp({ draggable = {}, resizable = {}, ...options } = {}, markup = {}) {
  const page = mountBox({ after: block('other', 200, 200), ...markup });
  const $box = $(page.box).draggable(draggable).resizable(resizable).align(options);
  return { ...page, $box };
}

export const placeOf = ({ style }) => [style.left, style.top].map(Number.parseFloat);

/** The rect of each guide in the viewport, by its axis. */
export function guides(root = document) {
  return Object.fromEntries(
    [...root.querySelectorAll('[data-axis]')].map((guide) => {
      const { x, y, width, height } = guide.getBoundingClientRect();
      return [guide.dataset.axis, [x, y, width, height]];
    }),
  );
}

export const guideAxes = () => Object.keys(guides()).sort().join('');

import { pageBox, reveal, viewportBox, windowOf } from '../../src/dom/index.js';
import type { Drag } from '../../src/drag/index.js';
import { clamp, perAxis } from '../../src/geometry/index.js';

/** Scrolls after an element that keys have moved. */
export function keepInView(drag: Drag): void {
  const { element, body } = drag;
  if (body === element) {
    reveal(element);
    return;
  }
  // A ghost is fixed, so the page scrolls under it, and it is put back on its spot of the page.
  const { corner, size } = pageBox(body);
  const view = viewportBox(body);
  const { x, y } = perAxis((axis) =>
    clamp(view.corner[axis], corner[axis] + size[axis] - view.size[axis], corner[axis]),
  );
  windowOf(body).scroll({ left: x, top: y, behavior: 'instant' });
  const space = drag.measure();
  if (space) drag.place(space.offsetAt(corner));
}

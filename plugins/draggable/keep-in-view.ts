import { windowOf } from '../../src/dom/elements.js';
import type { Drag } from '../../src/drag/drag.js';
import { clamp, perAxis } from '../../src/geometry/point.js';
import { pageBox } from '../../src/geometry/read-box.js';
import { viewportBox } from '../../src/geometry/read-scroller.js';

/** Scrolls after an element that keys have moved. */
export function keepInView({ element, mover }: Drag): void {
  const body = mover.body.element;
  if (body === element) {
    element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    return;
  }
  // A ghost is fixed, so the page scrolls under it, and it is put back on its spot of the page.
  const { corner, size } = pageBox(body);
  const view = viewportBox(body);
  const { x, y } = perAxis((axis) =>
    clamp(view.corner[axis], corner[axis] + size[axis] - view.size[axis], corner[axis]),
  );
  windowOf(body).scroll({ left: x, top: y, behavior: 'instant' });
  const space = mover.measure();
  if (space) mover.place(space.offsetAt(corner));
}

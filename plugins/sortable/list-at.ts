import { hasBox, isWithin, layoutSize, pageBox } from '../../src/dom/index.js';
import { type Box, subtract } from '../../src/geometry/index.js';
import { meets, type Probe, type Tolerance, ZoneMap } from '../../src/zones/index.js';
import type { List } from './list.js';

/** An empty list may be a mere line. The pointer finds it from this far, in px. */
const NEAR = 5;

interface Surface {
  list: List;
  element: HTMLElement;
  tolerance: Tolerance;
}

function surfacesOf(list: List): Surface[] {
  const { element } = list;
  const { x, y } = layoutSize(element);
  if (Math.min(x, y) > 2 * NEAR) return [{ list, element, tolerance: 'pointer' }];
  // Floats, and the children of `display: contents`, lie outside their list's box.
  const child = element.firstElementChild;
  const items = child && hasBox(child) ? list.items() : [];
  return items.length
    ? items.map((item) => ({ list, element: item, tolerance: 'pointer' }))
    : [{ list, element, tolerance: 'touch' }];
}

/** The innermost list that can be seen at the pointer, or else an empty one that the ghost touches. */
export function listAt(lists: List[], present: List, probe: Probe): List | undefined {
  const { pointer } = probe;
  const surfaces = lists.flatMap(surfacesOf);
  const within = (reach: Box): Surface[] =>
    surfaces.filter(({ element, tolerance }) => meets(tolerance, pageBox(element), reach, pointer));
  const corner = subtract(pointer, { x: NEAR, y: NEAR });
  let found = within({ corner, size: { x: 2 * NEAR, y: 2 * NEAR } });
  if (!found.length) found = within(probe.box);
  // The browser's hit test is slow on a long list, and staying needs none.
  const stays =
    found.some(({ list }) => list === present) &&
    found.every(({ list }) => isWithin(present.element, list.element));
  if (stays) return present;
  const map = new ZoneMap<Surface>();
  map.measure(found);
  return map.hits(probe)[0]?.list;
}

import { hasBox, isWithin, layoutSize, overflowOf, pageBox } from '../../../src/dom/index.js';
import { AXES, type Box, type Point, subtract } from '../../../src/geometry/index.js';
import { meets, type Probe, type Tolerance, ZoneMap } from '../../../src/zones/index.js';
import type { List } from '../list/index.js';

/** An empty list may be a mere line. The pointer finds it from this far, in px. */
const NEAR = 5;

interface Surface {
  list: List;
  element: HTMLElement;
  tolerance: Tolerance;
}

const spans = (boxes: Box[], point: Point): boolean =>
  AXES.every(
    (axis) =>
      boxes.some(({ corner }) => corner[axis] <= point[axis]) &&
      boxes.some(({ corner, size }) => corner[axis] + size[axis] >= point[axis]),
  );

/** Whether a point is outside a list's box, and among the children that spill out of it. */
function isInSpill({ element }: List, point: Point): boolean {
  const box = pageBox(element);
  if (spans([box], point) || overflowOf(element).y !== 'visible') return false;
  let last = element.lastElementChild;
  while (last && !hasBox(last)) last = last.previousElementSibling;
  return !!last && spans([box, pageBox(last)], point);
}

function surfacesOf(list: List, spills: boolean): Surface[] {
  const { element } = list;
  const { x, y } = layoutSize(element);
  if (Math.min(x, y) > 2 * NEAR && !spills) return [{ list, element, tolerance: 'pointer' }];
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
  const spilling = lists.filter((list) => isInSpill(list, pointer));
  const isApart = (list: List): boolean =>
    list === present || !(spilling.includes(list) || spans([pageBox(list.element)], pointer));
  // Spares a long list the measuring of every item.
  if (spilling.includes(present) && lists.every(isApart)) return present;
  const surfaces = lists.flatMap((list) => surfacesOf(list, spilling.includes(list)));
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

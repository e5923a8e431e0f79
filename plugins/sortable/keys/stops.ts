import { isElement } from '../../../src/base/index.js';
import { isInert, isShown, isWithin, lineOf, pageBox } from '../../../src/dom/index.js';
import {
  type Box,
  centreOf,
  clamp,
  distance,
  ORIGIN,
  type Point,
  perAxis,
} from '../../../src/geometry/index.js';
import { meets } from '../../../src/zones/index.js';
import { offsetOn } from '../follow/index.js';
import type { List, Place } from '../list/index.js';
import { isRightToLeft } from '../list/index.js';
import type { Sort } from '../sort/index.js';

/** A place in a list, or a droppable. */
type Stop = Place | HTMLElement;

/** Keys reach what is out of view too, but not what is hidden or behind a modal dialog. */
const isReachable = (element: HTMLElement, item: HTMLElement): boolean =>
  isShown(element) && !isInert(element, item);

/** As in an outliner: to the end of the list in the item before, or the start of that in the next. */
function* inward(
  { list: present, index }: Place,
  items: HTMLElement[],
  targets: List[],
): Generator<Place> {
  const others = present.itemsBut(items);
  const depthOf = ({ element }: List): number => lineOf(element).length;
  for (const side of [-1, 0]) {
    const neighbour = others[index + side];
    const [list] = targets
      .filter(({ element }) => neighbour && isWithin(element, neighbour))
      .sort((a, b) => depthOf(a) - depthOf(b));
    if (list) yield { list, index: side ? list.itemsBut(items).length : 0 };
  }
}

/** To the list around this one, after the item that holds it or `before` it. */
function* outward(
  place: Place,
  items: HTMLElement[],
  targets: List[],
  before: boolean,
): Generator<Place> {
  for (const holder of lineOf(place.list.root.element)) {
    const list = targets.find((each) => each.has(holder));
    if (list) yield { list, index: list.itemsBut(items).indexOf(holder) + Number(!before) };
  }
}

/** The lists and droppables that lie in an arrow's direction. */
function* beyond(sort: Sort, targets: List[], arrow: Point): Generator<Stop> {
  const { zones, drag } = sort;
  const { item } = sort.cargo;
  const { previews, zone } = sort.placing;
  const preview = previews.active;
  const here = zone ?? preview.list.element;
  const start = centreOf(pageBox(zone ?? preview.gap));
  const axis = arrow.x ? 'x' : 'y';
  const edgeOf = (box: Box, side: number): number =>
    centreOf(box)[axis] * arrow[axis] + (side * box.size[axis]) / 2;
  const edge = edgeOf(pageBox(here), 1);
  const droppables = (zones?.all ?? []).filter((element) => isReachable(element, item));
  const ahead = [...targets, ...droppables]
    .map((target) => {
      const element = isElement(target) ? target : target.element;
      const box = pageBox(element);
      const { corner, size } = box;
      const closest = perAxis((part) =>
        clamp(start[part], corner[part], corner[part] + size[part]),
      );
      return { target, element, box, away: distance(start, closest) };
    })
    .filter(({ box, element }) => element !== here && edgeOf(box, -1) > edge - 2)
    .sort((a, b) => a.away - b.away);
  const space = drag.measure();
  for (const { target, element, box } of ahead) {
    // Only where `axis` and `containment` would let a pointer take it.
    const held = space?.boxAt(drag.constrain(offsetOn(element, space)));
    if (!held || !meets('touch', box, held, start)) continue;
    if (isElement(target)) yield target;
    else if (target === preview.list) yield previews.place;
    else {
      const place = previews
        .of(target)
        .placeAt({ point: start, isOver: true, travelIn: () => ORIGIN, landings: [] });
      if (place) yield place;
    }
  }
}

/** Where an arrow may take a lifted item, nearest first. */
export function* stopsToward(sort: Sort, arrow: Point): Generator<Stop> {
  const { item, items, from } = sort.cargo;
  const { previews, zone } = sort.placing;
  const { active, place } = previews;
  const targets = sort.targets.lists.filter(({ element }) => isReachable(element, item));
  if (!zone) {
    const { isAlongFlow, places } = active.stepsToward(arrow);
    yield* places;
    const isForward = (arrow.y || (isRightToLeft(active.list.element) ? -arrow.x : arrow.x)) > 0;
    // A swap has no place between two items.
    const nested = from.options.swap ? [] : targets;
    if (isForward && !isAlongFlow) yield* inward(place, items, nested);
    else yield* outward(place, items, nested, isAlongFlow && !isForward);
  }
  yield* beyond(sort, targets, arrow);
}

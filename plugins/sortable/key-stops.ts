import { isElement } from '../../src/base/index.js';
import { computedStyle, hasBox, isWithin, lineOf, matches, pageBox } from '../../src/dom/index.js';
import {
  type Box,
  centreOf,
  clamp,
  distance,
  type Point,
  perAxis,
} from '../../src/geometry/index.js';
import { meets } from '../../src/zones/index.js';
import { headingOf } from './arrows.js';
import type { List, Place } from './list.js';
import { entryIndex } from './slots.js';
import { offsetOn, type Sort } from './sort.js';

/** A place in a list, or a droppable. */
type Stop = Place | HTMLElement;

/** Keys reach what is out of view too, but not what is hidden or behind a modal dialog. */
function isReachable(element: HTMLElement, item: HTMLElement): boolean {
  const modal = lineOf(item).find((ancestor) => matches(ancestor, 'dialog:modal'));
  const isShown = element.checkVisibility?.({ visibilityProperty: true }) ?? hasBox(element);
  return isShown && !matches(element, '[inert],[inert] *') && (!modal || isWithin(element, modal));
}

/** As in an outliner: to the end of the list in the item before, or the start of that in the next. */
function* inward({ preview, item }: Sort, targets: List[]): Generator<Place> {
  const others = preview.list.itemsBut(item);
  const depthOf = ({ element }: List): number => lineOf(element).length;
  for (const side of [-1, 0]) {
    const neighbour = others[preview.index + side];
    const [list] = targets
      .filter(({ element }) => neighbour && isWithin(element, neighbour))
      .sort((a, b) => depthOf(a) - depthOf(b));
    if (list) yield { list, index: side ? list.itemsBut(item).length : 0 };
  }
}

/** To the list around this one, after the item that holds it or `before` it. */
function* outward({ preview, item }: Sort, targets: List[], before: boolean): Generator<Place> {
  for (const holder of lineOf(preview.list.element)) {
    const list = targets.find((each) => each.has(holder));
    if (list) yield { list, index: list.itemsBut(item).indexOf(holder) + Number(!before) };
  }
}

/** The lists and droppables that lie in an arrow's direction. */
function* beyond(sort: Sort, targets: List[], arrow: Point): Generator<Stop> {
  const { preview, zone, zones, item, drag } = sort;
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
    else if (target === preview.list) yield { list: target, index: preview.index };
    else yield { list: target, index: entryIndex(target.itemsBut(item), start) };
  }
}

/** Where an arrow may take a lifted item, nearest first. */
export function* stopsToward(sort: Sort, arrow: Point): Generator<Stop> {
  const { list, slots, index } = sort.preview;
  const targets = sort.targets().filter(({ element }) => isReachable(element, sort.item));
  if (!sort.zone) {
    const { isAlongFlow, indexes } = headingOf(slots, index, arrow);
    for (const next of indexes) yield { list, index: next };
    const isRtl = computedStyle(list.element).direction === 'rtl';
    const isForward = (arrow.y || (isRtl ? -arrow.x : arrow.x)) > 0;
    if (isForward && !isAlongFlow) yield* inward(sort, targets);
    else yield* outward(sort, targets, isAlongFlow && !isForward);
  }
  yield* beyond(sort, targets, arrow);
}

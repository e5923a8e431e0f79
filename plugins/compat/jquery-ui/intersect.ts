import { attempt } from '../../../src/base/index.js';
import { pageBox } from '../../../src/dom/index.js';
import {
  AXES,
  add,
  type Box,
  centreOf,
  fromPagePoint,
  IDENTITY,
  type Point,
  toPagePoint,
} from '../../../src/geometry/index.js';
import { meets, meetsShape, readShape, type ZoneShape } from '../../../src/zones/index.js';
import type { Cause } from './events.js';
import type { Dragged, DroppableInstance, Size } from './instance.js';
import type { DroppableOptions } from './types.js';
import type { Zone } from './zone.js';

/** Where a zone was when it was last measured. */
export interface ZonePlace {
  box: Box;
  shape?: ZoneShape;
}

/** Also tells the instance, from which `$.ui.intersect` reads it. */
export function measureZone({ node, widget }: Zone): ZonePlace {
  const box = pageBox(node);
  widget.offset = toPagePoint(box.corner);
  widget.proportions({ width: box.size.x, height: box.size.y });
  return { box };
}

const fromSize = ({ width, height }: Size): Point => ({ x: width, y: height });

/** Exactly half is not enough, where the native tolerance gives the line to one of two neighbours. */
const holdsCentre = ({ corner, size }: Box, body: Box): boolean =>
  AXES.every((axis) => {
    const depth = centreOf(body)[axis] - corner[axis];
    return depth > 0 && depth < size[axis];
  });

/** `$.ui.intersect`. Only the tolerance `pointer` needs the event. */
export function intersect(
  dragged: Dragged,
  droppable: DroppableInstance,
  tolerance: DroppableOptions['tolerance'],
  cause?: Cause,
): boolean {
  if (!droppable.offset) return false;
  const zone = { corner: fromPagePoint(droppable.offset), size: fromSize(droppable.proportions()) };
  const corner = add(fromPagePoint(dragged.positionAbs), fromPagePoint(dragged.margins));
  const body = { corner, size: fromSize(dragged.helperProportions) };
  if (tolerance === 'intersect') return holdsCentre(zone, body);
  const pointer = { x: Number(cause?.pageX), y: Number(cause?.pageY) };
  return /^(fit|pointer|touch)$/.test(tolerance) && meets(tolerance, zone, body, pointer);
}

export function isOver(dragged: Dragged, zone: Zone, place: ZonePlace, cause: Cause): boolean {
  const { tolerance } = zone.options;
  // Pages replace it, for a tolerance of their own.
  const test = zone.$.ui.intersect as typeof intersect;
  if (!attempt(() => test(dragged, zone.widget, tolerance, cause)) || !zone.node.isConnected)
    return false;
  place.shape ??= readShape(zone.node, place.box);
  const element = dragged.helper?.[0];
  if (!place.shape.tilt || !element) return true;
  const pointer = { x: cause.pageX, y: cause.pageY };
  const { matrix = IDENTITY } = dragged;
  return meetsShape(tolerance, place.shape, { element, box: pageBox(element), pointer, matrix });
}

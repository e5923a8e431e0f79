import { pageBox } from '../../../src/dom/index.js';
import {
  AXES,
  add,
  type Box,
  centreOf,
  fromPagePoint,
  IDENTITY,
  type Matrix,
} from '../../../src/geometry/index.js';
import { meets, meetsShape, readShape, type ZoneShape } from '../../../src/zones/index.js';
import type { Droppable } from './droppable.js';
import type { Cause } from './events.js';
import type { Query } from './host.js';
import type { Position } from './types.js';

/** What the zones need to know of a drag. jQuery UI's sortable has these fields too. */
export interface Dragged {
  element: Query;
  /** A sortable's item. */
  currentItem?: Query;
  helper?: Query | null;
  options: { scope: string; refreshPositions?: boolean };
  position: Position;
  positionAbs: Position;
  margins: Position;
  helperProportions: { width: number; height: number };
  /** From the helper's own pixels to the page's. */
  matrix?: Matrix;
}

/** Where a zone was when it was last measured. */
export interface ZonePlace {
  box: Box;
  shape?: ZoneShape;
}

export const itemOf = (dragged: Dragged): Query => dragged.currentItem ?? dragged.element;

/** Exactly half is not enough, where the native tolerance gives the line to one of two neighbours. */
const holdsCentre = ({ corner, size }: Box, body: Box): boolean =>
  AXES.every((axis) => {
    const depth = centreOf(body)[axis] - corner[axis];
    return depth > 0 && depth < size[axis];
  });

export function isOver(dragged: Dragged, zone: Droppable, place: ZonePlace, cause: Cause): boolean {
  const { tolerance } = zone.options;
  const { positionAbs, margins, helperProportions: size, matrix = IDENTITY } = dragged;
  const pointer = { x: cause.pageX, y: cause.pageY };
  const corner = add(fromPagePoint(positionAbs), fromPagePoint(margins));
  const body = { corner, size: { x: size.width, y: size.height } };
  const meetsBox =
    tolerance === 'intersect'
      ? holdsCentre(place.box, body)
      : /^(fit|pointer|touch)$/.test(tolerance) && meets(tolerance, place.box, body, pointer);
  if (!meetsBox || !zone.node.isConnected) return false;
  // jQuery UI's zones take a drop also where they are invisible or clipped.
  place.shape ??= readShape(zone.node, place.box);
  const element = dragged.helper?.[0];
  if (!place.shape.tilt || !element) return true;
  return meetsShape(tolerance, place.shape, { element, box: pageBox(element), pointer, matrix });
}

import { boxInFrame, layoutSize, ownTransform, probeMatrix } from '../dom/index.js';
import {
  apply,
  type Box,
  IDENTITY,
  invert,
  isUpright,
  type Matrix,
  multiply,
  near,
  type Point,
} from '../geometry/index.js';
import { meets, type Tolerance } from './tolerance.js';

/** The dragged element, as the zones see it. All is in page pixels. */
export interface Probe {
  /** What moves: the ghost, if there is one. */
  element: HTMLElement;
  /** What a ghost stands for. */
  original?: HTMLElement;
  box: Box;
  pointer: Point;
  /** From the element's offsets to the page. */
  matrix: Matrix;
}

/** What a bounding box does not tell about a zone. It is read only once the drag gets that near. */
export interface ZoneShape {
  /** Its own axes and its box along them, if it is rotated or skewed. */
  tilt?: { frame: Matrix; box: Box };
}

export function readShape(zone: HTMLElement, box: Box): ZoneShape {
  if (near(box.size, layoutSize(zone), 1.5)) return {};
  const frame = multiply(probeMatrix(zone) ?? IDENTITY, ownTransform(zone));
  return isUpright(frame)
    ? {}
    : { tilt: { frame, box: boxInFrame(zone, box, frame, () => frame) } };
}

/** The exact test, for a zone whose bounding box has passed. */
export function meetsShape(tolerance: Tolerance, { tilt }: ZoneShape, probe: Probe): boolean {
  if (!tilt) return true;
  const { element, box, pointer, matrix } = probe;
  const body = boxInFrame(element, box, tilt.frame, () => multiply(matrix, ownTransform(element)));
  return meets(tolerance, tilt.box, body, apply(invert(tilt.frame), pointer));
}

import { ancestorsOf, boxInFrame, layoutSize, ownTransform, pageBox } from '../dom/index.js';
import { probeMatrix } from '../drag/index.js';
import {
  AXES,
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
  element: HTMLElement;
  box: Box;
  pointer: Point;
  /** From the element's offsets to the page. */
  matrix: Matrix;
}

/** What a bounding box does not tell about a zone. It is read only once the drag gets that near. */
export interface ZoneShape {
  isVisible: boolean;
  /** The panes that cut it off. */
  clips: Box[];
  /** Its own axes and its box along them, if it is rotated or skewed. */
  tilt?: { frame: Matrix; box: Box };
}

function clipsOf(zone: HTMLElement): Box[] {
  const clips: Box[] = [];
  let { position } = getComputedStyle(zone);
  for (const ancestor of ancestorsOf(zone)) {
    // The body's overflow is the viewport's, and a thrown element may land out of view.
    if (position === 'fixed' || ancestor === zone.ownerDocument.body) break;
    const style = getComputedStyle(ancestor);
    if (style.display === 'contents' || (position === 'absolute' && style.position === 'static'))
      continue;
    if (style.overflowX !== 'visible' && style.overflowY !== 'visible')
      clips.push(pageBox(ancestor));
    position = style.position;
  }
  return clips;
}

export function readShape(zone: HTMLElement, box: Box): ZoneShape {
  const isTransformed = !near(box.size, layoutSize(zone), 1.5);
  const frame = isTransformed
    ? multiply(probeMatrix(zone) ?? IDENTITY, ownTransform(zone))
    : IDENTITY;
  const clips = clipsOf(zone);
  const showsIn = (clip: Box): boolean =>
    AXES.every((axis) => {
      const end = Math.min(box.corner[axis] + box.size[axis], clip.corner[axis] + clip.size[axis]);
      // A zone may be a line, such as an empty list.
      return end - Math.max(box.corner[axis], clip.corner[axis]) >= Math.min(box.size[axis], 0.5);
    });
  // A closed <details> leaves its content a box, but does not draw it.
  const isDrawn =
    zone.checkVisibility?.() !== false && getComputedStyle(zone).visibility === 'visible';
  return {
    isVisible: isDrawn && clips.every(showsIn),
    clips,
    tilt: isUpright(frame) ? undefined : { frame, box: boxInFrame(zone, box, frame, () => frame) },
  };
}

/** The exact test, for a zone whose bounding box has passed. */
export function meetsShape(
  tolerance: Tolerance,
  { isVisible, clips, tilt }: ZoneShape,
  probe: Probe,
): boolean {
  const { element, box, pointer, matrix } = probe;
  const inView = tolerance === 'fit' ? 'touch' : tolerance;
  if (!isVisible || !clips.every((clip) => meets(inView, clip, box, pointer))) return false;
  if (!tilt) return true;
  const body = boxInFrame(element, box, tilt.frame, () => multiply(matrix, ownTransform(element)));
  return meets(tolerance, tilt.box, body, apply(invert(tilt.frame), pointer));
}

// A drag and a resize in the same terms, made from their public events alone.

import { AXES, type Axis, type PageRect } from '../../src/geometry/index.js';
import type { DraggableEvents } from '../draggable/index.js';
import type { ResizableEvents } from '../resizable/index.js';
import { placeOf, SHARES, SIDES } from './lines.js';

/** An edge or a centre of the box, which can cling. */
export interface Edge<Key> {
  axis: Axis;
  /** How far it lies across the box, from 0 to 1. */
  share: number;
  /** The part of the move's value that shifts it, and by how many px for each of its own. */
  key: Key;
  slope: number;
}

export interface Move<Key extends string> {
  /** The point or the size, as the event proposes it. */
  value: Record<Key, number>;
  edges: Edge<Key>[];
  /** The nearest allowed value with these changes. */
  constrain(changes: Partial<Record<Key, number>>): Record<Key, number>;
  rectAt(value: Record<Key, number>): PageRect;
  /** The box or its ghost, and what moves along. */
  moving?: Element[];
  /** For a move that may push other elements aside: a rect that only the page can shift. */
  landmark?: PageRect;
}

const FAR = 1e5;

export function fromDrag(event: DraggableEvents['draggablemove']): Move<'left' | 'top'> {
  const { newPoint, rectAt, moving } = event;
  const constrain = (changes: object): typeof newPoint =>
    event.constrain({ ...newPoint, ...changes });
  const edges = AXES.flatMap((axis) => {
    const [key] = SIDES[axis];
    const range = constrain({ [key]: FAR })[key] - constrain({ [key]: -FAR })[key];
    // A box that cannot leave its row would show that row's guide all the way.
    return range < 1 ? [] : SHARES.map((share) => ({ axis, share, key, slope: 1 }));
  });
  return { value: newPoint, edges, constrain, rectAt, moving };
}

export function fromResize(event: ResizableEvents['resizablemove']): Move<'width' | 'height'> {
  const { handle, newSize, constrain, rectAt } = event;
  const size = { width: 100, height: 100 };
  const landmark = rectAt(size);
  const pulled = (['width', 'height'] as const).filter((key) =>
    (key === 'width' ? /[ew]/ : /[ns]/).test(handle),
  );
  // The box may be turned or mirrored, so a trial size shows which edge on the screen is pulled.
  const edges = pulled.flatMap((key) => {
    const grown = rectAt({ ...size, [key]: size[key] + 1 });
    const sides = AXES.flatMap((axis) =>
      [0, 1].map((share) => {
        const slope = placeOf(grown, { axis, share }) - placeOf(landmark, { axis, share });
        return { axis, share, key, slope };
      }),
    );
    return sides.sort((a, b) => Math.abs(b.slope) - Math.abs(a.slope)).slice(0, 1);
  });
  return { value: newSize, edges, constrain, rectAt, landmark };
}

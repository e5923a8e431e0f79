import { add, type Box, type Point, subtract } from '../geometry/index.js';
import type { Probe } from './zone-shape.js';

/**
 * On release the original takes over from its ghost, and may be much larger. The user has aimed
 * with the ghost, so for the rest of the drag the function that this gives keeps to that box.
 */
export function keepGhostOutline(): (probe: Probe) => Probe {
  let ghost: Box | undefined;
  let toGhost: Point | undefined;
  return (probe) => {
    const { element, original = element, box, pointer } = probe;
    if (element !== original) ghost = box;
    if (element !== original || !ghost) return probe;
    toGhost ??= subtract(ghost.corner, box.corner);
    const corner = add(box.corner, toGhost);
    return { ...probe, box: { corner, size: ghost.size }, pointer: add(pointer, toGhost) };
  };
}

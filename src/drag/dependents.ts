import { findInPage } from '../dom/index.js';
import { add, apply, invert, type Matrix, multiply, type Point } from '../geometry/index.js';
import type { DragOptions } from './options.js';
import { type Placement, placementOf } from './placement.js';

export interface Dependent {
  placement: Placement;
  /** From the leader's offsets to this element's, so that both move alike on the page. */
  fromLeader: Matrix;
}

/** Elements inside the leader move with it anyway. */
export const dependentsOf = (leader: HTMLElement, { dependents }: DragOptions): Placement[] =>
  findInPage(dependents, leader)
    .filter((element) => !leader.contains(element))
    .map(placementOf);

export const holdDependents = (
  placements: Placement[],
  leader: Matrix,
  { positioning }: DragOptions,
): Dependent[] =>
  placements.map((placement) => {
    placement.hold(positioning);
    // A hidden dependent cannot be measured, and takes the leader's offsets as they are.
    return { placement, fromLeader: multiply(invert(placement.measure() ?? leader), leader) };
  });

export function moveDependents(dependents: Dependent[], step: Point): void {
  for (const { placement, fromLeader } of dependents) {
    placement.write(add(placement.offset, apply(fromLeader, step)));
  }
}

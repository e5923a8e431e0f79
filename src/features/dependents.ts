import { type Elements, findInPage, isWithin } from '../dom/index.js';
import { type Feature, type Placement, placementOf } from '../drag/index.js';
import { add, apply, invert, type Matrix, multiply } from '../geometry/index.js';

export interface DependentsOptions {
  dependents?: Elements | null | false;
}

/** Moves other elements by the same amount on the page. */
export const dependents: Feature<DependentsOptions> = ({ element, options }) => {
  /** Each with the map from the leader's offsets to its own. */
  const held = new Map<Placement, Matrix>();
  // Elements inside the leader move with it anyway.
  const find = (): Placement[] =>
    findInPage(options.dependents, element)
      .filter((other) => !isWithin(other, element))
      .map(placementOf);
  return {
    mark: () => find().map((placement) => placement.mark()),
    measure({ matrix }) {
      const found = find();
      for (const placement of held.keys()) if (!found.includes(placement)) placement.release();
      held.clear();
      for (const placement of found) {
        placement.hold(options);
        // A hidden dependent cannot be measured, and takes the leader's offsets as they are.
        held.set(placement, multiply(invert(placement.measure() ?? matrix), matrix));
      }
    },
    move(step) {
      for (const [placement, fromLeader] of held)
        placement.write(add(placement.offset, apply(fromLeader, step)));
    },
    followers: () => [...held.keys()],
  };
};

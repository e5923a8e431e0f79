import { expect } from 'chai';
import fc from 'fast-check';
import { constrain, contain, isInside, limitsAlong } from '../../../src/geometry/constraints.js';
import { apply, IDENTITY, invert } from '../../../src/geometry/matrix.js';
import { nearestSnap } from '../../../src/geometry/snap.js';
import { expectNear, pair } from '../../support/page.js';
import { SEEDED } from '../../support/seeded.js';

const between = (min, max) =>
  fc.integer({ min: min * 10, max: max * 10 }).map((tenths) => tenths / 10);
const points = (min, max) => fc.record({ x: between(min, max), y: between(min, max) });
const turned = between(0, 6.3).map((angle) => ({
  x: { x: Math.cos(angle), y: Math.sin(angle) },
  y: { x: -Math.sin(angle), y: Math.cos(angle) },
}));
const limitsWith = (toWalls) =>
  fc.record({ toWalls, min: points(-500, -60), max: points(60, 500) });
const anyLimits = limitsWith(fc.oneof(fc.constant(IDENTITY), turned));
const offsets = points(-2000, 2000);
const holds = (...parts) => fc.assert(fc.property(...parts), { ...SEEDED, numRuns: 1000 });

describe('constraints', () => {
  it('containing gives a point inside, and leaves one that is', () => {
    holds(offsets, anyLimits, (offset, limits) => {
      const inside = contain(offset, limits);
      const { x, y } = apply(limits.toWalls, inside);
      expect(x).to.be.within(limits.min.x - 1e-6, limits.max.x + 1e-6);
      expect(y).to.be.within(limits.min.y - 1e-6, limits.max.y + 1e-6);
      expectNear(pair(contain(inside, limits)), pair(inside), 1e-6);
    });
  });

  it('a grid point is inside and on the grid', () => {
    const grids = fc.record({ origin: points(-50, 50), cell: points(20, 40) });
    holds(offsets, anyLimits, grids, (offset, limits, grid) => {
      const result = constrain(offset, limits, grid, 0);
      const cells = ['x', 'y'].map((axis) => (result[axis] - grid.origin[axis]) / grid.cell[axis]);
      expectNear(cells, cells.map(Math.round), 1e-6);
      expect(isInside(result, limits)).to.equal(true);
    });
  });

  it('overshoot shows its share of the excess', () => {
    holds(offsets, limitsWith(fc.constant(IDENTITY)), between(0, 1), (offset, limits, share) => {
      const wall = Math.max(limits.min.x, Math.min(limits.max.x, offset.x));
      const { x } = constrain(offset, limits, undefined, share);
      expect(x).to.be.closeTo(wall + (offset.x - wall) * share, 1e-6);
    });
  });

  it('the limits along an axis end at the walls', () => {
    holds(points(-40, 40), anyLimits, (current, limits) => {
      const { max } = limitsAlong('x', current, limits);
      expect(isInside({ ...current, x: max.x }, limits)).to.equal(true);
      expect(isInside({ ...current, x: max.x + 60 }, limits)).to.equal(false);
    });
  });

  it('a matrix and its inverse cancel out', () => {
    holds(offsets, turned, (offset, matrix) =>
      expectNear(pair(apply(invert(matrix), apply(matrix, offset))), pair(offset), 1e-6),
    );
  });

  it('a snap picks the nearest point that the bounds allow', () => {
    expect(nearestSnap(50, 70, -100, 100)).to.equal(50);
    expect(nearestSnap(50, 500, -100, 140)).to.equal(100);
    expect(nearestSnap([0, 90, 200], 180, 0, 190)).to.equal(90);
    expect(nearestSnap(() => 30, 50, 0, 100)).to.equal(60);
    expect(nearestSnap((offset) => offset + 1, 50, 0, 100)).to.equal(51);
    expect(() => nearestSnap(() => 'far', 0, 0, 1)).to.throw(/snap function gave far/);
  });
});

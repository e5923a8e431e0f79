import { expect } from 'chai';
import { press } from '../../support/pointer.js';
import { rendered, settle, world } from '../../support/world.js';
import { setUp } from './anime-draggable-support.js';

const deltaOf = ({ deltaX, deltaY }) => [deltaX, deltaY];

function nextFrame(draggable) {
  world.clock.advance(16);
  return deltaOf(draggable);
}

describe('anime-draggable: frames', () => {
  it('the deltas hold all moves of the latest frame, on both axes, and then 0', () => {
    const { box, draggable } = setUp();
    press(box).by(30, -12, { steps: 3, pace: 0 });
    expect([nextFrame(draggable), nextFrame(draggable)].flat()).to.eql([30, -12, 0, 0]);
  });

  it('the deltas of a throw are its steps', () => {
    const { box, draggable } = setUp({ minVelocity: 1 });
    press(box).by(40, 0).pause().release();
    for (let frame = 0; frame < 10; frame++) {
      const before = draggable.x;
      expect(nextFrame(draggable)[0]).to.be.closeTo(draggable.x - before, 1e-3);
    }
    expect(draggable.x).to.be.above(100);
  });

  it("a setter's change shows at once, and for one frame", async () => {
    const { draggable } = setUp();
    expect(deltaOf(draggable.setX(30).setY(5))).to.eql([30, 5]);
    await rendered();
    expect(deltaOf(draggable)).to.eql([0, 0]);
  });

  it('computeVelocity gives the fastest of the last three steps, and skips hasty ones', () => {
    const { draggable } = setUp({ velocityMultiplier: 2 });
    const after = (time, way) => {
      world.clock.advance(time);
      return draggable.computeVelocity(way, 0);
    };
    const velocities = [after(20, -40), after(0, 900), after(20, 10), after(20, 0), after(20, 0)];
    expect(velocities).to.eql([4, 4, 4, 4, 1]);
    expect(() => draggable.computeVelocity(Number.NaN, 0)).to.throw(TypeError, 'dx');
  });

  it('handleUp from onDrag releases once, and the pointer moves nothing more', () => {
    const { box, at, log } = setUp({ maxVelocity: 0, onDrag: (self) => self.x && self.handleUp() });
    press(box).by(40, 0).release();
    settle();
    expect([at(), log.slice(-3)]).to.eql([
      [10, 0],
      ['Drag', 'Release', 'Settle'],
    ]);
  });
});

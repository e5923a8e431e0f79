import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { BOX, cornerOf, expectAt, mountBox, on, record } from '../../support/page.js';
import { drag, flick, press } from '../../support/pointer.js';
import { rendered, settle, world } from '../../support/world.js';

/** The distance that 1 px/ms covers. */
const reach = (friction = 0.94) => -1000 / 60 / Math.log(friction);

function setUp(options, markup?) {
  const elements = mountBox(markup);
  $(elements.box).draggable(options);
  return { ...elements, log: record(elements.box) };
}

describe('a thrown draggable', () => {
  for (const [settings, travel] of [
    [true, reach()],
    [{ friction: 0.8 }, reach(0.8)],
    [{ multiplier: 0.5 }, reach() / 2],
    [{ maxSpeed: 0.25 }, reach() / 4],
    [{ minSpeed: 1.5 }, 0],
    [false, 0],
  ]) {
    it(`travels ${Math.round(travel)} px with ${JSON.stringify(settings)}`, () => {
      const { box, log } = setUp({ throw: settings });
      flick(box, 100, 0);
      settle();
      expectAt(box, [250 + travel, 150]);
      expect(Number.parseFloat(box.style.left)).to.be.closeTo(150 + travel, 0.1);
      expect(log.names()).to.eql(['start', 'move', 'end', ...(travel ? ['move'] : []), 'settle']);
      expect(log.of('move').at(-1).thrown).to.equal(travel > 0);
    });
  }

  it('is not thrown after a pause, or by a cancelled draggableend', () => {
    const { box } = setUp({ throw: true });
    drag(box, 100, 0);
    on(box, 'draggableend', (event) => event.preventDefault());
    flick(box, 100, 0);
    settle();
    expectAt(box, [350, 150]);
  });

  for (const area of ['scale:.5', 'rotate:40deg']) {
    it(`flies on in the pointer's direction under ${area}`, () => {
      const { box } = setUp({ throw: true }, { area });
      const [x, y] = cornerOf(box);
      flick(box, 100, 50);
      settle();
      expectAt(box, [x + 100 + reach(), y + 50 + reach() / 2], 0.5);
    });
  }

  for (const [collision, end] of [
    ['bounce', [880 - 250 - reach(), 170 + reach() / 5]],
    ['slide', [440, 170 + reach() / 5]],
    ['stop', [440, 208]],
  ]) {
    it(`meets its containment with ${collision}`, () => {
      const { box, log } = setUp({ throw: { collision }, containment: 'parent' });
      flick(box, 100, 20);
      settle();
      expectAt(box, end);
      expect(Math.max(...log.of('move').map(({ newPoint }) => newPoint.left))).to.be.at.most(
        440.01,
      );
    });
  }

  it('obeys axis, grid and newPoint, and carries its dependents', () => {
    const { box, other } = setUp(
      { throw: true, axis: 'x', grid: [25, 25], dependents: '#other' },
      { after: `<div id="other" style="${BOX}"></div>` },
    );
    on(box, 'draggablemove', (event) => {
      event.newPoint.top = 160;
    });
    flick(box, 100, 80);
    settle();
    expectAt(box, [525, 160]);
    expectAt(other, [475, 110]);
  });

  it('is caught where it is, and the old motion settles as interrupted', () => {
    const { box, log } = setUp({ throw: { friction: 1 }, containment: 'parent' });
    flick(box, 100, 0);
    world.clock.advance(60_000);
    const [x, y] = cornerOf(box);
    const pointer = press(box).pause();
    expectAt(box, [x, y]);
    expect(log.of('settle').map(({ interrupted }) => interrupted)).to.eql([true]);
    pointer.by(0, 20).pause().release();
    expectAt(box, [x, y + 20]);
  });

  for (const [snap, end] of [
    [100, [550, 150]],
    [
      [0, 30, 300],
      [450, 180],
    ],
    [{ x: [0, 500] }, [650, 160 + reach() / 10]],
    [() => 150, [450, 150]],
    [{ x: (offset) => Math.floor(offset), y: 35 }, [519, 185]],
  ]) {
    it(`aims at the snap point nearest its natural end: [${end.map(Math.round)}]`, () => {
      const { box } = setUp({ throw: true, snap });
      flick(box, 100, 10);
      settle();
      expectAt(box, end);
    });
  }

  it('snaps without a throw, counting from its first position', () => {
    const { box } = setUp({ snap: 100, ease: (share) => share });
    drag(box, 60, 0);
    world.clock.advance(200);
    expectAt(box, [230, 150]);
    settle();
    drag(box, 60, -60);
    settle();
    expectAt(box, [350, 50]);
  });

  it('still reaches a snap point after being caught and let go', () => {
    const { box } = setUp({ snap: 100 });
    drag(box, 70, 0);
    world.clock.advance(50);
    press(box).pause().release();
    settle();
    expectAt(box, [250, 150]);
  });

  it('reads a snap function again on resize', async () => {
    const { box, area } = setUp({ containment: 'parent', snap: { x: () => area.clientWidth / 4 } });
    drag(box, 90, 0);
    settle();
    await rendered();
    area.style.width = '440px';
    await rendered();
    expectAt(box, [260, 150]);
  });

  it('stops when one of its dependents is grabbed', () => {
    const after = `<div id="other" style="${BOX}"></div>`;
    const { box, other } = setUp({ throw: true, dependents: '#other' }, { after });
    flick(box, 100, 0);
    world.clock.advance(50);
    const [left] = cornerOf(other);
    drag($(other).draggable()[0], 0, 70);
    settle();
    expectAt(other, [left, 170]);
  });

  it('does not jump when grabbed on its way back from past a wall', () => {
    const { box } = setUp({ containment: 'parent', overshoot: 0.25 });
    drag(box, -450, 0);
    world.clock.advance(30);
    const [left] = cornerOf(box);
    press(box).by(8, 0);
    expectAt(box, [left + 2, 150]);
  });

  it('a spring ease swings past', () => {
    const { box, log } = setUp({ snap: 100, ease: { stiffness: 200, damping: 5 } });
    drag(box, 60, 0);
    settle();
    expect(Math.max(...log.of('move').map(({ newPoint }) => newPoint.left))).to.be.above(265);
    expectAt(box, [250, 150]);
  });

  it('revert glides home, always or as its function says', () => {
    const { box } = setUp({ revert: true, throw: true });
    flick(box, 100, 0);
    expectAt(box, [250, 150]);
    settle();
    expectAt(box, [150, 150]);
    $(box).draggable({ revert: () => cornerOf(box)[0] > 300 });
    for (const distance of [100, 100]) {
      drag(box, distance, 0);
      settle();
      expectAt(box, [250, 150]);
    }
  });

  it('grabbed on its way home, it still returns to its home', () => {
    const { box } = setUp({ revert: true });
    drag(box, 100, 0);
    world.clock.advance(50);
    drag(box, 0, 50);
    settle();
    expectAt(box, [150, 150]);
  });
});

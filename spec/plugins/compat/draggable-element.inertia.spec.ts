import { expect } from 'chai';
import { cornerOf, expectAt, expectNear } from '../../support/page.js';
import { drag, flick, press } from '../../support/pointer.js';
import { settle, world } from '../../support/world.js';
import { pair, setUp } from './draggable-element.support.js';

// `flick(box, 100, 0)` lets go at (250, 150), at 25 px a frame.
const thrown = (options?, layout?) => setUp({ inertia: true, ...options }, layout);

describe('DraggableElement: inertia', () => {
  it('is off by default, and so are frame and done', () => {
    const { box, names } = setUp();
    flick(box, 100, 0);
    settle();
    expectAt(box, [250, 150]);
    expect(names()).to.eql(['init', 'start', 'move', 'end']);
  });

  for (const inertiaResistance of [0.5, 1, 2, 2.4]) {
    for (const tick of [1000 / 144, 1000 / 60, 300]) {
      it(`keeps to v(0.4r)^(t/25) with r = ${inertiaResistance}, ticks of ${Math.round(tick)} ms`, () => {
        const places = [];
        const frame = () => places.push(cornerOf(box));
        const { box, events } = thrown({ inertiaResistance, frame }, { box: 'position:fixed' });
        flick(box, 100, 0);
        world.clock.advance(5000, tick);
        const kept = 0.4 * inertiaResistance;
        expect(events('frame')).to.have.length(Math.ceil(Math.log(0.1 / 25) / Math.log(kept)));
        let x = 150;
        events('frame').forEach(({ direction, distance, timestamp }, index) => {
          const speed = 25 * kept ** (index + 1);
          x += speed;
          expectNear(pair(direction), [speed, 0], 1e-6);
          expectNear(pair(distance), [speed, 0], 0.04);
          expectNear(places[index], [x, 50], 0.04);
          expect(timestamp - events('end')[0].timestamp).to.equal(25 * (index + 1));
        });
        expectAt(box, [x, 50]);
        expect(events('done')).to.have.length(1);
        expect(events('done')[0]).to.include({ brokeThreshold: true, interrupted: false });
        expect(world.clock.running).to.equal(false);
      });
    }
  }

  it('moves between its frames too', () => {
    const { box, events } = thrown({ inertiaResistance: 2.5 });
    flick(box, 100, 0);
    world.clock.advance(10);
    expectAt(box, [260, 150]);
    expect(events('frame')).to.eql([]);
  });

  it('stops at once with a resistance of 0', () => {
    const { box, events, names } = thrown({ inertiaResistance: 0 });
    flick(box, 100, 0);
    expect(names()).to.eql(['init', 'start', 'move', 'end', 'done']);
    expect(events('done')[0].brokeThreshold).to.equal(true);
    expectAt(box, [250, 150]);
  });

  it('goes on with 2.5 until the element is grabbed', () => {
    const { box, events, names } = thrown({ inertiaResistance: 2.5, bounds: 'parent' });
    flick(box, 100, 0);
    world.clock.advance(6800);
    expectAt(box, [250, 150]);
    expect(events('done')).to.eql([]);
    const pointer = press(box);
    expect(events('done')[0]).to.include({ interrupted: true, brokeThreshold: true });
    expectNear(pair(events('done')[0].direction), [25, 0]);
    expect(names().slice(-3)).to.eql(['frame', 'done', 'start']);
    pointer.pause().by(0, 20).pause().release();
    expectAt(box, [250, 170]);
  });

  it('follows the pointer’s direction and speed under a turned, scaled ancestor', () => {
    const { box, events } = thrown({}, { area: 'rotate:30deg;scale:0.5' });
    const [x, y] = cornerOf(box);
    flick(box, 100, 0);
    settle();
    expectNear(pair(events('frame')[0].direction), [10, 0]);
    expectAt(box, [x + 116.6, y], 0.2);
  });

  for (const [inertiaResistance, x] of [
    [1, 291.6],
    [0, 275],
  ]) {
    it(`takes up a resistance of ${inertiaResistance} that is set in flight`, () => {
      const { box, config, events } = thrown({
        inertiaResistance: 2.5,
        frame: () => Object.assign(config, { inertiaResistance }),
      });
      flick(box, 100, 0);
      settle();
      expectAt(box, [x, 150]);
      expect(events('done').map(({ interrupted }) => interrupted)).to.eql([false]);
    });
  }

  it('bounces off bounds that were resized in flight', () => {
    const { area, box, events } = thrown({ inertiaResistance: 2.5, bounds: 'parent' });
    flick(box, 100, 0);
    area.style.width = '260px';
    dispatchEvent(new Event('resize'));
    world.clock.advance(100, 25);
    expect(events('frame').map(({ distance }) => distance.x)).to.eql([25, 25, -25, -25]);
  });

  it('is prevented by the third argument of end', () => {
    const { box, events } = thrown({ end: (_event, _original, prevent) => prevent() });
    flick(box, 100, 0);
    expect(events('end')[0].hasInertia).to.equal(true);
    expect(events('done')[0].brokeThreshold).to.equal(false);
    settle();
    expectAt(box, [250, 150]);
  });

  it('is ended by the second argument of frame, where that frame is', () => {
    const { box, events } = thrown({
      frame({ direction }, stop) {
        if (direction.x < 5) stop();
        expect(events('done')).to.eql([]);
      },
    });
    flick(box, 100, 0);
    world.clock.advance(1000, 500);
    expectAt(box, [264, 150]);
    expect(events('frame')).to.have.length(2);
    expect(events('done').map(({ interrupted }) => interrupted)).to.eql([false]);
  });

  it('is ended by that function later too, but the next throw is not', () => {
    const { box, calls, events } = thrown({ inertiaResistance: 2.5 });
    flick(box, 100, 0);
    world.clock.advance(30);
    const stop = calls.at(-1).given[1];
    stop();
    expect(events('done')).to.have.length(1);
    flick(box, 100, 0);
    stop();
    world.clock.advance(30);
    expectAt(box, [410, 150]);
  });
});

describe('DraggableElement: inertiaThreshold', () => {
  for (const [title, inertiaThreshold, gesture, breaks] of [
    ['5 px a move is too little', undefined, (at) => at.by(20, 20), false],
    ['6 px on one axis is enough', undefined, (at) => at.by(0, -24), true],
    ['one fast move among slow ones is enough', undefined, (at) => at.by(40, 0).by(4, 0), true],
    ['a fast move over 120 ms ago is not', 5, (at) => at.by(40, 0).by(13, 0, { steps: 13 }), false],
    ['a pause throws nothing', 0, (at) => at.by(200, 0).pause(), false],
    ['at 0, a lone pixel is enough', 0, (at) => at.pause().by(1, 0, { steps: 1 }), true],
    ['at 250, a flick is too little', 250, (at) => at.by(400, 0), false],
  ]) {
    it(title, () => {
      const { box, events } = thrown({ inertiaThreshold });
      gesture(press(box)).release();
      expect(events('end')[0].hasInertia).to.equal(breaks);
      expect(events('done')).to.have.length(breaks ? 0 : 1);
      settle();
      expect(events('frame').length > 0).to.equal(breaks);
      expect(events('done').map(({ brokeThreshold }) => brokeThreshold)).to.eql([breaks]);
    });
  }

  it('counts the element’s movement, not that of a pointer past the bounds', () => {
    const { box, events } = thrown({ bounds: 'parent' });
    drag(box, -200, 0);
    flick(box, -100, 0);
    expect(events('end')[1].hasInertia).to.equal(false);
    flick(box, -100, 100);
    settle();
    expectAt(box, [100, 266.6]);
  });
});

describe('DraggableElement: inertiaCollision', () => {
  // Free, this throw goes from (250, 200) to (349.6, 249.8). The wall is at x = 280.
  for (const [inertiaCollision, corner, signs] of [
    [undefined, [210.4, 249.8], [-1, 1]],
    ['slide', [280, 249.8], [0, 1]],
    ['stop', [280, 215], [0, 0]],
  ]) {
    it(inertiaCollision ?? 'bounce', () => {
      const bounds = [0, 0, 340, 600];
      const { box, events } = thrown({ inertiaCollision, inertiaResistance: 2, bounds });
      flick(box, 100, 50);
      world.clock.advance(50, 25);
      expect(pair(events('frame')[1].direction).map((part) => Math.sign(part) || 0)).to.eql(signs);
      expect(events('done')).to.have.length(inertiaCollision === 'stop' ? 1 : 0);
      settle();
      expectAt(box, corner, 0.3);
      expect(events('done')[0].interrupted).to.equal(false);
    });
  }

  for (const [where, options, corner] of [
    ['in a corner', {}, [440, 340]],
    ['head on, with one axis off', { doY: false }, [440, 150]],
  ]) {
    it(`slide ends ${where}, even without friction`, () => {
      const frictionless = { inertiaCollision: 'slide', inertiaResistance: 2.5, bounds: 'parent' };
      const { box, events } = thrown({ ...frictionless, ...options });
      flick(box, 100, 50);
      settle();
      expectAt(box, corner);
      expect(events('done')).to.have.length(1);
    });
  }
});

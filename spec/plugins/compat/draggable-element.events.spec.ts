import { expect } from 'chai';
import { now } from '../../../src/throw/timer.js';
import { cornerOf, expectAt, expectNear } from '../../support/page.js';
import { drag, flick, key, press } from '../../support/pointer.js';
import { settle, takeErrors, world } from '../../support/world.js';
import { CALLBACKS, pair, setUp } from './draggable-element.support.js';

describe('DraggableElement: callbacks', () => {
  it('come in order, on the element, each with its own fields and arguments', () => {
    const { box, calls, config, names } = setUp({ inertia: true, bounds: 'parent', doY: false });
    flick(box, 100, 0);
    settle();
    expect(names()).to.eql(CALLBACKS);
    const released = ['distance', 'endDistance', 'endTime'];
    const totals = ['doneDistance', 'doneTime', 'brokeThreshold', 'interrupted'];
    const expected = {
      init: [[], []],
      start: [[], ['pointerdown', 'function']],
      move: [['distance'], ['pointermove']],
      end: [
        [...released, 'hasInertia'],
        ['pointerup', 'function'],
      ],
      frame: [[...released, 'direction'], ['function']],
      done: [[...released, 'direction', ...totals], []],
    };
    for (const { name, self, given } of calls) {
      const [event, ...rest] = given;
      const [fields, kinds] = expected[name];
      const common = ['type', 'target', 'bounds', 'callbacks', 'axes', 'coordinates', 'timestamp'];
      expect(self).to.equal(box);
      expect(event).to.have.all.keys(...common, ...fields);
      expect(event).to.include({ type: `drag${name}`, target: box });
      expect(event).to.deep.include({ bounds: [100, 100, 500, 400], axes: { x: true, y: false } });
      expect(event.callbacks).to.eql(Object.fromEntries(CALLBACKS.map((at) => [at, config[at]])));
      expect(event.coordinates).to.have.all.keys(CALLBACKS.slice(0, CALLBACKS.indexOf(name) + 1));
      expect(rest.map((each) => each.type ?? typeof each)).to.eql(kinds);
    }
  });

  it('tell positions, distances and times', () => {
    const made = now();
    const { box, events } = setUp({ inertia: true });
    drag(box, 10, 10);
    const began = now();
    flick(box, 100, 50);
    settle();
    const done = events('done')[1];
    const { init, start, move, end, frame } = done.coordinates;
    expect(init).to.eql({ x: 150, y: 150, timestamp: made });
    expect(start).to.eql({ x: 160, y: 160, timestamp: began });
    expect(move).to.have.length(10);
    expect(move[0]).to.eql({ x: 170, y: 165, timestamp: began + 10, distance: { x: 10, y: 5 } });
    expect(move.last).to.equal(move[9]);
    expect(events('move').at(-1).distance).to.equal(move.last.distance);
    expect(end).to.eql({ x: 260, y: 210, timestamp: began + 100, distance: { x: 0, y: 0 } });
    expect(events('end')[1].distance).to.equal(end.distance);
    expect(frame.last).to.equal(frame.at(-1));
    expectNear(pair(frame[0].distance), [10, 5]);
    expect(events('frame')[0].distance).to.equal(frame[0].distance);
    for (const event of [events('end')[1], events('frame')[0], done])
      expect(event).to.deep.include({ endDistance: { x: 100, y: 50 }, endTime: 100 });
    expectNear(pair(done.coordinates.done), cornerOf(box), 0);
    expectNear(pair(done.distance), [0, 0]);
    expectNear(pair(done.doneDistance), [116.6, 58.3]);
    expect(done.doneTime).to.equal(done.timestamp - began);
    expect(done.doneTime).to.be.within(275, 292);
  });

  it('start at the press and end at the release, with no move between', () => {
    const { box, names, events } = setUp();
    const pointer = press(box);
    expect(names()).to.eql(['init', 'start']);
    pointer.release();
    expect(names()).to.eql(['init', 'start', 'end']);
    const [{ coordinates, hasInertia }] = events('end');
    expect(hasInertia).to.equal(false);
    expect(coordinates.move).to.have.length(0);
    expect(coordinates.move.last).to.deep.include({ x: 150, y: 150, distance: { x: 0, y: 0 } });
  });

  it('move comes from one pixel on, with left and top written, and not at a bound', () => {
    const seen = [];
    const { box } = setUp({ bounds: [0, 0, 213, 900], move: () => seen.push(box.style.left) });
    press(box).by(8, 0, { steps: 8 }).release();
    expect(seen).to.eql(['51px', '52px', '53px']);
  });

  it('the cancel function of start refuses that drag alone', () => {
    let refuses = true;
    const { box, names } = setUp({
      inertia: true,
      css: { opacity: 0.5 },
      start: (_event, _original, cancel) => refuses && cancel(),
    });
    const pointer = press(box).by(40, 20);
    expect([box.style.opacity, document.documentElement.style.cursor]).to.eql(['', '']);
    pointer.release();
    expectAt(box, [150, 150]);
    expect(names()).to.eql(['init', 'start']);
    refuses = false;
    drag(box, 40, 20);
    expectAt(box, [190, 170]);
  });

  it('the cancel function ends its drag when called later, and no other', () => {
    const { box, calls, names } = setUp({ inertia: true });
    const pointer = press(box).by(40, 20);
    const cancel = calls[1].given[2];
    cancel();
    pointer.by(40, 20).release();
    expectAt(box, [190, 170]);
    expect(names()).to.eql(['init', 'start', 'move']);
    const next = press(box);
    cancel();
    next.by(10, 10).pause().release();
    expectAt(box, [200, 180]);
  });

  it('Escape puts the element back, and throws nothing', () => {
    const { box, events, names } = setUp({ inertia: true });
    const pointer = press(box).by(100, 0);
    key(box, 'Escape');
    pointer.release();
    expectAt(box, [150, 150]);
    expect(names()).to.eql(['init', 'start', 'move', 'end', 'done']);
    expect(events('end')[0]).to.deep.include({ hasInertia: false, endDistance: { x: 0, y: 0 } });
  });

  it('one that throws is reported, and the drag goes on', () => {
    const fail = ({ type }) => {
      throw new Error(type);
    };
    const { box } = setUp({ inertia: true, start: fail, end: fail, done: fail });
    flick(box, 100, 0);
    settle();
    expectAt(box, [266.6, 150]);
    expect(takeErrors()).to.eql(['dragstart', 'dragend', 'dragdone']);
    expect(world.clock.running).to.equal(false);
  });
});

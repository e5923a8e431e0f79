import { expect } from 'chai';
import { OdoDraggable, OdoHelpers } from '../../../plugins/compat/odo-draggable/index.js';
import { expectAt, expectNear, mount } from '../../support/page.js';
import { drag, flick, key, press } from '../../support/pointer.js';
import { settle, world } from '../../support/world.js';
import { odo, xy } from './odo-draggable-support.js';

const { Rect } = OdoHelpers;

describe('OdoDraggable: dragging', () => {
  it('starts at the press, and has its class until the release', () => {
    const { box, names } = odo();
    const pointer = press(box);
    expect([names(), box.className]).to.eql([['start'], 'grabbable grabbing']);
    pointer.release();
    expect([names(), box.className]).to.eql([['start', 'end'], 'grabbable']);
  });

  it('gives the whole payload', () => {
    const { box, events } = odo({}, { inside: '<b id="label">a</b>' });
    press(box.firstChild).by(-40, 8).release();
    const { target, currentTarget, currentVelocity, ...rest } = events.at(-1);
    expect([target.id, currentTarget.id]).to.eql(['label', 'box']);
    expectNear(xy(currentVelocity), [-1, 0.2], 1e-9);
    expect(JSON.parse(JSON.stringify(rest))).to.eql({
      type: 'ododraggable:end',
      ...{ start: { x: 0, y: 0 }, end: { x: -40, y: 8 }, delta: { x: -40, y: 8 } },
      ...{ deltaTime: 40, distance: Math.sqrt(1664), velocity: { x: -1, y: 0.2 } },
      ...{ direction: 'left', axisDirection: 'left', isDirectionOnAxis: true, didMoveOnAxis: true },
      position: { pixel: { x: -40, y: 8 }, percent: { x: -10, y: (8 / 300) * 100 } },
      defaultPrevented: false,
    });
    expectAt(box, [110, 150]);
  });

  for (const [axis, way, expected] of [
    ['x', [5, 30], ['down', 'right', false, true]],
    ['x', [0, -30], ['up', 'no_movement', false, false]],
    ['y', [-30, -5], ['left', 'up', false, true]],
    ['y', [5, 30], ['down', 'down', true, true]],
    ['xy', [20, 20], ['right', 'right', true, true]],
    ['xy', [0, 0], ['no_movement', 'no_movement', false, false]],
  ]) {
    it(`tells the direction of ${way} on axis ${axis}`, () => {
      const { box, events } = odo({ axis });
      drag(box, ...way);
      const { direction, axisDirection, isDirectionOnAxis, didMoveOnAxis } = events.at(-1);
      expect([direction, axisDirection, isDirectionOnAxis, didMoveOnAxis]).to.eql(expected);
    });
  }

  it('applies a change of friction from there on', () => {
    const { draggable, box } = odo();
    const pointer = press(box).by(100, 0);
    draggable.friction = 0.4;
    pointer.by(100, 0).release();
    expectAt(box, [290, 150]);
  });

  it('keeps to the limits, until they are NaN', () => {
    const { draggable, box } = odo({ axis: 'xy' });
    draggable.setLimits(new Rect(-10, -20, 50, 50));
    drag(box, 100, -100);
    expectAt(box, [190, 130]);
    draggable.setLimits(new Rect(NaN, NaN, NaN, NaN));
    drag(box, 100, -100);
    expectAt(box, [290, 30]);
  });

  it('goes on from a transform that the page wrote', () => {
    const { box, events } = odo();
    box.style.transform = 'translateX(50%)';
    drag(box, 20, 0);
    expectAt(box, [200, 150]);
    expect(xy(events[0].start)).to.eql([30, 0]);
  });

  it('follows the pointer while the page scrolls', () => {
    const { box } = odo({ axis: 'xy' }, { area: 'height:3000px' });
    const pointer = press(box).by(20, 20);
    scrollTo(0, 100);
    pointer.pause().by(10, 10).release();
    expectAt(box, [180, 280]);
  });

  it('moves a shape in a viewBox', () => {
    const { shape } = mount(
      '<svg width="400" height="400" viewBox="0 0 200 200"><rect id="shape" width="20" height="20"/></svg>',
    );
    new OdoDraggable(shape, { axis: 'xy' });
    drag(shape, 50, 30);
    expectAt(shape, [50, 30]);
  });

  it('stops following when disabled in mid-drag, and still ends', () => {
    const { draggable, box, names } = odo({ isThrowable: true });
    const pointer = press(box).by(20, 0);
    draggable.isEnabled = false;
    pointer.by(50, 0).release();
    settle();
    expectAt(box, [170, 150]);
    expect(names()).to.eql(['start', 'move', 'end']);
  });

  it('stays where a cancelled pointer left it, and goes back on Escape', () => {
    const { box, events } = odo({ isThrowable: true });
    press(box).by(40, 0).cancel();
    settle();
    expectAt(box, [190, 150]);
    const pointer = press(box).by(40, 0);
    key(document.body, 'Escape');
    pointer.release();
    expectAt(box, [190, 150]);
    expect(events.at(-1)).to.include({ type: 'ododraggable:end', target: box, distance: 0 });
  });
});

describe('OdoDraggable: throwing', () => {
  it('happens only when asked for, and not after a pause', () => {
    const { draggable, box, names } = odo();
    flick(box, 50, 0);
    draggable.options.isThrowable = true;
    drag(box, 50, 0);
    settle();
    expectAt(box, [250, 150]);
    expect(names()).to.eql(['start', 'move', 'end']);
  });

  // At 0.5 px/ms, the first step is amplifier / 2, and each is the last times throwFriction.
  for (const [options, end] of [
    [{}, 249],
    [{ amplifier: '12' }, 149],
    [{ throwFriction: 0.5, velocityStop: 1 }, 71],
    [{ throwFriction: 0 }, 50],
    [{ velocityStop: 0 }, 250],
    [{ velocityStop: 20 }, 50],
  ]) {
    it(`with ${JSON.stringify(options)} settles at ${end}`, () => {
      const { draggable, box, events } = odo({ isThrowable: true });
      draggable.options = { ...draggable.options, ...options };
      flick(box, 50, 0);
      const seen = events.findIndex(({ type }) => type === 'ododraggable:end');
      world.clock.advance(5000, 7);
      expect(events.slice(seen + 1).map(({ type }) => type)).to.eql(['ododraggable:throwsettle']);
      expect([events.at(-1).end.x, events.at(-1).delta.x]).to.eql([end, -end]);
      expectAt(box, [150 + end, 150]);
      expect(world.clock.running).to.equal(false);
    });
  }

  it('slides along a limit', () => {
    const { draggable, box } = odo({ axis: 'xy', isThrowable: true });
    draggable.setLimits(new Rect(0, 0, 500, 60));
    flick(box, 50, 40);
    settle();
    expectAt(box, [399, 210]);
  });

  it('clamps the velocity to 12 px/ms', () => {
    const { box, events } = odo();
    press(box).by(200, 0, { pace: 1 }).release();
    expect(events.at(-1).currentVelocity.x).to.equal(12);
  });

  it('is ended by a press or by setPosition, without a settle event', () => {
    const { draggable, box, names } = odo({ isThrowable: true });
    flick(box, 50, 0);
    world.clock.advance(100);
    const { x } = draggable.getPosition();
    expect(x).to.be.closeTo(50 + 200 * (1 - 0.94 ** 6), 0.01);
    drag(box, 10, 0);
    expectAt(box, [160 + x, 150]);
    flick(box, 50, 0);
    draggable.setPosition(0, 0);
    settle();
    expectAt(box, [150, 150]);
    expect(names()).to.eql(['start', 'move', 'end']);
  });
});

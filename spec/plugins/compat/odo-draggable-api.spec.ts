import { expect } from 'chai';
import Default, { OdoDraggable, OdoHelpers } from '../../../plugins/compat/odo-draggable/index.js';
import { expectAt, loadScript, mountBox, openFrame } from '../../support/page.js';
import { drag, flick, press } from '../../support/pointer.js';
import { takeErrors, world } from '../../support/world.js';
import { odo, xy } from './odo-draggable-support.js';

const { Rect, Coordinate } = OdoHelpers;
const BUILT = 'dist/compat/odo-draggable.min.js';

describe('OdoDraggable: globals', () => {
  it('supplies the helpers and the constants, and nothing else', async () => {
    expect(Default).to.equal(OdoDraggable);
    const bare = Object.keys(await openFrame(''));
    const view = await openFrame('', [BUILT]);
    const added = Object.keys(view).filter((key) => !bare.includes(key));
    expect(added).to.have.members(['OdoDraggable', 'OdoHelpers', 'OdoPointer']);
    expect(view.OdoHelpers.math.Rect).to.equal(view.OdoHelpers.Rect);
    expect(view.OdoPointer.Axis).to.eql({ X: 'x', Y: 'y', BOTH: 'xy' });
    expect(view.OdoPointer.Direction).to.include({ LEFT: 'left', NONE: 'no_movement' });
  });

  it("leaves the page's own in place", async () => {
    const own = { OdoHelpers: { Rect: 'own' }, OdoPointer: Object.freeze({ Axis: 'own' }) };
    const view = Object.assign(await openFrame(''), own);
    await loadScript(view, BUILT);
    expect([view.OdoHelpers.Rect, view.OdoPointer.Axis]).to.eql(['own', 'own']);
    expect(view.OdoHelpers.Coordinate).to.be.a('function');
  });

  it('Rect', () => {
    const rect = new Rect(1, 2, 10, 20);
    expect([rect.right, rect.bottom]).to.eql([11, 22]);
    expect([11, 12].map((left) => Rect.intersects(rect, new Rect(left, 2, 1, 1)))).to.eql([
      true,
      false,
    ]);
  });

  it('Coordinate', () => {
    const [a, b] = [new Coordinate(6, 12), new Coordinate(3, 8)];
    const results = ['sum', 'difference', 'product', 'quotient'].map((name) =>
      Coordinate[name](a, b),
    );
    expect(results.flatMap(xy)).to.eql([9, 20, 3, 4, 18, 96, 2, 1.5]);
    expect(xy(Coordinate.scale(a, 2))).to.eql([12, 24]);
    expect(xy(a.clone().translate(1, 2).translate(b).scale(2, 1))).to.eql([20, 22]);
    expect(Coordinate.distance(a, b)).to.equal(5);
    expect([a.clone(), b, null].map((other) => Coordinate.equals(a, other))).to.eql([
      true,
      false,
      false,
    ]);
  });
});

describe('OdoDraggable: members', () => {
  it('takes its options from Defaults', () => {
    const defaults = {
      axis: 'x',
      amplifier: 24,
      velocityStop: 0.08,
      throwFriction: 0.94,
      isThrowable: false,
    };
    expect(OdoDraggable.Defaults).to.eql(defaults);
    OdoDraggable.Defaults.axis = 'y';
    world.cleanUps.push(() => Object.assign(OdoDraggable.Defaults, defaults));
    const { draggable, box } = odo({ amplifier: 3 });
    expect(draggable.options).to.eql({ ...defaults, axis: 'y', amplifier: 3 });
    expect(draggable.element).to.equal(box);
    expect([box.className, box.style.touchAction]).to.eql(['grabbable', 'pan-x']);
  });

  for (const [axis, pixels, percent] of [
    ['x', [60, 0], [15, 0]],
    ['y', [0, 150], [0, 50]],
    ['xy', [60, 150], [15, 50]],
  ]) {
    it(`setPosition takes percent of the parent on axis ${axis}`, () => {
      const { draggable, box, events } = odo({ axis });
      expect(xy(draggable.setPosition(15.1, 50))).to.eql(pixels);
      expect([xy(draggable.getPosition()), xy(draggable.getPosition(true))]).to.eql([
        pixels,
        percent,
      ]);
      expectAt(box, [150 + pixels[0], 150 + pixels[1]]);
      expect(events).to.eql([]);
    });
  }

  it('setPosition obeys friction and limits, and writes percent of the element', () => {
    const { draggable, box } = odo();
    draggable.friction = 0.5;
    expect(draggable.setPosition(15).x).to.equal(30);
    expect(box.style.transform).to.match(/^translate\(50%(, 0%)?\)$/);
    draggable.setLimits(new Rect(-10, 0, 30, 0));
    expect([-99, 99].map((x) => draggable.setPosition(x, 0).x)).to.eql([-10, 20]);
    draggable.setLimits(new Rect(40, 0, -40, 0));
    expect(draggable.setPosition(99, 0).x).to.equal(0);
  });

  it('names what is wrong', () => {
    const { draggable, box } = odo();
    expect(() => new OdoDraggable(null)).to.throw(TypeError, 'element cannot be null');
    expect(() => new OdoDraggable(box, { isThrowable: true, throwFriction: 1 })).to.throw(
      'throwFriction cannot be 1',
    );
    expect(() => draggable.setLimits(null)).to.throw(TypeError, 'it takes a Rect');
    expect(() => draggable.setPosition('half')).to.throw(TypeError, 'two numbers');
    expect(() => Object.assign(draggable, { friction: 'some' })).to.throw(
      'friction cannot be "some"',
    );
    box.style.height = '0';
    expect(() => draggable.setPosition(1, 1)).to.throw('height is zero');
    box.style.display = 'none';
    expect(() => draggable.update()).to.throw('width is zero');
  });

  it('warns of an unknown axis, and moves along both', () => {
    const { box } = odo({ axis: 'both' });
    drag(box, 20, 30);
    expectAt(box, [170, 180]);
    expect(world.warnings.join()).to.contain('axis "both"');
  });

  it('isEnabled', () => {
    const { draggable, box, events } = odo();
    draggable.isEnabled = false;
    drag(box, 20, 0);
    expect([draggable.isEnabled, box.className, events]).to.eql([false, '', []]);
    draggable.isEnabled = true;
    drag(box, 20, 0);
    expectAt(box, [170, 150]);
    expect(box.className).to.equal('grabbable');
  });

  it('on, once, off and emit', () => {
    const { draggable } = odo();
    const heard = [];
    function note(...values) {
      heard.push([String(this), ...values]);
    }
    expect(
      draggable.on('a', note, 'on').once('a', note, 'once').emit('a', 1, 2).emit('a'),
    ).to.equal(draggable);
    draggable.once('a', note).off('a', note).emit('a');
    draggable.on('b', note).off('b').emit('b');
    expect(heard).to.eql([['on', 1, 2], ['once', 1, 2], ['on']]);
  });

  it('dispose leaves only the position, and may be repeated', () => {
    const { draggable, box, names } = odo({ isThrowable: true });
    flick(box, 60, 0);
    draggable.dispose();
    draggable.dispose();
    expect(world.clock.running).to.equal(false);
    drag(box, 20, 0);
    expectAt(box, [210, 150]);
    expect([draggable.element, box.className, box.style.touchAction]).to.eql([null, '', '']);
    expect(names()).to.eql(['start', 'move', 'end']);
    expect(() => draggable.setPosition(0, 0)).to.throw('disposed');
  });

  for (const name of ['START', 'MOVE', 'END']) {
    it(`a ${name} listener may dispose, and throw`, () => {
      const { draggable, box, events } = odo({ isThrowable: true });
      draggable.on(OdoDraggable.EventType[name], () => {
        draggable.dispose();
        throw new Error(name);
      });
      flick(box, 60, 0);
      expect(takeErrors()).to.eql([name]);
      expect(events.at(-1).type).to.equal(OdoDraggable.EventType[name]);
      expect([box.className, world.clock.running]).to.eql(['', false]);
    });
  }

  it('pointer has the state of the gesture, and events that can refuse it', () => {
    const { draggable, box } = odo();
    const { pointer } = draggable;
    const held = press(box).by(40, 8);
    expect([pointer.pageStart, pointer.page, pointer.delta].flatMap(xy)).to.eql([
      180, 180, 220, 188, 40, 8,
    ]);
    expect([pointer.hasDragged, pointer.hasVelocity(pointer.velocity)]).to.eql([true, true]);
    expect([pointer.isXAxis(), pointer.isYAxis(), pointer.isBothAxis()]).to.eql([
      true,
      false,
      false,
    ]);
    pointer._isDeactivated = true;
    held.by(40, 0).release();
    pointer.on('odopointer:start', (event) => event.preventDefault());
    drag(box, 20, 0);
    expectAt(box, [190, 150]);
    expect(box.className).to.equal('grabbable');
  });

  it('a second instance on an element takes over, until it is disposed', () => {
    const { box } = odo();
    const second = new OdoDraggable(box, { axis: 'y' });
    drag(box, 20, 30);
    expectAt(box, [150, 180]);
    second.dispose();
    drag(box, 20, 30);
    expectAt(box, [170, 150]);
  });

  it('the steps of a drag may be called without a gesture', () => {
    const { draggable, area, box, events, names } = odo({ axis: 'xy', isThrowable: true });
    expect([draggable._parentEl, draggable._requestId]).to.have.ordered.members([area, 0]);
    draggable.pointer.delta = new Coordinate(6, 9);
    draggable._handleDragMove({ target: area });
    expect(events[0]).to.include({ target: area, currentTarget: box });
    const { delta } = draggable.pointer;
    draggable._handleDragEnd({ target: area, delta, currentVelocity: new Coordinate(0.5, 0) });
    expectAt(box, [156, 159]);
    expect(draggable._requestId).to.be.above(0);
    world.clock.advance(1500);
    expect([names(), xy(draggable._currentPosition)]).to.eql([
      ['move', 'end', 'throwsettle'],
      [205, 9],
    ]);
  });

  it('a subclass may replace a step', () => {
    class OnGrid extends OdoDraggable {
      _getNewLimitedPosition(delta) {
        return new Coordinate(Math.round(super._getNewLimitedPosition(delta).x / 50) * 50, 0);
      }
    }
    const { box } = mountBox();
    new OnGrid(box);
    drag(box, 40, 0);
    expectAt(box, [200, 150]);
  });
});

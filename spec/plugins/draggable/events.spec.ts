import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { cornerOf, expectAt, expectNear, mountBox, on, record } from '../../support/page.js';
import { drag, flick, press } from '../../support/pointer.js';
import { settle, world } from '../../support/world.js';

function setUp(options?, markup?) {
  const { box, area } = mountBox(markup);
  const log = record(area);
  return { box, log, $box: $(box).draggable(options) };
}

describe('draggable events', () => {
  it('come in order, with their fields in page pixels', () => {
    const { box, log } = setUp({}, { area: 'height:3000px' });
    scrollTo(0, 100);
    flick(box, 100, 50);
    expect(log.names()).to.eql(['start', 'move', 'end', 'settle']);
    expect(log.of('start')[0]).to.deep.include({
      dragPoint: { left: 180, top: 180 },
      newPoint: { left: 190, top: 185 },
      cancelable: true,
    });
    expect(log.of('move').at(-1)).to.deep.include({
      elemRect: { left: 150, top: 150, right: 210, bottom: 210, width: 60, height: 60 },
      newPoint: { left: 250, top: 200 },
      thrown: false,
    });
    const [{ velocity, cancelled }] = log.of('end');
    expectNear([velocity.x, velocity.y], [1, 0.5], 1e-6);
    expect(cancelled).to.equal(false);
    expect(log.of('settle')[0]).to.include({ interrupted: false, cancelable: false });
  });

  it('do not come for a click', () => {
    const { box, log } = setUp();
    press(box).by(2, 0).release();
    expect(log.names()).to.eql([]);
  });

  it('a cancelled start is asked once, and gets no end', () => {
    const { box, log } = setUp({ dragClass: 'held' });
    on(box, 'draggablestart', (event) => event.preventDefault());
    drag(box, 40, 40);
    expect([log.names(), box.className]).to.eql([['start'], '']);
    expectAt(box, [150, 150]);
  });

  it('a cancelled move is skipped, and the next one catches up', () => {
    const { box } = setUp();
    on(box, 'draggablemove', (event) => event.newPoint.left === 190 && event.preventDefault());
    const pointer = press(box).by(40, 0);
    expectAt(box, [180, 150]);
    pointer.by(10, 0, { steps: 1 });
    expectAt(box, [200, 150]);
  });

  it('left and top are written before draggableend', () => {
    const { box } = setUp({ throw: true });
    const lefts = [];
    on(box, 'draggableend', () => lefts.push(box.style.left));
    flick(box, 100, 0);
    expect(lefts).to.eql(['150px']);
  });

  it('revert() goes back to before that press, also later, and stops a throw', () => {
    const { box, log } = setUp({ throw: true });
    drag(box, 10, 0);
    flick(box, 100, 0);
    world.clock.advance(100);
    log.of('end')[1].revert();
    settle();
    expectAt(box, [160, 150]);
    expect(log.of('settle').map(({ interrupted }) => interrupted)).to.eql([false, true]);
    log.of('end')[0].revert();
    expect(box.style.left).to.equal('50px');
  });

  it('revert({animate}) in the handler glides, and settles at home', () => {
    const { box, log } = setUp({ throw: true, grid: [40, 40] }, { box: 'left:12.5%' });
    on(box, 'draggableend', (event) => event.revert({ animate: true }));
    flick(box, 100, 0);
    world.clock.advance(100);
    expect(cornerOf(box)[0]).to.be.within(160, 250);
    expect(log.of('settle')).to.eql([]);
    settle();
    expect([box.style.left, box.style.translate]).to.eql(['12.5%', '']);
    expect(log.of('settle').map(({ interrupted }) => interrupted)).to.eql([false]);
  });
});

describe('draggable methods', () => {
  it('position and moveTo are in page pixels, and obey the constraints', () => {
    const { box, $box, log } = setUp(
      { containment: 'parent' },
      { area: 'scale:.5;transform-origin:0 0' },
    );
    expect($box.draggable.moveTo({ left: 200, top: 900 }).draggable.position()).to.eql({
      left: 200,
      top: 220,
    });
    expect([box.style.left, log.names()]).to.eql(['200px', ['move']]);
    $box.draggable('moveTo', { top: 150 });
    expectAt(box, [200, 150]);
    expect(() => $box.draggable.moveTo({ left: Number.NaN })).to.throw(TypeError, /moveTo.*NaN/);
  });

  it('an animated moveTo glides, and stop ends it on the spot', () => {
    const { box, $box } = setUp();
    $box.draggable.moveTo({ left: 350, top: 150 }, { animate: true });
    world.clock.advance(100);
    const [left] = cornerOf(box);
    expect(left).to.be.within(160, 340);
    $box.draggable.stop();
    settle();
    expect(Number.parseFloat(box.style.left)).to.be.closeTo(left - 100, 0.1);
    $box.draggable.moveTo({ left: 350, top: 150 }, { animate: true });
    settle();
    expect(box.style.left).to.equal('250px');
  });

  it('reset goes back to the first position', () => {
    const { box, $box } = setUp({}, { box: 'position:static' });
    drag(box, 20, 20);
    drag(box, 20, 20);
    $box.draggable.reset();
    expectAt(box, [100, 100]);
    expect(box.style.position).to.equal('static');
  });

  for (const method of ['stop', 'disable', 'deinit']) {
    it(`${method} ends a drag where it is`, () => {
      const { box, $box, log } = setUp({ throw: true, dragClass: 'held' });
      const pointer = press(box).by(40, 0);
      $box.draggable(method);
      pointer.by(40, 0).release();
      settle();
      expectAt(box, [190, 150]);
      expect([log.names(), box.className]).to.eql([['start', 'move', 'end', 'settle'], '']);
    });
  }

  for (const moment of ['start', 'move', 'end', 'settle']) {
    it(`deinit in a ${moment} handler leaves only the position`, () => {
      const { box } = mountBox();
      const log = record(box);
      const otherStyles = () => box.style.cssText.replace(/(left|top): [^;]+;/g, '');
      const before = otherStyles();
      $(box).draggable({
        throw: true,
        keyboard: true,
        stack: 'div',
        ghost: true,
        dragClass: 'a',
        dragCursor: 'move',
        dragStyle: { color: 'red' },
        scroll: true,
      });
      on(box, `draggable${moment}`, () => $(box).deinit());
      flick(box, 100, 0);
      settle();
      expect(log.names().filter((name) => name !== 'move')).to.eql(['start', 'end', 'settle']);
      expect([otherStyles(), box.getAttributeNames(), box.parentNode.children.length]).to.eql([
        before,
        ['id', 'style'],
        1,
      ]);
      const corner = cornerOf(box);
      drag(box, 40, 40);
      expectAt(box, corner);
    });
  }
});

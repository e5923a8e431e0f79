import { expect } from 'chai';
import { expectAt, expectNear, mountBox } from '../../support/page.js';
import { drag, flick, key, press } from '../../support/pointer.js';
import { rendered, settle, takeErrors, world } from '../../support/world.js';
import { create, PANE, setUp } from './anime-draggable-support.js';

const once = (log) => log.filter((name, index) => name !== log[index - 1]);

describe('anime-draggable: callbacks', () => {
  it('come in order, with an update for each axis that moved', () => {
    const { box, log } = setUp();
    press(box).by(10, 10, { steps: 1 }).by(10, 0, { steps: 1 }).pause().release();
    expect(log.join()).to.equal('Grab,Drag,Update,Update,Drag,Update,Release,Settle');
  });

  it('a click grabs, releases and settles', () => {
    const { box, log } = setUp();
    press(box).release();
    expect(log).to.eql(['Grab', 'Release', 'Settle']);
  });

  it('onSnap tells of each new nearest point, and of a throw to another', () => {
    const { box, log } = setUp({ snap: 100 });
    const snaps = () => log.filter((name) => name === 'Snap').length;
    const pointer = press(box).by(40, 0);
    expect(snaps()).to.equal(0);
    pointer.by(40, 0);
    expect(snaps()).to.equal(1);
    log.length = 0;
    pointer.release();
    settle();
    expect(once(log)).to.eql(['Snap', 'Release', 'Update', 'Settle']);
  });

  it('get the draggable as `this` and as their argument, and can be replaced', () => {
    const { box, draggable } = setUp();
    const calls = [];
    draggable.onGrab = function (...values) {
      calls.push(this, ...values);
    };
    press(box).release();
    expect(calls).to.have.ordered.members([draggable, draggable]);
  });

  it('a catch settles the glide first, and holds the target where it is', () => {
    const { box, log, draggable } = setUp();
    flick(box, 100, 0);
    world.clock.advance(100);
    const { x } = draggable;
    log.length = 0;
    const pointer = press(box).pause();
    expect(log).to.eql(['Settle', 'Grab']);
    pointer.by(10, 0).pause().release();
    expect(draggable.x).to.be.closeTo(x + 10, 0.01);
  });

  it('onResize and onAfterResize surround a refresh, once sizes have held for 150 ms', async () => {
    const rights = [];
    const note = (self) => rights.push(self.containerBounds[1]);
    const { area, draggable } = setUp({ container: '#area', onResize: note, onAfterResize: note });
    draggable.x = 290;
    await rendered();
    expect(world.clock.running).to.equal(false);
    area.style.width = '200px';
    await rendered();
    world.clock.advance(140);
    expect(rights).to.eql([]);
    world.clock.advance(20);
    expect([rights, draggable.x]).to.eql([[290, 90], 90]);
  });

  it('the container may leave the page', async () => {
    const { area, log } = setUp({ container: '#area' });
    await rendered();
    area.remove();
    await rendered();
    settle();
    expect(log).to.eql(['Resize', 'AfterResize']);
  });

  for (const name of ['onGrab', 'onDrag', 'onUpdate', 'onSnap', 'onRelease', 'onSettle']) {
    it(`${name} may throw, reset or revert`, () => {
      const fail = () => {
        throw new Error('from the page');
      };
      const failing = setUp({ snap: 50, [name]: fail });
      drag(failing.box, 60, 0);
      settle();
      expect([failing.draggable.x, takeErrors()[0]]).to.eql([50, 'from the page']);
      for (const method of ['reset', 'revert']) {
        const { box, draggable, at } = setUp({ snap: 50, [name]: (self) => self[method]() });
        drag(box, 60, 60);
        settle();
        expect([...at(), draggable.grabbed, box.style.pointerEvents]).to.eql([0, 0, false, '']);
      }
    });
  }
});

describe('anime-draggable: methods', () => {
  it('all chain', () => {
    const { draggable } = setUp({ y: false });
    const names = 'disable enable setX setY animateInView scrollInView stop reset refresh revert';
    for (const name of names.split(' ')) expect(draggable[name](0), name).to.equal(draggable);
  });

  it('disable, enable', () => {
    const { box, draggable, at, log } = setUp();
    const pointer = press(box).by(20, 0);
    draggable.disable();
    pointer.by(20, 0).release();
    drag(box, 20, 0);
    expect([at(), draggable.enabled, box.className]).to.eql([[20, 0], false, 'is-disabled']);
    expect([box.style.touchAction, box.style.zIndex]).to.eql(['', '']);
    expect(log).not.to.include('Release');
    draggable.enable().enable();
    drag(box, 20, 0);
    expect([at(), draggable.enabled, box.className]).to.eql([[40, 0], true, '']);
  });

  it('setX, setY: at once, past the bounds too, and quietly if asked', () => {
    const { box, draggable, log } = setUp({ container: [0, 0, 0, 0] });
    draggable.setX(30).setX(30).setY(20, true);
    expectAt(box, [180, 170]);
    expect([log, draggable.destX, draggable.destY]).to.eql([['Update'], 30, 20]);
  });

  it('setX ends a glide along its own axis only', () => {
    const { box, draggable, at } = setUp({ snap: 100 });
    drag(box, 60, 60);
    draggable.setX(7);
    settle();
    expect(at()).to.eql([7, 100]);
  });

  it('animateInView', () => {
    const { draggable, at, log } = setUp({ container: '#area' });
    draggable.setX(500).setY(10).animateInView(200, 16, 'linear');
    world.clock.advance(100);
    expectNear(at(), [387, 10]);
    world.clock.advance(101);
    expect([at(), log.at(-1)]).to.eql([[274, 10], 'Settle']);
  });

  it('scrollInView', () => {
    const { area, draggable } = setUp({ container: '#area' }, PANE);
    draggable.setY(600).scrollInView(200, 30, 'linear');
    world.clock.advance(100);
    expect(area.scrollTop).to.be.closeTo(210, 1);
    settle();
    expect([area.scrollTop, draggable.scroll]).to.eql([420, { x: 0, y: 420 }]);
  });

  it('stop: ends a glide, but not a drag', () => {
    const { box, draggable, log } = setUp();
    const pointer = press(box).by(20, 0);
    draggable.stop();
    pointer.by(20, 0).release();
    draggable.stop();
    expect([draggable.x, log.at(-1), world.clock.running]).to.eql([40, 'Settle', false]);
  });

  it('reset: goes home, and can be dragged again', () => {
    const { box, draggable, at } = setUp();
    flick(box, 50, 50);
    draggable.reset();
    settle();
    expect([at(), draggable.velocity]).to.eql([[0, 0], 0]);
    drag(box, 20, 0);
    expectAt(box, [170, 150]);
  });

  it('revert: leaves nothing behind', async () => {
    const { box, area } = mountBox({ box: 'transition:all 1s' });
    const before = [box.style.cssText, box.getAttributeNames()];
    const draggable = create(box, { container: area });
    await rendered();
    flick(box, 50, 50);
    draggable.revert().enable().setX(9);
    drag(box, 20, 0);
    area.style.width = '200px';
    await rendered();
    expect([box.style.cssText, box.getAttributeNames()]).to.eql(before);
    expect(world.clock.running).to.equal(false);
  });

  it('refresh: calls the functions again, and lets a glide finish', () => {
    let right = 200;
    const { box, draggable } = setUp({ container: () => [0, right, 0, 0], snap: () => right });
    drag(box, 150, 0);
    right = 120;
    draggable.refresh();
    expect([draggable.snapX, draggable.x]).to.eql([120, 150]);
    settle();
    expect(draggable.x).to.equal(120);
  });

  it('animate: glides each property, and settles once', () => {
    const { draggable, at, log } = setUp();
    draggable.animate.translateX(100, 50).translateY(40, 200);
    settle();
    expect([at(), draggable.animate.translateX()]).to.eql([[100, 40], 100]);
    expect(once(log)).to.eql(['Update', 'Settle']);
  });

  it('Escape takes the target back, and a cancelled pointer leaves it there', () => {
    const { box, at } = setUp();
    const pointer = press(box).by(40, 0);
    key(box, 'Escape');
    pointer.release();
    expect(at()).to.eql([0, 0]);
    press(box).by(40, 0).cancel();
    settle();
    expect(at()).to.eql([40, 0]);
  });
});

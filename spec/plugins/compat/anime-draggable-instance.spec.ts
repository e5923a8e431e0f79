import { expect } from 'chai';
import { LAYOUTS } from '../../support/layouts.js';
import { cornerOf, expectAt, expectNear, mount, mountBox, openFrame } from '../../support/page.js';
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

describe('anime-draggable: properties', () => {
  it('describe the layout', () => {
    const { box, area, draggable } = setUp({ container: '#area', y: false }, PANE);
    expect(draggable).to.include({ $target: box, $trigger: box, $container: area });
    expect(draggable.$scrollContainer).to.equal(area);
    expect(draggable).to.deep.include({
      containerArray: null,
      containerBounds: [-50, 890, 890, -50],
      targetBounds: [50, -290, -190, 50],
      scrollBounds: [-70, 310, 210, -70],
      dragArea: [100, 100, 400, 300],
      scrollView: [1000, 1000],
      window: [innerWidth, innerHeight],
      disabled: [0, 1],
      activeProp: 'translateX',
      ...{ canScroll: true, contained: true, useWin: false, fixed: false, initialized: true },
    });
    const free = setUp().draggable;
    expect(free).to.include({ $scrollContainer: window, useWin: true, contained: false });
  });

  it('describe a drag and a throw', () => {
    const seen = [];
    const onUpdate = ({ manual, updated }) => seen.push([manual, updated]);
    const { box, draggable } = setUp({ snap: 30, onUpdate });
    const flags = () => [draggable.grabbed, draggable.dragged, draggable.released];
    const pointer = press(box);
    expect(flags()).to.eql([true, false, false]);
    pointer.by(0, 40);
    expect(flags()).to.eql([true, true, false]);
    expect(draggable).to.deep.include({
      pointer: [180, 220, 180, 210],
      coords: [0, 40, 0, 40],
      snapped: [0, 30],
      ...{ deltaX: 0, deltaY: 10, velocity: 1, pointerVelocity: 1 },
      ...{ angle: Math.PI / 2, pointerAngle: Math.PI / 2 },
    });
    pointer.release();
    expect([flags(), draggable.destY]).to.eql([[false, false, true], 180]);
    world.clock.advance(50);
    expect(draggable.velocity).to.be.within(0.1, 1);
    settle();
    expect([flags(), draggable.velocity, draggable.deltaY]).to.eql([[false, false, false], 0, 0]);
    expect([seen[0], seen.at(-1)].join(' ')).to.equal('true,true false,true');
  });

  it('progressX, progressY', () => {
    const { draggable, at } = setUp({ container: [-100, 200, 100, 0] });
    expect([draggable.progressX, draggable.progressY]).to.eql([0, 0.5]);
    Object.assign(draggable, { progressX: 0.25, progressY: 1 });
    expect(at()).to.eql([50, 100]);
  });

  it('an assigned setting holds from the next press until a refresh', () => {
    const { box, draggable, at } = setUp({ container: '#area' });
    const changes = { snapX: 70, dragSpeed: 2, containerPadding: [0, 0, 100, 0] };
    Object.assign(draggable, changes, { releaseEase: (t) => t ** 9 });
    drag(box, 30, 100);
    world.clock.advance(300);
    expect(draggable.x).to.be.closeTo(60, 0.01);
    settle();
    expect(at()).to.eql([70, 90]);
    expect(draggable.refresh().dragSpeed).to.equal(1);
  });

  it('$container and $target can be assigned', () => {
    const after = '<p id="other" style="margin:0;width:100px;height:100px"></p>';
    const { box, area, other, draggable } = setUp({}, { after });
    draggable.$container = area;
    draggable.$target = other;
    drag(box, 20, 0);
    drag(other, 500, 0);
    settle();
    expectAt(box, [150, 150]);
    expectAt(other, [400, 100]);
  });

  it('the last grabbed is on top, and the inner of two nested ones gets the press', () => {
    const { box, area, at } = setUp({}, { area: 'z-index:500' });
    const outer = create(area);
    drag(area, 0, 10);
    drag(box, 20, 0);
    expect([at(), outer.x]).to.eql([[20, 0], 0]);
    expect(Number(box.style.zIndex)).to.be.above(Number(area.style.zIndex)).and.above(500);
  });
});

describe('anime-draggable: layouts', () => {
  for (const [name, { body, prepare }] of Object.entries(LAYOUTS)) {
    it(name, async () => {
      const view = await openFrame(body);
      const box = (prepare && view.eval(`(${prepare})()`)) ?? view.document.querySelector('#box');
      const [x, y] = cornerOf(box);
      const draggable = create(box);
      drag(box, 40, 30);
      drag(box, -15, 10);
      expectAt(box, [x + 25, y + 40], 1);
      draggable.revert();
      for (const animation of box.getAnimations()) animation.finish();
      expectAt(box, [x, y], 0.5);
    });
  }

  it('finds the bounds inside a turned and scaled ancestor', () => {
    const { draggable } = setUp(
      { container: '#area' },
      { area: 'transform:rotate(30deg) scale(.5)' },
    );
    expect(draggable.containerBounds).to.eql([-50, 290, 190, -50]);
  });

  it('stays under the pointer when a pane scrolls, and adds only that to a mapped axis', async () => {
    const { box, area, draggable } = setUp({ x: { mapTo: 'rotate' } }, PANE);
    const pointer = press(box).by(30, 20);
    area.scrollTop = 25;
    await rendered();
    pointer.by(10, 0).pause().release();
    expectNear([draggable.x, draggable.y], [40, 45]);
  });

  it('is dragged in a shadow root by a finger', () => {
    const { host } = mount('<div id="host"></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = '<p style="height:50px"></p>';
    const draggable = create(host.shadowRoot.firstChild);
    drag(draggable.$target, 20, 0, { pointerType: 'touch' });
    expect(draggable.x).to.equal(20);
  });
});

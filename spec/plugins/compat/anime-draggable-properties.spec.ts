import { expect } from 'chai';
import { LAYOUTS } from '../../support/layouts.js';
import { cornerOf, expectAt, expectNear, mount, openFrame } from '../../support/page.js';
import { drag, press } from '../../support/pointer.js';
import { rendered, settle, world } from '../../support/world.js';
import { create, PANE, setUp } from './anime-draggable-support.js';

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

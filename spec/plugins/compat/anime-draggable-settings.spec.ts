import { expect } from 'chai';
import { createDraggable, spring } from '../../../plugins/compat/anime-draggable/index.js';
import { expectNear, mountBox } from '../../support/page.js';
import { drag, flick, press } from '../../support/pointer.js';
import { settle, world } from '../../support/world.js';
import { create, PANE, restOf, setUp } from './anime-draggable-support.js';

/** The values of `x`, a frame at a time, from a release to its rest. */
function pathOf(parameters, gesture = drag, x = 60) {
  const { box, draggable } = setUp(parameters);
  const path = [];
  gesture(box, x, 0);
  while (draggable.released) {
    world.clock.advance(20, 20);
    path.push(draggable.x);
  }
  return path;
}

describe('anime-draggable: settings', () => {
  it('has the defaults of Anime.js', () => {
    const { draggable } = setUp();
    expect(draggable).to.deep.include({
      containerFriction: 0.8,
      releaseContainerFriction: 0.8,
      containerPadding: [0, 0, 0, 0],
      scrollSpeed: 1.5,
      scrollThreshold: 20,
      dragSpeed: 1,
      minVelocity: 0,
      maxVelocity: 50,
      velocityMultiplier: 1,
      cursor: { onHover: 'grab', onGrab: 'grabbing' },
    });
    expect(draggable.releaseSpring).to.include({ mass: 1, stiffness: 80, damping: 20 });
  });

  it('trigger: inside the target or outside it', () => {
    for (const place of ['inside', 'after']) {
      const { box, root } = mountBox({ [place]: '<p>grip</p>' });
      const draggable = create(box, { trigger: root.querySelector('p') });
      drag(box, 30, 0);
      drag(draggable.$trigger, 0, 20);
      expect([draggable.x, draggable.y]).to.eql([0, 20]);
    }
  });

  it('container: a selector, an element, numbers or a function', () => {
    const { box, area } = mountBox();
    for (const [container, bounds] of [
      ['#area', [-50, 290, 190, -50]],
      [area, [-50, 290, 190, -50]],
      [() => [-1, 2, 3, -4], [-1, 2, 3, -4]],
      [
        [-16, 80, 16, 0],
        [-16, 80, 16, 0],
      ],
    ]) {
      const draggable = create(box, { container });
      expect(draggable.containerBounds).to.eql(bounds);
      drag(box, 400, -200);
      settle();
      expect([draggable.x, draggable.y]).to.eql([bounds[1], bounds[0]]);
      draggable.revert();
    }
    expect(restOf({ container: null }, drag, -500, 0)).to.eql([-500, 0]);
  });

  it('container: a larger target pans', () => {
    const { draggable } = setUp({ container: '#area' }, { box: 'left:0;width:700px' });
    expect(draggable.containerBounds).to.eql([-50, 0, 190, -300]);
  });

  it('container: is cropped to the window for a fixed target, unless it is fixed too', () => {
    const box = 'position:fixed;left:0;top:0';
    const area = 'margin:0;left:-200px;top:0;width:3000px;';
    const cropped = setUp(
      { container: (self) => self.$target.parentNode },
      { box, area },
    ).draggable;
    expect([cropped.fixed, cropped.containerBounds[1]]).to.eql([true, innerWidth - 60]);
    const layout = { box, area: `${area}position:fixed` };
    const whole = setUp({ container: (self) => self.$target.parentNode }, layout).draggable;
    expect(whole.containerBounds).to.eql([0, 2740, 240, -200]);
  });

  it('containerPadding: a number, four numbers or a function', () => {
    const boundsWith = (containerPadding) =>
      setUp({ container: [-50, 50, 50, -50], containerPadding }).draggable.containerBounds;
    expect(boundsWith(10)).to.eql([-40, 40, 40, -40]);
    expect(boundsWith(() => [1, 2, 3, 4])).to.eql([-49, 48, 47, -46]);
  });

  it('containerFriction: how much of a pull past a bound is lost', () => {
    for (const [containerFriction, shown] of [
      [undefined, 20],
      [0, 100],
      [1, 0],
    ]) {
      const { box, draggable } = setUp({ container: [0, 0, 0, 0], containerFriction });
      const pointer = press(box).by(100, 0);
      expect(draggable.x).to.equal(shown);
      pointer.pause().release();
      settle();
      expect(draggable.x).to.equal(0);
    }
  });

  it('releaseContainerFriction: how far a throw swings past a bound', () => {
    const [free, usual, none] = [0, undefined, 1].map((releaseContainerFriction) =>
      Math.max(...pathOf({ container: [0, 100, 0, 0], releaseContainerFriction }, flick, 90)),
    );
    expect(none).to.equal(100);
    expect(usual).to.be.within(101, free - 5);
  });

  it('releaseMass, releaseStiffness, releaseDamping: how long a glide takes', () => {
    const frames = (parameters) => pathOf({ snap: 100, ...parameters }).length;
    const usual = frames({});
    expect(frames({ releaseMass: 10 })).to.be.above(usual);
    expect(frames({ releaseStiffness: () => 40 })).to.be.above(usual);
    expect(frames({ releaseDamping: 17 })).to.be.below(usual);
  });

  it('releaseEase: a name, a function or a spring', () => {
    const linear = pathOf({ snap: 100, releaseEase: (t) => t });
    const share = (linear[9] - 60) / 40;
    const eased = (power) => 60 + 40 * (1 - (1 - share) ** power);
    expect(pathOf({ snap: 100, releaseEase: 'out(3)' })[9]).to.be.closeTo(eased(3), 0.01);
    expect(pathOf({ snap: 100 })[9]).to.be.closeTo(eased(5), 0.01);
    const bouncy = pathOf({ snap: 100, releaseEase: spring({ bounce: 0.7 }) });
    expect(Math.max(...bouncy)).to.be.above(110);
    expect(bouncy.at(-1)).to.equal(100);
  });

  it('velocityMultiplier, minVelocity, maxVelocity: a throw goes 150 ms of its speed', () => {
    expectNear(restOf({}, flick, 100, 0), [250, 0]);
    expectNear(restOf({ velocityMultiplier: 2 }, flick, 100, 0), [400, 0]);
    expectNear(restOf({ velocityMultiplier: 0 }, flick, 100, 0), [100, 0]);
    expectNear(restOf({ maxVelocity: 0.5 }, flick, 100, 0), [175, 0]);
    expectNear(restOf({ minVelocity: 1 }, drag, 0, 40), [0, 190]);
    expectNear(restOf({ minVelocity: 1 }, drag, 0, 0), [0, 0]);
  });

  it('dragSpeed: scales, stops or inverts a drag', () => {
    expect(restOf({ dragSpeed: 2 }, drag, 40, 20)).to.eql([80, 40]);
    expect(restOf({ dragSpeed: () => 0.5 }, drag, 40, 20)).to.eql([20, 10]);
    expect(restOf({ dragSpeed: 0 }, flick, 40, 20)).to.eql([0, 0]);
    expectNear(restOf({ dragSpeed: -1 }, flick, 100, 0), [-250, 0]);
  });

  it('dragThreshold: is to be passed along an axis that is on', () => {
    for (const dragThreshold of [20, { mouse: 20, touch: 20 }, () => 20]) {
      const { box, draggable } = setUp({ dragThreshold, y: false });
      const pointer = press(box).by(20, 50);
      expect([draggable.dragged, draggable.x]).to.eql([false, 0]);
      pointer.by(1, 0);
      expect([draggable.dragged, draggable.x]).to.eql([true, 21]);
      pointer.release();
    }
  });

  it('scrollThreshold, scrollSpeed: when and how fast the container scrolls', () => {
    const scrolledWith = (parameters, past) => {
      const container = (self) => self.$target.parentNode;
      const { box, area, draggable } = setUp({ container, ...parameters }, PANE);
      const pointer = press(box).by(0, 190 + past, { steps: 1 });
      world.clock.advance(40, 20);
      const before = area.scrollTop;
      world.clock.advance(200, 20);
      const scrolled = area.scrollTop - before;
      expect(draggable.y).to.equal(190 + past + area.scrollTop);
      pointer.cancel();
      return scrolled;
    };
    expect(scrolledWith({}, 20)).to.equal(0);
    expect(scrolledWith({}, 30)).to.equal(90);
    expect(scrolledWith({}, 60)).to.equal(180);
    expect(scrolledWith({ scrollSpeed: 0.5 }, 60)).to.equal(60);
    expect(scrolledWith({ scrollThreshold: 0 }, 5)).to.equal(180);
  });

  it('cursor: on hover and while grabbed', () => {
    for (const [cursor, expected] of [
      [undefined, ['grab', 'grabbing']],
      [{ onHover: 'move', onGrab: 'wait' }, ['move', 'wait']],
      ['crosshair', ['grab', 'crosshair']],
      [false, ['', '']],
    ]) {
      const { box, draggable } = setUp({ cursor });
      draggable.isFinePointer = true;
      box.dispatchEvent(new PointerEvent('pointerenter'));
      const hovered = box.style.cursor;
      const pointer = press(box).by(20, 0);
      expect([hovered, document.body.style.cursor]).to.eql(expected);
      pointer.release();
      expect([box.style.cursor, document.body.style.cursor]).to.eql([hovered, '']);
    }
  });

  it('leaves a range input alone, but drags by other fields', () => {
    const { range, text, at } = setUp(
      {},
      { inside: '<input id="range" type="range"><input id="text">' },
    );
    drag(range, 30, 0);
    drag(text, 0, 20);
    expect(at()).to.eql([0, 20]);
  });

  it('names a wrong value, before anything changes', () => {
    const { box } = mountBox();
    const before = box.outerHTML;
    for (const [parameters, text] of [
      [{ snap: 'wide' }, 'snap cannot be "wide"'],
      [{ x: 5 }, 'x cannot be 5'],
      [{ y: { mapTo: 5 } }, 'y.mapTo cannot be 5'],
      [{ modifier: 5 }, 'modifier cannot be 5'],
      [{ container: '#none' }, 'container cannot be "#none"'],
      [{ container: [1, 2] }, 'container cannot be [1,2]'],
      [{ trigger: '#none' }, 'trigger cannot be "#none"'],
      [{ dragSpeed: () => Number.NaN }, 'dragSpeed cannot be'],
      [{ releaseEase: 5 }, 'releaseEase cannot be 5'],
      [{ onDrag: 'go' }, 'onDrag cannot be "go"'],
    ])
      expect(() => createDraggable(box, parameters)).to.throw(TypeError, text);
    expect(() => createDraggable('#none')).to.throw(TypeError, 'target cannot be "#none"');
    expect(box.outerHTML).to.equal(before);
    expect(() => create(box).setX(Number.NaN)).to.throw(TypeError, 'x cannot be');
  });

  it('only warns of a missing target', () => {
    create(null, { container: '#none' });
    expect(world.warnings.join()).to.include('no target');
  });
});

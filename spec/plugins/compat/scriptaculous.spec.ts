import { expect } from 'chai';
import { Draggable, Draggables } from '../../../plugins/compat/scriptaculous/index.js';
import { expectAt, mountBox, openFrame } from '../../support/page.js';
import { drag, key, press } from '../../support/pointer.js';
import { settle, takeErrors, world } from '../../support/world.js';
import { ghostOf, setUp, spies } from './scriptaculous.support.js';

describe('Draggable: making and destroying', () => {
  it('takes an id or an element, and has the defaults', () => {
    const { box, draggable } = setUp({ ownKey: 1, zindex: undefined });
    expect(draggable).to.include({ element: box, handle: box, dragging: false });
    expect(draggable.options).to.include({ revert: false, snap: false, handle: false, ownKey: 1 });
    expect(draggable.options).to.include({ zindex: 1000, delay: 0, quiet: false, scroll: false });
    expect(draggable.options).to.include({ scrollSensitivity: 20, scrollSpeed: 15 });
    expect(Draggables.drags).to.eql([draggable]);
    draggable.destroy();
    expect(Draggables.drags).to.eql([]);
    drag(box, 40, 20);
    expectAt(box, [150, 150]);
    const again = new Draggable(box);
    drag(box, 40, 20);
    expect(again.currentDelta()).to.eql([90, 70]);
    again.destroy();
    expect([box.style.left, box.style.top, box.style.opacity]).to.eql(['90px', '70px', '']);
  });

  it('adds three globals, and nothing of Prototype', async () => {
    const before = Object.keys(await openFrame(''));
    const view = await openFrame('', ['dist/compat/scriptaculous.min.js']);
    const added = Object.keys(view).filter((name) => !before.includes(name));
    expect(added).to.have.members(['Draggable', 'Draggables', 'Droppables']);
    expect(view.Element.getDimensions).to.equal(undefined);
  });

  it('makes a static element relative without moving it', () => {
    const { box, draggable } = setUp({}, { box: 'position:static' });
    expect(box.style.position).to.equal('relative');
    expectAt(box, [100, 100]);
    expect(draggable.currentDelta()).to.eql([0, 0]);
  });

  it('names what is wrong before it changes anything', () => {
    const { box } = mountBox({ box: 'position:static' });
    expect(() => new Draggable('nowhere')).to.throw(TypeError, 'cannot be "nowhere"');
    const wrongs = { constraint: 'x', snap: [1], scroll: 'nowhere', onEnd: 'f()', delay: 'long' };
    for (const [name, value] of Object.entries(wrongs))
      expect(() => new Draggable(box, { [name]: value })).to.throw(TypeError, `${name} cannot be`);
    expect(box.style.position).to.equal('static');
    expect(Draggables.drags).to.eql([]);
  });

  for (const name of ['onStart', 'onDrag', 'change', 'onEnd']) {
    it(`destroy inside ${name} leaves nothing behind`, () => {
      const options = { ghosting: true, revert: true, [name]: (self) => self.destroy() };
      const { box, draggable } = setUp(options);
      drag(box, 40, 20);
      expectAt(box, [150, 150]);
      expect([ghostOf(box), Draggables.activeDraggable]).to.eql([null, null]);
      expect([box.style.zIndex, box.style.opacity, draggable.dragging]).to.eql(['', '', false]);
      expect(world.clock.running).to.equal(false);
    });
  }
});

describe('Draggable: callbacks', () => {
  const ALL = ['onStart', 'starteffect', 'onDrag', 'change', 'onEnd', 'reverteffect', 'endeffect'];

  it('come in order from the first pixel, with their arguments', () => {
    const { options, names, given } = spies(...ALL);
    const { box, draggable } = setUp({ ...options, revert: true });
    const pointer = press(box);
    expect([names(), Draggables.activeDraggable]).to.eql([[], draggable]);
    pointer.by(1, 0, { steps: 1 });
    expect(draggable.dragging).to.equal(true);
    pointer.release();
    expect(names()).to.eql(ALL);
    expect([draggable.dragging, Draggables.activeDraggable]).to.eql([false, null]);
    const causes = { onStart: 'pointermove', onDrag: 'pointermove', onEnd: 'pointerup' };
    for (const [name, type] of Object.entries(causes))
      expect([given(name)[0], given(name)[1].type]).to.eql([draggable, type]);
    expect(given('change')).to.eql([draggable]);
    expect([given('starteffect'), given('endeffect')]).to.eql([[box], [box]]);
    expect(given('reverteffect')).to.eql([box, 0, 1]);
  });

  it('do not come for a click', () => {
    const { options, names } = spies(...ALL);
    press(setUp(options).box).release();
    expect([names(), Draggables.activeDraggable]).to.eql([[], null]);
  });

  it('onDrag sees the old left, change the new one, both as methods of the options', () => {
    const seen = [];
    function note({ element, options }) {
      seen.push(this === options && element.style.left);
    }
    press(setUp({ onDrag: note, change: note }).box)
      .by(20, 0, { steps: 2 })
      .release();
    expect(seen).to.eql(['50px', '60px', '60px', '70px']);
  });

  it('observers hear before the draggable, until they are removed', () => {
    const heard = [];
    const { box, draggable } = setUp({ onEnd: () => heard.push('own') });
    const note = (name, which) => heard.push(which === draggable && name);
    Draggables.addObserver({ element: box, onStart: note, onDrag: note, onEnd: note });
    press(box).by(9, 0, { steps: 1 }).release();
    Draggables.removeObserver(box);
    drag(box, 9, 0);
    expect(heard).to.eql(['onStart', 'onDrag', 'onEnd', 'own', 'own']);
  });

  it('Escape puts the element back and calls onEnd', () => {
    const { options, given } = spies('onEnd');
    const { box } = setUp(options);
    press(box).by(40, 20);
    key(box, 'Escape');
    expectAt(box, [150, 150]);
    expect(given('onEnd')[1].key).to.equal('Escape');
  });

  it('one that throws is reported, and the drag is still finished', () => {
    const fail = () => {
      throw new Error('mine');
    };
    const { box } = setUp({ onStart: fail, onEnd: fail, revert: fail });
    drag(box, 40, 20);
    settle();
    expectAt(box, [190, 170]);
    expect([box.style.zIndex, box.style.opacity]).to.eql(['', '']);
    expect(takeErrors()).to.eql(['mine', 'mine', 'mine']);
  });
});

describe('Draggable: zindex and opacity', () => {
  for (const [zindex, during] of [
    [undefined, '1000'],
    [7, '7'],
    [false, '3'],
  ]) {
    it(`zindex: ${zindex}`, () => {
      const { box } = setUp({ zindex }, { box: 'z-index:3' });
      const pointer = press(box).by(9, 9);
      expect(box.style.zIndex).to.equal(during);
      pointer.release();
      expect(box.style.zIndex).to.equal('3');
    });
  }

  it('gives the element the originalZ that onEnd sets', () => {
    const { box } = setUp({ onEnd: (self) => (self.originalZ += 5) }, { box: 'z-index:3' });
    drag(box, 9, 9);
    expect(box.style.zIndex).to.equal('8');
  });

  it('fades to 0.7 and back in 200 ms, also when grabbed in mid-fade', () => {
    const { box } = setUp({}, { box: 'opacity:0.9' });
    const pointer = press(box).by(9, 9, { steps: 1 });
    world.clock.advance(100);
    expect(Number(box.style.opacity)).to.be.closeTo(0.8, 0.001);
    pointer.pause();
    expect(box.style.opacity).to.equal('0.7');
    pointer.release();
    world.clock.advance(50);
    drag(box, 9, 9);
    world.clock.advance(200);
    expect([box.style.opacity, world.clock.running]).to.eql(['0.9', false]);
  });

  it('has no starteffect by default once endeffect is given', () => {
    const { box, draggable } = setUp({ endeffect: false });
    expect(draggable.options.starteffect).to.equal(undefined);
    press(box).by(9, 9).pause();
    expect(box.style.opacity).to.equal('');
  });

  it('undoes the opacity that the page’s starteffect sets', () => {
    const { box } = setUp({ starteffect: ({ style }) => style.setProperty('opacity', '0.2') });
    drag(box, 9, 9);
    expect(box.style.opacity).to.equal('0.2');
    settle();
    expect(box.style.opacity).to.equal('');
  });
});

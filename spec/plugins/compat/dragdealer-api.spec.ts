import { expect } from 'chai';
import Default, { Dragdealer } from '../../../plugins/compat/dragdealer/index.js';
import { expectAt, openFrame } from '../../support/page.js';
import { drag, press } from '../../support/pointer.js';
import { settle, takeErrors, world } from '../../support/world.js';
import { deal, mountTrack } from './dragdealer-support.js';

describe('Dragdealer: construction', () => {
  it('is the default export, and the only global of the built file', async () => {
    expect(Default).to.equal(Dragdealer);
    const bare = Object.keys(await openFrame(''));
    const view = await openFrame('', ['dist/compat/dragdealer.min.js']);
    expect(Object.keys(view).filter((key) => !bare.includes(key))).to.eql(['Dragdealer']);
  });

  it('takes an element, and fills the defaults into the given options', () => {
    const { wrapper, handle } = mountTrack();
    const options = { steps: 3 };
    const dealer = new Dragdealer(wrapper, options);
    expect([dealer.wrapper, dealer.handle, dealer.options]).to.have.ordered.members([
      wrapper,
      handle,
      options,
    ]);
    expect(options).to.eql({
      ...{ disabled: false, horizontal: true, vertical: false, slide: true, steps: 3, snap: false },
      ...{ loose: false, speed: 0.1, xPrecision: 0, yPrecision: 0, handleClass: 'handle' },
      ...{ css3: true, activeClass: 'active', tapping: true },
    });
    expect(world.clock.running).to.equal(false);
  });

  it('takes frozen options, and defaults from the prototype', () => {
    Dragdealer.prototype.defaults.loose = true;
    world.cleanUps.push(() => Object.assign(Dragdealer.prototype.defaults, { loose: false }));
    const dealer = new Dragdealer(mountTrack().wrapper, Object.freeze({ x: 1 }));
    expect(dealer.options).to.include({ x: 1, loose: true });
  });

  it('starts at x and y, and tells animationCallback at once', () => {
    const { handle, calls } = deal({ x: 0.25, y: '0.5', vertical: true });
    expectAt(handle, [200, 200]);
    expect(calls).to.eql([['animationCallback', 0.25, 0.5]]);
    expect(handle.style.transform).to.equal('translateX(100px) translateY(100px)');
    expect(handle.style.perspective).to.equal('1000px');
  });

  it('writes left and top without css3', () => {
    const { handle } = deal({ x: 0.25, y: 1, vertical: true, css3: false });
    drag(handle, 20, -30);
    const { left, top, transform, perspective, translate } = handle.style;
    expect([left, top, transform, perspective, translate]).to.eql(['120px', '170px', '', '', '']);
  });

  it('finds the handle by handleClass', () => {
    expect(deal({ handleClass: 'knob' }).dealer.handle.id).to.equal('handle');
  });

  it('warns of a missing wrapper or handle, and refuses to work with it', () => {
    const absent = new Dragdealer('nowhere');
    const empty = new Dragdealer(mountTrack().wrapper, { handleClass: 'grip' });
    expect(world.warnings.join()).to.match(/"nowhere" is no element.*no child of class "grip"/);
    expect(() => absent.setValue(1)).to.throw('the wrapper was not found');
    expect(() => empty.reflow()).to.throw('the handle was not found');
  });

  it('a second instance on a wrapper takes over, until it is unbound', () => {
    const { dealer, handle, wrapper, calls } = deal();
    const second = new Dragdealer(wrapper, { steps: 2, snap: true });
    drag(handle, 300, 0);
    expect(second.getValue()).to.eql([1, 0]);
    press(wrapper, { at: [110, 110] }).release();
    expect([second.getValue(), calls.length]).to.eql([[0, 0], 1]);
    second.unbindEventListeners();
    drag(handle, 100, 0);
    expect(dealer.getValue()).to.eql([0.25, 0]);
  });

  it('names a wrong argument', () => {
    const { wrapper } = mountTrack();
    expect(() => new Dragdealer([wrapper])).to.throw(TypeError, 'an element or its id');
    expect(() => new Dragdealer(wrapper, 'x')).to.throw(TypeError, 'options cannot be "x"');
    expect(() => new Dragdealer(wrapper, { steps: 'few' })).to.throw(
      TypeError,
      'steps cannot be "few"',
    );
  });
});

describe('Dragdealer: methods', () => {
  it('setValue calls back at once, and glides', () => {
    const { dealer, handle, of } = deal({ vertical: true });
    dealer.setValue(0.5, 2);
    expect([dealer.getValue(), ...of('callback')]).to.eql([
      [0.5, 1],
      [0.5, 1],
    ]);
    expectAt(handle, [100, 100]);
    settle();
    expectAt(handle, [300, 300]);
    expect(of('animationCallback').at(-1)).to.eql([0.5, 1]);
    expect([of('callback').length, world.clock.running]).to.eql([1, false]);
  });

  it('setValue jumps when told to, also out of a glide', () => {
    const { dealer, handle, calls } = deal();
    dealer.setValue(1);
    dealer.setValue(0.25, undefined, true);
    expect(calls.slice(2)).to.eql([
      ['callback', 0.25, 0],
      ['animationCallback', 0.25, 0],
    ]);
    settle();
    expectAt(handle, [200, 100]);
  });

  it('setValue ignores what is no number, with a warning', () => {
    const { dealer } = deal({ x: 0.5 });
    dealer.setValue(NaN, '0.25', true);
    expect(dealer.getValue()).to.eql([0.5, 0.25]);
    expect(world.warnings.join()).to.contain('NaN is no number');
  });

  it('speed is the share of the way covered in 25 ms, at any frame rate', () => {
    const { dealer } = deal({ speed: 0.3 });
    for (const frameLength of [1000 / 30, 1000 / 60, 1000 / 144]) {
      dealer.setValue(0, 0, true);
      dealer.setValue(1, 0);
      world.clock.advance(100, frameLength);
      expect(dealer.value.current[0]).to.be.closeTo(1 - 0.8 ** 6, 1e-6);
    }
  });

  it('a speed of 0 stays, and a great one arrives in a frame', () => {
    const { dealer, handle } = deal({ speed: 0 });
    dealer.setValue(1, 0);
    expect(world.clock.running).to.equal(false);
    dealer.options.speed = 5;
    dealer.setValue(0.5, 0);
    world.clock.advance(17);
    expectAt(handle, [300, 100]);
  });

  for (const [index, name] of ['xPrecision', 'yPrecision'].entries()) {
    it(`${name} sets how close a glide comes before it ends`, () => {
      const { dealer, of } = deal({ [name]: 10_000 });
      dealer.setValue(1 - index, index);
      settle();
      expect(1 - of('animationCallback').at(-2)[index]).to.be.within(1e-4, 1.1e-4);
    });
  }

  it('counts steps from 1', () => {
    const { dealer, handle } = deal({ steps: 5 });
    dealer.setStep(4, 2, true);
    expect([dealer.getStep(), dealer.getValue()]).to.eql([
      [4, 2],
      [0.75, 0.25],
    ]);
    expectAt(handle, [400, 100]);
    dealer.setStep(9);
    expect(dealer.getStep()).to.eql([5, 1]);
    dealer.setValue(0.3, 0.125);
    expect(dealer.getStep()).to.eql([2, 1]);
    expect(dealer.getStepWidth()).to.equal(80);
  });

  it('has no step without steps, and step 1 with one', () => {
    const { dealer } = deal({ x: 0.7 });
    expect(dealer.getStep()).to.eql([NaN, NaN]);
    dealer.options.steps = 1;
    dealer.stepRatios = dealer.calculateStepRatios();
    expect(dealer.getStep()).to.eql([1, 1]);
  });

  it('disable and enable', () => {
    const { dealer, handle, wrapper } = deal({ disabled: true });
    expect([dealer.disabled, handle.className]).to.eql([true, 'handle knob disabled']);
    drag(handle, 50, 0);
    press(wrapper).pause().release();
    expectAt(handle, [100, 100]);
    dealer.enable();
    expect([dealer.disabled, handle.className]).to.eql([false, 'handle knob']);
    drag(handle, 50, 0);
    expectAt(handle, [150, 100]);
  });

  it('disable in mid-drag lets go, onto a step', () => {
    const { dealer, handle, wrapper, of } = deal({ steps: 5 });
    const pointer = press(handle).by(90, 0);
    dealer.disable();
    pointer.by(200, 0).release();
    settle();
    expectAt(handle, [200, 100]);
    expect([wrapper.className, dealer.dragging, of('callback')]).to.eql(['', false, []]);
  });

  it('reflow, and a resize of the window, keep the value', () => {
    const { dealer, handle, wrapper } = deal({ x: 0.5 });
    wrapper.style.width = '700px';
    dealer.reflow();
    expectAt(handle, [400, 100]);
    expect(dealer.bounds).to.eql({
      top: 0,
      left: 0,
      right: 700,
      bottom: 300,
      availWidth: 600,
      availHeight: 200,
    });
    wrapper.style.width = '300px';
    dispatchEvent(new Event('resize'));
    expectAt(handle, [200, 100]);
  });

  it('works once a hidden wrapper is shown and reflowed', () => {
    const { dealer, handle, wrapper } = deal({ x: 0.5 }, { wrapper: 'display:none' });
    wrapper.style.display = '';
    dealer.reflow();
    drag(handle, 40, 0);
    expect(dealer.getValue()).to.eql([0.6, 0]);
  });

  it('unbindEventListeners stops everything, and bindEventListeners resumes', () => {
    const { dealer, handle, wrapper } = deal();
    dealer.setValue(0.5, 0);
    dealer.unbindEventListeners();
    expect(world.clock.running).to.equal(false);
    drag(handle, 50, 0);
    press(wrapper).pause().release();
    expectAt(handle, [100, 100]);
    expect([handle.style.touchAction, wrapper.style.touchAction]).to.eql(['', '']);
    dealer.bindEventListeners();
    drag(handle, 50, 0);
    expectAt(handle, [350, 100]);
  });

  for (const name of ['dragStartCallback', 'animationCallback', 'callback', 'dragStopCallback']) {
    it(`${name} has the dealer as this, and may unbind it and throw`, () => {
      const { dealer, handle, wrapper } = deal({ steps: 2 });
      dealer.options[name] = function () {
        this.unbindEventListeners();
        throw new Error(name);
      };
      drag(handle, 50, 0);
      expect(takeErrors()).to.eql([name]);
      expect([wrapper.className, dealer.dragging, world.clock.running]).to.eql(['', false, false]);
    });
  }
});

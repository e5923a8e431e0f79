import { expect } from 'chai';
import { trackDrag } from '../../../plugins/entries/track.js';
import { LAYOUTS } from '../../support/layouts.js';
import { cornerOf, expectAt, expectNear, mount, mountBox, pair } from '../../support/page.js';
import { drag, flick, key, press } from '../../support/pointer.js';
import { takeErrors, world } from '../../support/world.js';

function track(element, options = {}) {
  const calls = [];
  const hear = (name) => (told) => {
    calls.push({ name, ...told });
    return options[name]?.(told);
  };
  const hooks = { start: hear('start'), move: hear('move'), end: hear('end') };
  const stop = trackDrag(element, { ...options, ...hooks });
  world.cleanUps.push(stop);
  const names = () =>
    calls
      .map(({ name }) => name)
      .filter((name, at, all) => name !== all[at - 1] || name !== 'move');
  return { stop, names, last: () => calls.at(-1) };
}

describe('trackDrag', () => {
  for (const [name, { body, prepare }] of Object.entries(LAYOUTS)) {
    it(`moves nothing and leaves no trace: ${name}`, () => {
      const elements = mount(body);
      const box = prepare?.() ?? elements.box;
      const [corner, style] = [cornerOf(box), box.style.cssText];
      const { stop, names } = track(box);
      drag(box, 40, 20);
      stop();
      expectAt(box, corner);
      expect([names(), box.style.cssText]).to.eql([['start', 'move', 'end'], style]);
    });
  }

  it("tells travel and velocity in the parent's pixels, and the pointer on the page", () => {
    const { box } = mountBox({ area: 'rotate:90deg;scale:.5' });
    const { last } = track(box);
    const { point } = flick(box, 100, 0);
    expectNear(pair(last().travel), [0, -200]);
    expectNear(pair(last().velocity), [0, -2]);
    expect(last().point).to.eql({ left: point[0], top: point[1] });
    expect([last().cancelled, last().event.type]).to.eql([false, 'pointerup']);
  });

  it('measures an inline element too', () => {
    const { word } = mount(
      '<p style="scale:2;width:200px;margin:150px"><span id="word">word</span>',
    );
    const { last } = track(word);
    drag(word, 40, 20);
    expectNear(pair(last().travel), [20, 10]);
  });

  it('counts a scroll under a resting pointer', () => {
    const { area, box } = mountBox({ area: 'overflow:auto', after: '<p style="height:900px">' });
    const { last } = track(box);
    const pointer = press(box).by(10, 10);
    area.scrollTop = 70;
    pointer.pause();
    expectNear(pair(last().travel), [10, 80]);
  });

  it('does not count what its own handler does to the parent', () => {
    const { area, box } = mountBox();
    track(box, { move: ({ travel }) => Object.assign(area.style, { translate: `${travel.x}px` }) });
    press(box).by(80, 0).pause();
    expectAt(box, [230, 150]);
  });

  it('obeys handle, cancel, axis, threshold and delay', () => {
    const { box, grip, button } = mountBox({ inside: '<p id="grip">a <b id="button">b</b></p>' });
    const options = { handle: '#grip', cancel: 'b', axis: 'x', threshold: 20, delay: 100 };
    const { names, last } = track(box, options);
    for (const target of [box, button]) press(target).pause().by(40, 0).release();
    press(grip).by(40, 0).release();
    const pointer = press(grip).pause().by(15, 0);
    expect(names()).to.eql([]);
    pointer.by(25, 30);
    expect(pair(last().travel)).to.eql([40, 0]);
  });

  it('takes a delay for each kind of pointer, and none for a kind that is left out', () => {
    const { box } = mountBox();
    const { names } = track(box, { delay: { touch: 100, pen: 100 } });
    for (const pointerType of ['touch', 'pen']) press(box, { pointerType }).by(40, 0).release();
    expect(names()).to.eql([]);
    press(box).by(40, 0).release();
    press(box, { pointerType: 'touch' }).pause().by(40, 0).release();
    expect(names()).to.eql(['start', 'move', 'end', 'start', 'move', 'end']);
    expect(() => trackDrag(box, { delay: { finger: 100 } })).to.throw(TypeError, '"delay"');
  });

  it('tells no more after a refused start', () => {
    const { box } = mountBox();
    const { names } = track(box, { start: () => false });
    drag(box, 40, 20);
    expect(names()).to.eql(['start']);
  });

  for (const [name, cancelled, end] of [
    ['Escape', true, () => key(document.body, 'Escape')],
    ['pointercancel', true, ({ pointer }) => pointer.cancel()],
    ['removal', true, ({ box }) => box.remove()],
    ['stop()', false, ({ stop }) => stop()],
  ]) {
    it(`ends once, with no velocity, on ${name}`, () => {
      const { box } = mountBox();
      const { names, last, stop } = track(box);
      const pointer = press(box).by(40, 20);
      end({ box, pointer, stop });
      pointer.pause().by(10, 0).release();
      expect([names(), last().cancelled]).to.eql([['start', 'move', 'end'], cancelled]);
      expectNear(pair(last().velocity), [0, 0]);
    });
  }

  for (const hook of ['start', 'move', 'end']) {
    it(`ends once when ${hook} stops it`, () => {
      const { box } = mountBox();
      const { names, stop } = track(box, { [hook]: () => stop() });
      drag(box, 40, 20);
      drag(box, 40, 20);
      expect(names().filter((name) => name !== 'move')).to.eql(['start', 'end']);
    });

    it(`goes on when ${hook} throws`, () => {
      const { box } = mountBox();
      const { names } = track(box, { [hook]: () => JSON.parse('{') });
      drag(box, 40, 20);
      expect(names()).to.eql(['start', 'move', 'end']);
      expect(takeErrors()).not.to.be.empty;
    });
  }

  it('names what is wrong with its arguments', () => {
    const { box } = mountBox();
    expect(() => trackDrag('#box')).to.throw(/the element cannot be "#box"; it takes an element/);
    expect(() => trackDrag(box, { axis: 'z' })).to.throw(/option "axis" cannot be "z"/);
    expect(() => trackDrag(box, { move: 1 })).to.throw(/option "move" .* a function/);
    trackDrag(box, { grid: 10 })();
    expect(world.warnings).to.eql(['Tugkit trackDrag: unknown option "grid"']);
  });
});

import { expect } from 'chai';
import { centreOf, expectAt, expectNear } from '../../support/page.js';
import { drag, flick, key, press } from '../../support/pointer.js';
import { settle, world } from '../../support/world.js';
import { deal } from './dragdealer-support.js';

describe('Dragdealer: dragging', () => {
  it('calls back in order, with a value on both axes', () => {
    const { dealer, handle, wrapper, calls } = deal({ activeClass: 'held' });
    const pointer = press(handle);
    expect([wrapper.className, dealer.dragging, dealer.activity]).to.eql(['held', true, false]);
    pointer.by(100, 100, { steps: 2 }).pause().release();
    expect(calls.slice(1)).to.eql([
      ['dragStartCallback', 0, 0],
      ['animationCallback', 0.125, 0.25],
      ['animationCallback', 0.25, 0.5],
      ['callback', 0.25, 0.5],
      ['dragStopCallback', 0.25, 0.5, [0.25, 0.5]],
    ]);
    expectAt(handle, [200, 100]);
    expect([wrapper.className, dealer.dragging, dealer.activity]).to.eql(['', false, true]);
  });

  it('a press without a move is a drag too', () => {
    const { handle, calls } = deal({ x: 0.5 });
    press(handle).release();
    expect(calls.slice(1)).to.eql([
      ['dragStartCallback', 0.5, 0],
      ['callback', 0.5, 0],
      ['dragStopCallback', 0.5, 0, [0, 0]],
    ]);
  });

  it('moves only vertically when told to', () => {
    const { handle } = deal({ horizontal: false, vertical: true });
    drag(handle, 70, 40);
    expectAt(handle, [100, 140]);
    expect(handle.style.touchAction).to.equal('pan-x');
  });

  it('stays inside the padding', () => {
    const { handle } = deal({ vertical: true, top: 5, right: 15, bottom: 25, left: 35 });
    expectAt(handle, [135, 105]);
    drag(handle, 600, 400);
    expectAt(handle, [485, 275]);
  });

  it('pans a handle that is larger than the wrapper', () => {
    const { dealer, handle } = deal({}, { handle: 'width:900px' });
    drag(handle, -100, 0);
    expect(dealer.getValue()).to.eql([0.25, 0]);
    drag(handle, -400, 0);
    expectAt(handle, [-300, 100]);
  });

  it('loose shows a quarter of the excess, and returns', () => {
    const { handle, of } = deal({ loose: true });
    const pointer = press(handle).by(-80, 0);
    expectAt(handle, [80, 100]);
    expect(of('animationCallback').at(-1)).to.eql([-0.05, 0]);
    pointer.pause().release();
    expect(of('callback')).to.eql([[0, 0]]);
    settle();
    expectAt(handle, [100, 100]);
  });

  it('steps apply on release, and with snap at once', () => {
    const { dealer, handle, of } = deal({ steps: 5 });
    drag(handle, 130, 0);
    expectAt(handle, [230, 100]);
    settle();
    expectAt(handle, [200, 100]);
    dealer.options.snap = true;
    const seen = of('animationCallback').length;
    const pointer = press(handle).by(170, 0, { steps: 17 });
    expectAt(handle, [400, 100]);
    expect(of('animationCallback').slice(seen)).to.eql([
      [0.5, 0],
      [0.75, 0],
    ]);
    pointer.pause().release();
  });

  it('snap without steps drags freely', () => {
    const { handle } = deal({ snap: true });
    drag(handle, 130, 0);
    expectAt(handle, [230, 100]);
  });

  it('slides on for four frames of the release speed', () => {
    const { handle, of } = deal();
    flick(handle, 150, 0);
    expectNear(of('callback')[0], [0.625, 0], 1e-6);
    settle();
    expectAt(handle, [350, 100]);
  });

  it('does not slide after a short rest, or without slide', () => {
    const { dealer, handle } = deal();
    const pointer = press(handle).by(100, 0);
    world.clock.advance(50);
    pointer.release();
    expect(dealer.getValue()).to.eql([0.25, 0]);
    dealer.options.slide = false;
    flick(handle, 100, 0);
    expect(dealer.getValue()).to.eql([0.5, 0]);
  });

  it('catches a gliding handle', () => {
    const { dealer, handle, of } = deal();
    dealer.setValue(1, 0);
    world.clock.advance(100);
    const [caught] = dealer.value.current;
    const pointer = press(handle).pause();
    expect([of('dragStartCallback')[0], dealer.getValue()]).to.eql([
      [1, 0],
      [caught, 0],
    ]);
    pointer.by(40, 0).pause().release();
    expect(dealer.getValue()[0]).to.be.closeTo(caught + 0.1, 0.002);
  });

  it('animationCallback may hold the value back', () => {
    const { dealer, handle } = deal();
    dealer.options.animationCallback = (x) => x > 0.5 && dealer.setValue(0.5, 0, true);
    drag(handle, 350, 0);
    expectAt(handle, [300, 100]);
  });

  it('stays where a cancelled pointer left it, and goes back on Escape', () => {
    const { handle, of } = deal();
    press(handle).by(100, 0).cancel();
    expectAt(handle, [200, 100]);
    const pointer = press(handle).by(100, 0);
    key(handle, 'Escape');
    pointer.release();
    settle();
    expectAt(handle, [200, 100]);
    expect(of('callback')).to.eql([
      [0.25, 0],
      [0.25, 0],
    ]);
  });

  it('leaves the page to a finger only if it sets out across the axis', () => {
    const { dealer, handle, wrapper, of } = deal();
    const scrolls = () => wrapper.dispatchEvent(new Event('touchmove', { cancelable: true }));
    const across = press(handle, { pointerType: 'touch' }).by(4, 20);
    expect([scrolls(), dealer.dragging, of('callback')]).to.eql([true, false, [[0, 0]]]);
    across.by(100, 0).release();
    const along = press(handle, { pointerType: 'touch' }).by(20, 4).by(0, 60);
    expect([scrolls(), dealer.dragging]).to.eql([false, true]);
    along.pause().release();
    expectAt(handle, [120, 100]);
  });

  it('does not jump by a border or a margin', () => {
    const { handle } = deal({}, { wrapper: 'border:7px solid', handle: 'margin-left:-20px' });
    drag(handle, 50, 0);
    expectAt(handle, [137, 107]);
  });
});

describe('Dragdealer: tapping', () => {
  it('draws the handle to the pointer, in a scaled and turned wrapper too', () => {
    const { dealer, handle, wrapper, of } = deal(
      { vertical: true },
      { stage: 'scale:.5;rotate:90deg' },
    );
    const pointer = press(wrapper);
    settle();
    expectNear(centreOf(handle), centreOf(wrapper));
    expect([dealer.tapping, of('callback'), of('dragStartCallback')]).to.eql([true, [], []]);
    pointer.release();
    expectNear(of('callback')[0], [0.5, 0.5], 1e-4);
  });

  it('stops where the handle is at the release', () => {
    const { dealer, wrapper } = deal();
    press(wrapper).pause().release();
    settle();
    expect(dealer.getValue()[0]).to.be.closeTo(0.5 * (1 - (14 / 15) ** 12), 1e-6);
  });

  it('jumps to a step with snap', () => {
    const { handle, wrapper } = deal({ steps: 5, snap: true });
    const pointer = press(wrapper, { at: [390, 110] });
    expectAt(handle, [400, 100]);
    pointer.release();
  });

  it('does nothing without tapping', () => {
    const { wrapper, calls } = deal({ tapping: false });
    press(wrapper).pause().release();
    expect(calls).to.have.length(1);
  });
});

describe("Dragdealer: the page's own frames", () => {
  function dealByFrames() {
    const waiting = new Set();
    const page = deal({
      customRequestAnimationFrame: (frame) => waiting.add(frame) && frame,
      customCancelAnimationFrame: (frame) => waiting.delete(frame),
    });
    const run = (time?) => {
      for (const frame of [...waiting]) if (waiting.delete(frame)) frame(time);
    };
    return { ...page, waiting, run };
  }

  it('pace the drag and the slide, and are asked for only meanwhile', () => {
    const { dealer, handle, waiting, run } = dealByFrames();
    expect(waiting.size).to.equal(0);
    const pointer = press(handle).by(40, 0);
    expectAt(handle, [100, 100]);
    run(10);
    pointer.release();
    expect(dealer.getValue()).to.eql([0.5, 0]);
    settle();
    expectAt(handle, [140, 100]);
    for (let time = 20; time < 2000; time += 20) run(time);
    expectAt(handle, [300, 100]);
    expect(waiting.size).to.equal(0);
  });

  it('count as 25 ms when they give no time, and are cancelled by unbinding', () => {
    const { dealer, waiting, run } = dealByFrames();
    dealer.setValue(1, 0);
    run();
    run();
    expect(dealer.value.current[0]).to.be.closeTo(1 - (14 / 15) ** 3, 1e-9);
    dealer.unbindEventListeners();
    expect(waiting.size).to.equal(0);
  });
});

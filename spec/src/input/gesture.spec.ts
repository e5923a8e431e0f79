import { expect } from 'chai';
import { mountBox } from '../../support/page.js';
import { drag, press } from '../../support/pointer.js';
import { world } from '../../support/world.js';
import { follow } from './follow.js';

const FINGER = { pointerType: 'touch' };
const byFinger = ({ pointerType }) => pointerType === 'touch';

function setUp(options, page?) {
  const elements = mountBox(page);
  const { log, listener } = follow(elements.box, options);
  world.cleanUps.push(() => listener.destroy());
  return { ...elements, log, listener };
}

const selects = (element) => getComputedStyle(element).webkitUserSelect !== 'none';

describe('a pointer gesture', () => {
  it('asks a threshold function about the way so far, until it agrees', () => {
    const asked = [];
    const { box, log } = setUp({ threshold: ({ x }) => asked.push(x) && x >= 20 });
    drag(box, 40, 0);
    expect([asked, log[0]]).to.eql([[10, 20], 'box start 20,0']);
  });

  it('asks a delay function about each press', () => {
    const { box, log } = setUp({ delay: (event) => (byFinger(event) ? 150 : 0) });
    const stepsOf = (pointer) => log.splice(0, pointer.release() && log.length);
    expect(stepsOf(press(box).by(10, 0, { steps: 1 }))).to.eql(['box start 10,0', 'box end 10,0']);
    expect(stepsOf(press(box, FINGER).by(40, 0))).to.eql(['box cancel 10,0']);
    expect(stepsOf(press(box, FINGER).pause())).to.eql(['box start 0,0', 'box end 0,0']);
  });

  it('lets a holding finger tremble, even with no threshold', () => {
    const { box, log } = setUp({ delay: 150, threshold: 0 });
    press(box, FINGER).by(4, 0).pause().release();
    expect(log).to.eql(['box start 4,0', 'box end 4,0']);
  });

  it('starts once with startsAtPress, whatever the delay, and leaves a still press its click', () => {
    const { box, log } = setUp({ delay: 100, startsAtPress: (event) => !byFinger(event) });
    box.onclick = () => log.push('click');
    press(box).pause().release();
    box.click();
    press(box, FINGER).release();
    expect(log).to.eql(['box start 0,0', 'box end 0,0', 'click', 'box end 0,0']);
  });

  it('takes a press with Ctrl, except on a Mac', () => {
    const { box, log } = setUp({});
    const lengths = ['Linux', 'MacIntel'].map((value) => {
      for (const name of ['platform', 'userAgent']) {
        Object.defineProperty(navigator, name, { value, configurable: true });
        world.cleanUps.push(() => delete navigator[name]);
      }
      drag(box, 40, 0, { ctrlKey: true });
      return log.splice(0).length;
    });
    expect(lengths).to.eql([5, 0]);
  });

  it("gives a mouse's press up to the context menu, but not a drag or a finger's hold", () => {
    const { box, log } = setUp({ delay: (event) => (byFinger(event) ? 150 : 0) });
    const opened = [() => press(box), () => press(box).by(9, 0), () => press(box, FINGER)].map(
      (begin) => {
        const pointer = begin();
        const opens = box.dispatchEvent(new MouseEvent('contextmenu', { cancelable: true }));
        pointer.release();
        return opens;
      },
    );
    expect([opened, log[0]]).to.eql([[true, false, false], 'box cancel 0,0']);
  });

  it('with a delay, turns selection off in CSS and puts that back', () => {
    const { box, listener } = setUp({ delay: 100 });
    expect(selects(box)).to.equal(false);
    press(box, FINGER).pause();
    listener.destroy();
    expect(selects(box)).to.equal(true);
  });

  it("with a delay and a cancel area, turns selection off only under a finger's hold", () => {
    const { box, text } = setUp({ delay: 100, cancel: 'p' }, { inside: '<p id="text">text</p>' });
    const atRest = selects(text);
    const pointer = press(box, FINGER);
    const held = selects(box);
    pointer.release();
    expect([atRest, held, selects(box)]).to.eql([true, false, true]);
  });

  it('writes its styles again after a morph has stripped them, also on a shared handle', () => {
    const { box, area, listener } = setUp({ delay: 100 });
    const other = follow(area, { delay: 100, handle: box }).listener;
    box.removeAttribute('style');
    listener.bind();
    expect([box.style.touchAction, selects(box)]).to.eql(['manipulation', false]);
    for (const each of [listener, other]) each.destroy();
    expect(box.hasAttribute('style')).to.equal(false);
  });

  it('writes no style when it delegates, and finds handles that come later', () => {
    const { box, log } = setUp({ delegates: true, handle: 'b' }, { inside: '<b>a</b>' });
    expect([box.style.touchAction, box.innerHTML]).to.eql(['', '<b>a</b>']);
    drag(box, 40, 0);
    drag(box.appendChild(document.createElement('b')), 20, 0);
    expect([log[0], log.at(-1)]).to.eql(['box start 5,0', 'box end 20,0']);
  });
});

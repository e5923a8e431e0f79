import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { cornerOf, expectNear } from '../../support/page.js';
import { press } from '../../support/pointer.js';
import { world } from '../../support/world.js';
import { grab, rectOf } from '../resizable/support.js';
import { block, guides, placeOf, setUp } from './set-up.js';

const SCROLLING = {
  area: 'overflow:auto',
  after: block('other', 200, 200) + block('far', 900, 900),
};

/** How often `action` reads a rect or a computed style. */
function countReads(action) {
  let count = 0;
  const undos = [
    [Element.prototype, 'getBoundingClientRect'],
    [Element.prototype, 'getClientRects'],
    [window, 'getComputedStyle'],
  ].map(([owner, name]) => {
    const read = owner[name];
    owner[name] = function (...args) {
      count++;
      return read.apply(this, args);
    };
    return () => Object.assign(owner, { [name]: read });
  });
  try {
    action();
  } finally {
    for (const undo of undos) undo();
  }
  return count;
}

describe('align: on a canvas that changes in mid-drag', () => {
  for (const ghost of [false, true]) {
    it(`follows its scrolling${ghost ? ', with a ghost' : ''}`, () => {
      const { box, area } = setUp({ draggable: { ghost } }, SCROLLING);
      const pointer = press(box).by(20, 0);
      area.scrollLeft = 68;
      world.clock.advance(50);
      pointer.by(1, 0, { steps: 1 });
      expectNear([guides().x[0]], [232]);
      pointer.pause().release();
      expectNear(placeOf(box), [140, 50]);
    });
  }

  it('follows its scrolling in a resize', () => {
    const { box, area } = setUp({}, SCROLLING);
    const pointer = grab(box, 'e').by(20, 0);
    area.scrollLeft = 68;
    world.clock.advance(50);
    pointer.release();
    expectNear(rectOf(box), [82, 150, 150, 60]);
  });

  it('follows the scrolling of the page', () => {
    const { box } = setUp({}, { area: 'height:3000px' });
    const pointer = press(box).by(20, 0);
    scrollTo(0, 87);
    world.clock.advance(50);
    expectNear([guides().y[1]], [213]);
    pointer.pause().release();
    expectNear(placeOf(box), [70, 140]);
  });

  it('follows its zoom', () => {
    const { box, area } = setUp({}, { area: 'transform-origin:0 0' });
    const pointer = press(box).by(20, 0);
    area.style.scale = 2;
    pointer.to(437, 200).pause().release();
    expectNear([placeOf(box)[0]], [140]);
  });

  it('follows its zoom in a resize', () => {
    const { box, area } = setUp({ distance: 20 }, { area: 'transform-origin:0 0' });
    const pointer = grab(box, 'e').by(20, 0);
    area.style.scale = 2;
    for (let step = 0; step < 99 && !guides().x; step++) pointer.by(2, 0, { steps: 1 });
    expectNear(rectOf(box), [200, 200, 300, 120]);
  });

  it('keeps to a target that does not scroll with the others', () => {
    const ruler = '<div style="position:fixed;left:400px;top:0;width:200px;height:9px"></div>';
    const { box, area } = setUp({}, { ...SCROLLING, after: ruler + SCROLLING.after });
    const pointer = press(box).by(20, 0);
    area.scrollLeft = 30;
    pointer.by(233, 0);
    expectNear([cornerOf(box)[0]], [400]);
  });

  it('does not cling to where a target has been', () => {
    const { box, other } = setUp(
      {},
      { after: block('first', 0, 0, 9, 9) + block('other', 200, 200) + block('last', 0, 0, 9, 9) },
    );
    const pointer = press(box).by(20, 0);
    other.remove();
    pointer.by(68, 0).pause().release();
    expectNear(placeOf(box), [138, 50]);
  });
});

describe('align: cost', () => {
  for (const [name, start] of Object.entries({ drag: press, resize: (box) => grab(box, 'se') })) {
    it(`a ${name} reads no more layout with 1,000 targets than with one, also while scrolling`, () => {
      const readsWith = (count) => {
        const blocks = Array.from({ length: count }, (_, at) =>
          block('', 900 - (at % 40) * 20, 900 - Math.floor(at / 40) * 30),
        );
        const { box, area, root } = setUp({}, { area: 'overflow:auto', after: blocks.join('') });
        const pointer = start(box).by(10, 10);
        const reads = countReads(() => {
          for (let step = 0; step < 10; step++) {
            area.scrollTop += 3;
            pointer.by(7, 7, { steps: 1 });
          }
        });
        expect('x' in guides()).to.equal(count > 1);
        $(box).deinit();
        root.remove();
        return reads;
      };
      expect(readsWith(1000)).to.be.at.most(readsWith(1));
    });
  }
});

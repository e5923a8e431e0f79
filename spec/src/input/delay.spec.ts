import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { cornerOf, mountBox } from '../../support/page.js';
import { press } from '../../support/pointer.js';

const KINDS = ['mouse', 'pen', 'touch'];

/** The kinds of pointer that move the box at once, or after a pause. */
const kindsThatDrag = (box, { pauses = false } = {}) =>
  KINDS.filter((pointerType) => {
    const [before] = cornerOf(box);
    const pointer = press(box, { pointerType });
    if (pauses) pointer.pause();
    pointer.by(20, 0).release();
    return cornerOf(box)[0] > before;
  });

describe('a delay for each kind of pointer', () => {
  for (const kind of KINDS) {
    it(`holds back the ${kind} alone`, () => {
      const { box } = mountBox();
      $(box).draggable({ delay: { [kind]: 150 } });
      expect(kindsThatDrag(box)).to.eql(KINDS.filter((other) => other !== kind));
      expect(kindsThatDrag(box, { pauses: true })).to.eql(KINDS);
    });
  }

  it('leaves the page to a finger only while fingers have a delay', () => {
    const { box } = mountBox();
    const actions = [{ mouse: 150 }, { touch: 150 }, { touch: 0 }].map((delay) => {
      $(box).draggable({ delay });
      return box.style.touchAction;
    });
    expect(actions).to.eql(['none', 'manipulation', 'none']);
  });

  it('leaves the page to a pen with a delay, since a pen may scroll it', () => {
    const { box } = mountBox();
    $(box).draggable({ delay: { pen: 150 } });
    expect(box.style.touchAction).to.equal('manipulation');
  });

  it('comes from markup', () => {
    const { box } = mountBox();
    box.dataset.opt = 'delay: {touch: 150, pen: 150}';
    $(box).draggable();
    expect(kindsThatDrag(box)).to.eql(['mouse']);
  });

  it('refuses an unknown kind and a negative time', () => {
    const { box } = mountBox();
    for (const delay of [{ finger: 150 }, { touch: -1 }, { touch: '150' }])
      expect(() => $(box).draggable({ delay })).to.throw(TypeError, 'delay');
  });
});

import { expect } from 'chai';
import { cornerOf, expectAt, mount } from '../../support/page.js';
import { drag, press } from '../../support/pointer.js';
import { settle, takeErrors, world } from '../../support/world.js';
import { ghostOf, setUp, spies } from './scriptaculous.support.js';

describe('Draggable: revert', () => {
  it('glides back in 20 ms times the root of the way, to the page’s own units', () => {
    const { box } = setUp({ revert: true }, { box: 'left:12.6%' });
    drag(box, 60, 40);
    world.clock.advance(100);
    expectAt(box, [180.4, 170], 0.3);
    world.clock.advance(101);
    expect([box.style.left, box.style.top]).to.eql(['12.6%', '50px']);
  });

  it('asks a function each time, and goes back to the last place that it stayed at', () => {
    const answers = [false, true];
    const { box, draggable } = setUp({ revert: (element) => element === box && answers.shift() });
    drag(box, 40, 20);
    expect(draggable.delta).to.eql([90, 70]);
    drag(box, 40, 20);
    settle();
    expectAt(box, [190, 170]);
  });

  it('still goes home after being caught on the way', () => {
    const { box } = setUp({ revert: true });
    drag(box, 200, 100);
    world.clock.advance(150);
    drag(box, 30, 30);
    settle();
    expect([box.style.left, box.style.top]).to.eql(['50px', '50px']);
  });

  it('goes back to where a script has put the element', () => {
    const { box } = setUp({ revert: true });
    drag(box, 40, 20);
    settle();
    box.style.left = '200px';
    drag(box, 40, 20);
    settle();
    expectAt(box, [300, 150]);
  });

  it('heeds the options and the delta that onEnd sets', () => {
    const { box } = setUp({
      snap: 7,
      onEnd(self) {
        self.options.revert = true;
        self.delta = [10, 20];
      },
    });
    drag(box, 40, 20);
    settle();
    expectAt(box, [110, 120]);
  });

  it('leaves the way back to a reverteffect, which is told the whole way each time', () => {
    const { options, given } = spies('reverteffect');
    const { box } = setUp({ ...options, revert: true });
    drag(box, 40, 20);
    drag(box, 40, 20);
    settle();
    expectAt(box, [230, 190]);
    expect(given('reverteffect')).to.eql([box, 40, 80]);
  });

  it('lets the page call the default reverteffect later', () => {
    const { box, draggable } = setUp();
    drag(box, 40, 20);
    draggable.options.reverteffect(box, 20, 40);
    settle();
    expectAt(box, [150, 150]);
  });
});

describe('Draggable: ghosting', () => {
  for (const position of ['absolute', 'static']) {
    it(`a dimmed copy moves, and the ${position} original follows on release`, () => {
      const { box, draggable } = setUp({ ghosting: true }, { box: `position:${position}` });
      const [x, y] = cornerOf(box);
      const [left, top] = draggable.currentDelta();
      const pointer = press(box).by(40, 20).pause();
      expectAt(box, [x, y]);
      expectAt(ghostOf(box), [x + 40, y + 20]);
      expect([box.style.opacity, ghostOf(box).style.opacity]).to.eql(['', '0.7']);
      expect(draggable.currentDelta()).to.eql([left + 40, top + 20]);
      pointer.release();
      expectAt(box, [x + 40, y + 20]);
      expect(ghostOf(box)).to.equal(null);
    });
  }

  it('with revert, the copy makes the way back', () => {
    const { box } = setUp({ ghosting: true, revert: true });
    drag(box, 60, 40);
    world.clock.advance(100);
    expectAt(box, [150, 150]);
    expectAt(ghostOf(box), [180, 170]);
    settle();
    expect(ghostOf(box)).to.equal(null);
  });
});

describe('Draggable: snap', () => {
  const fence = (x, y, { element }) => [
    Math.min(x - (x % 10), element.parentNode.offsetWidth - element.offsetWidth),
    Math.max(y, 60),
  ];

  for (const ghosting of [false, true]) {
    for (const [snap, by, corner] of [
      [false, [33, 14], [183, 164]],
      [25, [33, 14], [175, 175]],
      ['40', [33, 14], [180, 180]],
      [
        [25, 50],
        [33, 14],
        [175, 150],
      ],
      [
        [0, 30],
        [33, 34],
        [150, 190],
      ],
      [fence, [38, 2], [180, 160]],
      [fence, [600, 20], [440, 170]],
    ]) {
      it(`${snap.name ?? snap} works on left and top, by ${by}, ghosting ${ghosting}`, () => {
        const { box } = setUp({ snap, ghosting });
        const pointer = press(box).by(...by);
        expectAt(ghostOf(box) ?? box, corner);
        pointer.release();
        expectAt(box, corner);
      });
    }
  }

  it('gives a function exact pixels of the element’s own, once a move', () => {
    const calls = [];
    const snap = (...given) => calls.push(given) && given;
    const { box, draggable } = setUp({ snap }, { area: 'scale:0.5;rotate:90deg' });
    press(box).by(20, 10, { steps: 2 }).release();
    expect(calls).to.eql([
      [60, 30, draggable],
      [70, 10, draggable],
    ]);
  });

  it('does not keep a revert from a start off the grid', () => {
    const { box } = setUp({ snap: 40, revert: true, ghosting: true });
    drag(box, 100, 100);
    settle();
    expectAt(box, [150, 150]);
  });

  it('reports a function that gives no pair, once', () => {
    const { box } = setUp({ snap: () => 5 });
    drag(box, 40, 20);
    expectAt(box, [150, 150]);
    expect(takeErrors()).to.eql(['Tugkit Draggable: the snap function gave 5, not [x, y]']);
  });
});

describe('Draggable: constraint, handle and delay', () => {
  for (const [constraint, corner] of [
    ['horizontal', [180, 150]],
    ['vertical', [150, 180]],
  ]) {
    it(`${constraint} holds the other axis, against snap too`, () => {
      const { box } = setUp({ constraint, snap: 40 });
      drag(box, 33, 33);
      expectAt(box, corner);
    });
  }

  const layout = {
    inside: '<p id="inner" class="grip">grip</p>',
    after: '<p id="outer">outside</p>',
  };

  for (const [handle, id] of [
    ['grip', 'inner'],
    ['inner', 'inner'],
    ['outer', 'outer'],
  ]) {
    it(`handle: '${handle}'`, () => {
      const page = setUp({ handle }, layout);
      expect(page.draggable.handle).to.equal(page[id]);
      drag(page.box, 9, 9);
      drag(page[id], 40, 20);
      expectAt(page.box, [190, 170]);
    });
  }

  it('takes an element as the handle, and the whole element for one that is missing', () => {
    const { grip } = mount('<p id="grip" style="position:fixed">grip</p>');
    expect(setUp({ handle: grip }).draggable.handle).to.equal(grip);
    const { draggable } = setUp({ handle: 'missing' });
    expect(draggable.handle).to.equal(draggable.element);
  });

  it('starts no drag from a form control', () => {
    const inside = '<input><button>b</button><select><option>o</select><textarea></textarea>';
    const { box } = setUp({}, { inside });
    for (const control of box.querySelectorAll('*')) drag(control, 40, 20);
    expectAt(box, [150, 150]);
  });

  it('waits out the delay', () => {
    const { box } = setUp({ delay: 150 });
    press(box).by(40, 20).release();
    expectAt(box, [150, 150]);
    press(box).pause().by(40, 20).release();
    expectAt(box, [190, 170]);
  });
});

describe('Draggable: scroll', () => {
  const layout = { area: 'overflow:auto', after: '<div style="height:3000px"></div>' };

  /** Holds the pointer at `y` for a second. */
  function holdAt(y, options) {
    const page = setUp(options, layout);
    mount('<div style="height:3000px"></div>');
    press(page.box).to(180, y, { steps: 1 });
    world.clock.advance(1000, 20);
    return page;
  }

  it('scrolls nothing by default', () => {
    expect([holdAt(695, {}).area.scrollTop, scrollY]).to.eql([0, 0]);
  });

  it('scrolls the element named, and keeps the box under the pointer', () => {
    const { area, box, draggable } = holdAt(695, { scroll: 'area' });
    expect(draggable.options.scroll).to.equal(area);
    expect(area.scrollTop).to.be.above(500);
    expect(scrollY).to.equal(0);
    expectAt(box, [150, 665], 1);
  });

  it('stopScrolling() holds it until the pointer moves again', () => {
    const { area, box, draggable } = setUp({ scroll: 'area' }, layout);
    draggable.stopScrolling();
    const pointer = press(box).to(180, 695, { steps: 1 });
    world.clock.advance(200, 20);
    draggable.stopScrolling();
    const stoppedAt = area.scrollTop;
    world.clock.advance(200, 20);
    expect(area.scrollTop).to.equal(stoppedAt).and.be.above(0);
    pointer.by(1, 0, { steps: 1 });
    world.clock.advance(200, 20);
    expect(area.scrollTop).to.be.above(stoppedAt);
  });

  it('scrolls the window alone', () => {
    const { area } = holdAt(695, { scroll: window });
    expect(scrollY).to.be.above(100);
    expect(area.scrollTop).to.equal(0);
  });

  it('goes at scrollSpeed px/s for each pixel into scrollSensitivity', () => {
    const { area } = holdAt(340, { scroll: 'area', scrollSensitivity: 80, scrollSpeed: 10 });
    expect(area.scrollTop).to.be.within(195, 255);
  });
});

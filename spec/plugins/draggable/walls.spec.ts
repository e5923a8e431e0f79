import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { BOX, cornerOf, expectAt, loadScript, mount, mountBox } from '../../support/page.js';
import { drag, flick, press } from '../../support/pointer.js';
import { rendered, settle, world } from '../../support/world.js';

const contained = (box, options = {}) => $(box).draggable({ containment: 'parent', ...options })[0];

describe('walls', () => {
  for (const [name, area, scroll, farCorner] of [
    ['column-reverse', 'display:flex;flex-direction:column-reverse', [0, -300], [100, -200]],
    [
      'column-reverse, unscrolled',
      'display:flex;flex-direction:column-reverse',
      [0, 0],
      [100, -500],
    ],
    ['row-reverse', 'display:flex;flex-direction:row-reverse', [-200, 0], [-200, 100]],
    ['vertical-rl', 'writing-mode:vertical-rl', [0, 0], [-400, 100]],
    ['right-to-left', 'direction:rtl', [-200, 0], [-200, 100]],
  ]) {
    it(`are around all the content of a ${name} pane`, () => {
      const page = mountBox({
        area: `overflow:auto;scrollbar-width:none;${area}`,
        after: '<div style="flex:none;width:900px;height:900px"></div>',
      });
      page.area.scroll(...scroll);
      const [x, y] = cornerOf(page.box);
      const pointer = press(contained(page.box)).by(20, 0);
      expectAt(page.box, [x + 20, y]);
      pointer.by(-3000, -3000);
      expectAt(page.box, farCorner);
    });
  }

  for (const [clip, first, last] of [
    ['overflow:hidden', [120, 120], [460, 360]],
    ['overflow:auto', [120, 120], [460, 360]],
    ['overflow:clip', [120, 120], [460, 360]],
    ['contain:paint', [120, 120], [460, 360]],
    ['overflow-x:clip', [120, 100], [460, 380]],
    ['overflow:visible', [100, 100], [480, 380]],
  ]) {
    it(`of a container with a border and ${clip} end at ${first} and ${last}`, () => {
      const { box } = mountBox({ area: `border:20px solid;${clip}` });
      drag(contained(box), -900, -900);
      expectAt(box, first);
      drag(box, 900, 900);
      expectAt(box, last);
    });
  }

  it('keep the element inside the scrollbars', () => {
    const { area, box } = mountBox({ area: 'overflow:scroll' });
    drag(contained(box), 900, 900);
    expectAt(box, [40 + area.clientWidth, 40 + area.clientHeight]);
  });

  for (const overshoot of [0, 0.5]) {
    it(`bring up no scrollbar in the far corner, with overshoot ${overshoot}`, () => {
      const { area, box } = mountBox({ area: 'overflow:auto' });
      const read = () => [area.clientWidth, area.clientHeight, area.getAttribute('style')];
      const before = read();
      const pointer = press(contained(box, { overshoot })).by(900, 900);
      $(box).draggable.refresh();
      expect(read()).to.eql(before);
      pointer.release();
      settle();
      expectAt(box, [440, 340]);
      expect([...read(), getComputedStyle(area).overflow]).to.eql([...before, 'auto']);
    });
  }

  describe('of a container that scrolls, while the element overshoots', () => {
    function overshoot() {
      const page = mountBox({
        area: 'overflow:auto',
        after: '<p style="margin:0;height:500px"></p>',
      });
      const height = page.area.scrollHeight;
      const pointer = press(contained(page.box, { overshoot: 0.5 })).by(0, 900);
      return { ...page, height, pointer };
    }

    it('stay when the container is scrolled after it', () => {
      const { area, height, pointer } = overshoot();
      area.scrollTop = 9000;
      pointer.by(0, 10).pause().by(0, 10).pause().release();
      settle();
      expect(area.scrollHeight).to.equal(height);
    });

    it('stay when it is caught on its way back', () => {
      const { area, box, height, pointer } = overshoot();
      pointer.pause().release();
      drag(box, 0, 10);
      settle();
      expect(area.scrollHeight).to.equal(height);
    });

    it('move out when the content grows past it', () => {
      const { area, box, pointer } = overshoot();
      area.querySelector('p').style.height = '3000px';
      $(box).draggable.refresh();
      pointer.by(0, 10).pause().release();
      settle();
      expect(box.offsetTop).to.be.above(900);
    });
  });

  it('are inside the border of a drawing', () => {
    const { shape } = mount(`<div style="position:absolute;left:50px;top:50px">
      <svg style="border:20px solid" width="300" height="200"><rect id="shape" width="80" height="40"/></svg></div>`);
    drag(contained(shape), 900, 900);
    expectAt(shape, [290, 230]);
  });

  it('give a container of a fractional size no scrollbar', () => {
    const { area, box } = mountBox({
      area: 'overflow:auto;border:3px solid;width:400.6px;height:300.6px',
    });
    const sizes = () => [area.clientWidth, area.scrollWidth, area.clientHeight, area.scrollHeight];
    const before = sizes();
    const pointer = press(contained(box)).by(900, 900);
    expect(sizes()).to.eql(before);
    pointer.release();
    expect(sizes()).to.eql(before);
    expectAt(box, [443.6, 343.6]);
  });

  it('are the body’s box on a long page with no doctype', async () => {
    const { frame } = mount(
      '<iframe id="frame" style="width:600px;height:400px;border:0"></iframe>',
    );
    const view = frame.contentWindow;
    view.document.open();
    view.document.write(`<body style="margin:30px;height:1000px;width:400px"><div style="${BOX}">`);
    view.document.close();
    expect(view.document.compatMode).to.equal('BackCompat');
    await loadScript(view, 'dist/tugkit.all.min.js');
    const [box] = view.$('div').draggable({ containment: 'parent' });
    press(box).by(2000, 2000).release();
    expectAt(box, [370, 970]);
  });
});

describe('the anchors of a locked axis', () => {
  for (const positioning of ['auto', 'offset']) {
    it(`stay the page's own, with positioning ${positioning}`, () => {
      const { area, box } = mountBox({ box: 'left:auto;right:20px' });
      drag($(box).draggable({ axis: 'y', positioning })[0], 30, 40);
      expectAt(box, [420, 190]);
      area.style.width = '200px';
      expectAt(box, [220, 190]);
      expect([box.style.left, box.style.right]).to.eql(['auto', '20px']);
    });
  }

  it('are written when a handler moves the element off its line', () => {
    const { box } = mountBox({ box: 'left:auto;right:20px' });
    $(box).on('draggablemove', (event) => Object.assign(event.newPoint, { left: 300 }));
    drag($(box).draggable({ axis: 'y' })[0], 0, 40);
    expectAt(box, [300, 190]);
  });
});

describe('a snap point that is read afresh', () => {
  for (const [name, points] of Object.entries({
    'a step': (size) => size,
    'a list': (size) => [0, size, 2 * size, 3 * size, 4 * size],
  })) {
    for (const [how, go] of Object.entries({
      drag: (box) => drag(box, 190, 0),
      moveTo: (box) => $(box).draggable('moveTo', { left: 350 }),
    })) {
      it(`stays the same one of ${name} after a ${how} and a resize`, () => {
        const { box } = mountBox();
        let size = 100;
        go($(box).draggable({ axis: 'x', snap: () => points(size) })[0]);
        settle();
        for (size of [50, 120]) {
          dispatchEvent(new Event('resize'));
          expectAt(box, [150 + 2 * size, 150]);
        }
      });
    }
  }
});

describe('a throw', () => {
  it('bounces off a wall that has come closer in flight', async () => {
    const { area, box } = mountBox({ area: 'width:800px' });
    flick(contained(box, { throw: true }), 100, 0);
    await rendered();
    world.clock.advance(50);
    area.style.width = '380px';
    await rendered();
    settle();
    // Free, it would have flown to 519; the wall stops the corner at 420.
    expectAt(box, [420 - (519.4 - 420), 150], 1.5);
  });

  it('flies on past a wall that has gone back in flight', async () => {
    const { area, box } = mountBox({ area: 'width:380px' });
    flick(contained(box, { throw: { multiplier: 1, collision: 'stop' } }), 100, 0);
    await rendered();
    world.clock.advance(50);
    area.style.width = '800px';
    await rendered();
    settle();
    expectAt(box, [519.4, 150], 1.5);
  });

  it('that stays in translate rests on a pixel of the screen', () => {
    const { box } = mountBox();
    flick($(box).draggable({ throw: true, positioning: 'translate' })[0], 100, 0);
    settle();
    expectAt(box, [519, 150], 0.01);
  });

  it('that is caught and dragged on still reverts to before the throw', () => {
    const { box } = mountBox();
    flick($(box).draggable({ throw: true, revert: 'invalid' })[0], 100, 0);
    world.clock.advance(100);
    expect(cornerOf(box)[0]).to.be.above(300);
    drag(box, 0, 80);
    settle();
    expect([box.style.left, box.style.top]).to.eql(['50px', '50px']);
  });
});

describe("an element's own translate", () => {
  for (const translate of [
    'calc(-50% + min(20px, 5%)) 0',
    'max(1px, calc(10% + 2px)) clamp(1px, 5%, 9px)',
  ]) {
    it(`may be ${translate}`, () => {
      const { box } = mountBox({ box: `translate:${translate}` });
      const [x, y] = cornerOf(box);
      const pointer = press($(box).draggable()[0]).by(40, 20);
      expectAt(box, [x + 40, y + 20]);
      pointer.release();
      expectAt(box, [x + 40, y + 20]);
    });
  }
});

import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { cornerOf, expectAt, expectNear, mount, mountBox } from '../../support/page.js';
import { drag, press } from '../../support/pointer.js';
import { rendered, settle } from '../../support/world.js';

const insets = ({ style }) => [style.left, style.top].map(Number.parseFloat);

describe('containment', () => {
  const EDGES = { left: 100, top: 100, right: 500, bottom: 400 };
  for (const [name, form] of Object.entries({
    parent: () => 'parent',
    selector: () => '#area',
    element: (area) => area,
    cash: (area) => $(area),
    edges: () => EDGES,
    function: (area) => () => area,
  })) {
    it(`keeps to the border box, given as ${name}`, () => {
      const { box, area } = mountBox({
        area: 'box-sizing:border-box;border:10px solid;padding:5px',
      });
      $(box).draggable({ containment: form(area) });
      drag(box, 900, 900);
      expectAt(box, [440, 340]);
      drag(box, -900, -900);
      expectAt(box, [100, 100]);
    });
  }

  it('viewport follows the scroll position', () => {
    const { box } = mountBox({ area: 'height:3000px' });
    scrollTo(0, 120);
    drag($(box).draggable({ containment: 'viewport' })[0], 2000, -500);
    expectAt(box, [document.documentElement.clientWidth - 60, 120]);
  });

  it('padding insets it', () => {
    const { box } = mountBox();
    $(box).draggable({ containment: 'parent', padding: [1, 2, 3, 4] });
    drag(box, 900, 900);
    expectAt(box, [438, 337]);
    drag(box, -900, -900);
    expectAt(box, [104, 101]);
  });

  it("takes a scrolling container's whole area, and does not grow it", () => {
    const { box, area } = mountBox({
      area: 'overflow:auto',
      after: '<div style="width:700px;height:900px"></div>',
    });
    area.scrollTo(20, 30);
    $(box).draggable({ containment: 'parent' });
    drag(box, 2000, 2000);
    drag(box, 2000, 2000);
    expectNear(insets(box), [640, 840]);
    expect([area.scrollWidth, area.scrollHeight]).to.eql([700, 900]);
  });

  it('stays on the grid and inside', () => {
    const { box } = mountBox();
    drag($(box).draggable({ containment: 'parent', grid: [45, 45] })[0], 900, 900);
    expectNear(insets(box), [315, 225]);
  });

  it('a larger element pans, and keeps covering', () => {
    const { box } = mountBox({
      area: 'overflow:hidden',
      box: 'left:0;top:0;width:700px;height:500px',
    });
    $(box).draggable({ containment: 'parent' });
    drag(box, -900, -900);
    expectNear(insets(box), [-300, -200]);
    drag(box, 900, 50);
    expectNear(insets(box), [0, -150]);
  });

  for (const area of [
    'scale:.5',
    'rotate:30deg',
    'zoom:.75',
    'transform:skewX(20deg) scale(-1,.8)',
  ]) {
    it(`reaches the corners of a parent with ${area}`, () => {
      const { box } = mountBox({ area });
      $(box).draggable({ containment: 'parent' });
      const reached = [
        [3000, 0],
        [0, 3000],
        [-3000, 3000],
        [3000, 3000],
        [-3000, -3000],
      ].map(([x, y]) => {
        drag(box, x, y);
        return insets(box);
      });
      const [lefts, tops] = [0, 1].map((index) => reached.map((each) => each[index]));
      expectNear(
        [Math.min(...lefts), Math.max(...lefts), Math.min(...tops), Math.max(...tops)],
        [0, 340, 0, 240],
        0.5,
      );
    });
  }

  it('keeps a shape in its drawing', () => {
    const { box } = mount(
      '<svg width="600" height="400" viewBox="0 0 300 200"><g><rect id="box" width="30" height="30"/></g></svg>',
    );
    drag($(box).draggable({ containment: 'parent' })[0], 900, 900);
    expectAt(box, [540, 340], 0.5);
  });

  it('overshoot shows a share of the excess, and springs back', () => {
    const { box } = mountBox();
    $(box).draggable({ containment: 'parent', overshoot: 0.25 });
    const pointer = press(box).by(-130, 0);
    expectAt(box, [80, 150]);
    pointer.pause().release();
    expectAt(box, [80, 150]);
    settle();
    expectAt(box, [100, 150]);
  });

  it('reads a function again at each drag and on refresh', () => {
    const { box } = mountBox();
    let right = 300;
    $(box).draggable({ containment: () => ({ ...EDGES, right }) });
    drag(box, 900, 0);
    right = 400;
    drag(box, 900, 0);
    expectAt(box, [340, 150]);
    right = 250;
    $(box).draggable.refresh();
    expectAt(box, [190, 150]);
  });

  for (const wasDragged of [true, false]) {
    it(`brings ${wasDragged ? 'a dragged' : 'an untouched'} element inside its container for as long as that is smaller`, async () => {
      const { box, area } = mountBox({ box: 'left:300px' });
      $(box).draggable({ containment: 'parent' });
      await rendered();
      if (wasDragged) drag(box, 20, 0);
      area.style.width = '200px';
      await rendered();
      expect(cornerOf(box)).to.eql([240, 150]);
      area.style.width = '400px';
      await rendered();
      expect(box.style.left).to.equal(wasDragged ? '320px' : '300px');
    });
  }

  it('follows a container that shrinks in mid-drag', async () => {
    const { box, area } = mountBox();
    const pointer = press($(box).draggable({ containment: 'parent' })[0]).by(280, 0);
    await rendered();
    area.style.width = '200px';
    await rendered();
    pointer.pause();
    expectAt(box, [240, 150]);
  });
});

import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { BOX, expectAt, mount, mountBox, on } from '../../support/page.js';
import { drag, press } from '../../support/pointer.js';
import { rendered, world } from '../../support/world.js';

describe('draggable on pages with habits of their own', () => {
  for (const rule of ['position:relative', 'position:absolute;right:9px', 'margin-top:-9px']) {
    it(`stays where it was let go when dragClass sets ${rule}`, () => {
      const { box } = mountBox({
        box: 'left:auto;top:auto',
        after: `<style>#box{position:static}#box.held{${rule}}</style>`,
      });
      box.style.position = '';
      drag($(box).draggable({ dragClass: 'held' })[0], 80, 50);
      expectAt(box, [180, 150]);
    });
  }

  it('stays when its own handlers make it relative for the drag', () => {
    const { box } = mount(
      `<style>.held{position:relative}</style><div id="box" style="${BOX}"></div>`,
    );
    on(box, 'draggablestart draggableend', () => box.classList.toggle('held'));
    drag($(box).draggable()[0], 80, 50);
    expectAt(box, [80, 50]);
  });

  for (const rule of ['scale:1.1', 'rotate:5deg']) {
    it(`rests on the grid when dragClass sets ${rule}`, () => {
      const { box } = mountBox({ after: `<style>.held{${rule}}</style>` });
      drag($(box).draggable({ dragClass: 'held', grid: 20 })[0], 88, 47);
      expectAt(box, [240, 200]);
    });
  }

  it('is contained in a scrolled body in quirks mode', () => {
    // Not `srcdoc`, which is never in quirks mode.
    const view = mount('<iframe id="frame" width="800" height="600"></iframe>').frame.contentWindow;
    view.document.open();
    view.document.write(
      `<body style="margin:0;height:3000px"><div id="box" style="${BOX}position:absolute;top:2500px">`,
    );
    view.document.close();
    expect(view.document.compatMode).to.equal('BackCompat');
    const box = view.document.querySelector('#box');
    world.cleanUps.push(() => $(box).deinit());
    view.scrollTo(0, 2400);
    drag($(box).draggable({ containment: 'parent' })[0], 80, 50);
    expectAt(box, [80, 2550]);
  });

  it('is not fetched into a viewport that has scrolled away', async () => {
    const { box } = mountBox({ area: 'height:3000px' });
    drag($(box).draggable({ containment: 'viewport' })[0], 10, 10);
    scrollTo(0, 1500);
    $(box).draggable({ dragClass: 'held' });
    dispatchEvent(new Event('resize'));
    await rendered();
    expectAt(box, [160, 160]);
  });

  it('gives each of several windows its own handle and container from shared lists', () => {
    const { root } = mount(
      `<section style="height:100px"><div style="${BOX}"><b>title</b></div></section>`.repeat(3),
    );
    const windows = $(root).find('div');
    windows.draggable({ handle: windows.find('b'), containment: $(root.children) });
    drag(windows.find('b')[2], 20, 200);
    expectAt(windows[0], [0, 0]);
    expectAt(windows[2], [20, 240]);
  });

  it('stacks above, and keeps, a z-index that the page sets later', () => {
    const { box, other } = mountBox({ after: '<p id="other">other</p>' });
    drag($([box, other]).draggable({ stack: '#box, #other' })[0], 10, 0);
    box.style.zIndex = '500';
    drag(other, 10, 0);
    $(box).deinit();
    expect([box.style.zIndex, other.style.zIndex]).to.eql(['500', '501']);
  });

  it('turns auto-scroll on and off in mid-drag', () => {
    const { box } = mountBox({ area: 'height:3000px' });
    const pointer = press($(box).draggable()[0]).to(180, 690);
    $(box).draggable({ scroll: true });
    pointer.pause();
    const reached = scrollY;
    $(box).draggable({ scroll: false });
    pointer.pause();
    expect(scrollY).to.equal(reached).and.above(0);
  });
});

import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { expectNear, mount, mountBox } from '../../support/page.js';
import { press } from '../../support/pointer.js';
import { world } from '../../support/world.js';
import { hover, OPPOSITE, pointOf, pressAt, pull, rectOf, setUp } from './support.js';

/** The handle that a press at a point takes, if any. It leaves the size as it was. */
function handleAt({ heard }, point, init?) {
  const before = heard.of('start').length;
  pressAt(point, init).by(10, 10).cancel();
  return heard.of('start')[before]?.handle;
}

const cover = (style) => `<div style="position:absolute;background:white;${style}"></div>`;

describe('resizable: where an edge is hit', () => {
  const across = (page, xs, init?) => xs.map((x) => handleAt(page, [x, 200], init) ?? '-').join('');

  it('is half inside and half outside, and wider for a finger', () => {
    const page = setUp();
    expect(across(page, [343, 346, 354, 357])).to.equal('-ee-');
    expect(across(page, [335, 340, 360, 365], { pointerType: 'touch' })).to.equal('-ee-');
    page.$box.resizable({ handleWidth: 30 });
    expect(across(page, [333, 336, 364, 367])).to.equal('-ee-');
  });

  it('is as wide on the screen in a scaled ancestor', () => {
    const page = setUp({}, { area: 'scale:.5;transform-origin:250px 100px' });
    expect(across(page, [343, 346, 354, 357])).to.equal('-ee-');
  });

  it('has only the handles named, and an edge reaches into a corner that is left out', () => {
    for (const handles of ['e, sw', ['sw', 'e']]) {
      const page = setUp({ handles });
      const found = Object.keys(OPPOSITE).map((name) => handleAt(page, pointOf(page.box, name)));
      expect(found.join()).to.equal(',e,e,e,,sw,,');
      page.root.remove();
    }
  });

  it('leaves a small box its middle, and opens one that was pulled shut', () => {
    const page = setUp({}, { box: 'width:16px;height:16px' });
    expect(handleAt(page, [158, 158], { pointerType: 'touch' })).to.equal(undefined);
    pull(page.box, 'e', -50, 0);
    pressAt([152, 158]).by(40, 0).release();
    expectNear(rectOf(page.box), [150, 150, 40, 16]);
  });

  it('is not hit where it is covered, cut off, hidden or inert', () => {
    const page = setUp({}, { after: cover('left:230px;top:90px;width:50px;height:20px') });
    expect(across(page, [347, 353])).to.equal('--');
    expect(handleAt(page, [353, 170])).to.equal('e');
    for (const hide of [
      () => Object.assign(page.area.style, { overflow: 'hidden', width: '240px' }),
      () => Object.assign(page.area.style, { visibility: 'hidden' }),
      () => page.area.appendChild(document.createElement('dialog')).showModal(),
    ]) {
      Object.assign(page.area.style, { width: '400px', visibility: '' });
      hide();
      expect([handleAt(page, [350, 170]), hover([350, 170])]).to.eql([undefined, 'auto']);
    }
  });

  it('gives a shared border to the box under the pointer, and a flush edge to the inner box', () => {
    const { root, left, right, inner } = mount(`
      <div style="display:flex;margin:100px;height:100px">
        <div id="left" style="width:100px"></div>
        <div id="right" style="width:100px"><div id="inner" style="height:50px"></div></div>
      </div>`);
    const starts = [];
    root.addEventListener('resizablestart', (event) => {
      starts.push(`${event.target.id} ${event.handle}`);
      event.preventDefault();
    });
    $([inner, right, left]).resizable();
    for (const point of [
      [198, 175],
      [202, 175],
      [302, 125],
      [302, 175],
    ])
      pressAt(point).by(9, 0).release();
    expect(starts).to.eql(['left e', 'right w', 'inner e', 'right e']);
  });

  it('takes no other button', () => {
    expect(handleAt(setUp(), [350, 200], { button: 2 })).to.equal(undefined);
  });

  for (const [box, cursors] of Object.entries({
    '': 'ns nesw ew nwse',
    'rotate:45deg': 'nesw ew nwse ns',
    'rotate:90deg': 'ew nwse ns nesw',
    'scale:-1 1': 'ns nwse ew nesw',
  })) {
    it(`shows cursors that point across the edges on the screen: ${box || 'upright'}`, () => {
      const page = setUp({}, { box });
      const shown = ['n', 'ne', 'e', 'se'].map((name) => hover(pointOf(page.box, name)));
      expect(shown).to.eql(cursors.split(' ').map((name) => `${name}-resize`));
    });
  }

  it('adds nothing to the page, and takes its cursor away again', () => {
    const { root, box, area } = mountBox();
    const markup = root.innerHTML;
    $(box).resizable();
    expect(root.innerHTML).to.equal(markup);
    expect([hover([212, 180]), hover([180, 180])]).to.eql(['ew-resize', 'auto']);
    hover([212, 180]);
    expect(area.style.cursor).to.equal('');
    $(box).resizable.disable();
    expect([getComputedStyle(area).cursor, hover([212, 180])]).to.eql(['auto', 'auto']);
  });

  it('among many, shows the cursor of each box, also of one that has come from afar', () => {
    const boxes = Array.from(
      { length: 60 },
      (_, at) => `<p style="position:absolute;margin:0;
      width:40px;height:40px;left:${(at % 10) * 90}px;top:${Math.floor(at / 10) * 90}px"></p>`,
    );
    const all = $(mount(boxes.join('')).root)
      .find('p')
      .resizable();
    expect([hover([40, 20]), hover([130, 20]), hover([830, 490])]).to.eql([
      'ew-resize',
      'ew-resize',
      'ns-resize',
    ]);
    all.first().css({ left: 760, top: 500 });
    world.clock.advance(300);
    expect(hover([800, 520])).to.equal('ew-resize');
  });

  it('shows its cursor over an important one', () => {
    setUp({}, { box: 'cursor:move!important' });
    expect([hover([348, 200]), hover([300, 200])]).to.eql(['ew-resize', 'move']);
  });
});

describe('resizable: handleClass', () => {
  const twoFrames = async () => {
    for (let count = 2; count--; ) await new Promise(requestAnimationFrame);
  };
  function expectOnEdges(root, box) {
    const handles = [...root.querySelectorAll('.grip')];
    expect(handles.map(({ dataset }) => dataset.handle)).to.have.members(Object.keys(OPPOSITE));
    for (const handle of handles) {
      const [x, y, width, height] = rectOf(handle);
      expectNear([x + width / 2, y + height / 2], pointOf(box, handle.dataset.handle), 1);
    }
  }

  for (const [name, markup] of Object.entries({
    'a static box with a border': '<div id="box" style="STYLE;left:40px;border:3px solid"></div>',
    'a turned image': '<img id="box" alt="" style="STYLE;display:block;rotate:20deg">',
    'a text area': '<textarea id="box" style="STYLE"></textarea>',
  })) {
    it(`keeps a handle on each edge of ${name}, and deinit() removes them`, async () => {
      const { root, box } = mount(
        `<div style="margin:100px;scale:.9">${markup.replace('STYLE', 'width:160px;height:90px')}</div>`,
      );
      const first = rectOf(box);
      $(box).resizable({ handleClass: 'grip' });
      await twoFrames();
      expectNear(rectOf(box), first);
      expectOnEdges(root, box);
      pull(box, 'nw', -30, -20);
      await twoFrames();
      expectOnEdges(root, box);
      const reached = rectOf(box);
      expect(reached[2]).to.be.above(first[2] + 20);
      $(box).deinit();
      expect(root.querySelector('span')).to.equal(null);
      expectNear(rectOf(box), reached);
    });
  }

  it('keeps them in place in a box that scrolls, and gives it no scrollbar', async () => {
    const { box } = setUp(
      { handleClass: 'grip' },
      { box: 'overflow:auto', inside: '<div style="height:500px"></div>' },
    );
    box.scrollTop = 400;
    await twoFrames();
    expect([box.scrollTop, box.scrollWidth]).to.eql([400, box.clientWidth]);
    expectNear([rectOf(box.querySelector('[data-handle=s]'))[1]], [245]);
  });

  it('follows the options, and resizes by all that the page draws', () => {
    const { box, $box } = setUp({ handleClass: 'grip' });
    $box.resizable({ handles: 'se', handleClass: 'knob' });
    expect(box.querySelectorAll('[data-handle]').length).to.equal(1);
    press(box.querySelector('.knob'), { at: [370, 270] })
      .by(20, 20)
      .release();
    expectNear(rectOf(box), [150, 150, 220, 120]);
    $box.resizable.disable();
    expect(box.children.length).to.equal(0);
  });
});

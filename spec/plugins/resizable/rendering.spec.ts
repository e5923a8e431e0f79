import { expect } from 'chai';
import { Idiomorph } from 'idiomorph';
import $ from '../../../plugins/entries/index.js';
import { expectNear, mount } from '../../support/page.js';
import { press } from '../../support/pointer.js';
import { rendered } from '../../support/world.js';
import { rectOf } from './support.js';

const SIZE = 'display:block;width:160px;height:90px';
const OPTIONS = { handles: 'e,se', handleClass: 'grip', keyboard: true };
const KINDS = {
  'a static box': `<div id="box" style="${SIZE}">Text</div>`,
  'an image': `<img id="box" alt="" style="${SIZE}">`,
  'a text area': `<textarea id="box" style="${SIZE}"></textarea>`,
};

function setUp(markup = KINDS['a static box']) {
  const page = mount(`<div id="area" style="margin:100px">${markup}</div>`);
  return { ...page, $box: $(page.box).resizable(OPTIONS) };
}

/** There is one handle of each name, and the corner's works. */
async function expectHandles(area) {
  await rendered();
  const [box, grips] = [area.querySelector('#box'), area.querySelectorAll('.grip')];
  expect([...grips].map(({ dataset }) => dataset.handle)).to.eql(['e', 'se']);
  const [x, y, width, height] = rectOf(box);
  expectNear(rectOf(grips[1]), [x + width - 5, y + height - 5, 10, 10]);
  // Out of the invisible edge's reach.
  press(grips[1], { at: [x + width + 30, y + height + 30] })
    .by(20, 10)
    .release();
  expectNear(rectOf(box), [x, y, width + 20, height + 10]);
}

describe('resizable on a page that renders again', () => {
  it('marks its handles, which are then no items of a sortable', () => {
    const { box, $box } = setUp(`<ul id="box" style="${SIZE}"><li id="a">a</li></ul>`);
    expect($box.sortable().sortable.order()).to.eql(['a']);
    expect(box.querySelectorAll('span:not([data-tugkit-part])')).to.have.length(0);
  });

  for (const [name, change] of Object.entries({
    '.text()': ($box) => $box.text('New'),
    '.html()': ($box) => $box.html('<b>New</b>'),
    '.html() with its own markup': ($box) => $box.html($box.html()),
  })) {
    it(`has its handles once after ${name}`, async () => {
      const { area, $box } = setUp();
      await rendered();
      change($box);
      await expectHandles(area);
    });
  }

  it('has its handles back before new content is painted', async () => {
    const { box, $box } = setUp();
    $box.text('New');
    await null;
    expect(box.querySelectorAll('.grip')).to.have.length(2);
  });

  for (const [name, markup] of Object.entries(KINDS)) {
    it(`does not double the handles in a snapshot of ${name}`, async () => {
      const { area } = setUp(markup);
      await rendered();
      area.replaceChildren(...area.cloneNode(true).childNodes);
      $('#box').resizable(OPTIONS);
      await expectHandles(area);
    });

    it(`restores what a morph has stripped from ${name}, when it is called again`, async () => {
      const { area, box, $box } = setUp(markup);
      await rendered();
      Idiomorph.morph(area, markup, { morphStyle: 'innerHTML' });
      expect(box.hasAttribute('tabindex')).to.equal(false);
      $box.resizable();
      expect(box.tabIndex).to.equal(0);
      expect(getComputedStyle(box).resize).to.equal('none');
      await expectHandles(area);
      $box.deinit();
      expect([area.querySelector('span'), box.getAttribute('tabindex')]).to.eql([null, null]);
      expect([box.style.resize, box.style.position]).to.eql(['', '']);
    });

    it(`changes nothing in ${name} when it is called again and nothing is missing`, async () => {
      const { area, $box } = setUp(markup);
      await rendered();
      const observer = new MutationObserver(() => {});
      observer.observe(area, { attributes: true, childList: true, subtree: true });
      $box.resizable();
      expect(observer.takeRecords()).to.have.length(0);
    });
  }

  it('stays out of the snapshot that Turbo takes, and then has its handles again', async () => {
    const { area } = setUp();
    const nextTask = () => new Promise((resume) => setTimeout(resume));
    await rendered();
    for (const part of area.querySelectorAll('[data-turbo-temporary]')) part.remove();
    await nextTask();
    expect(area.querySelector('span')).to.equal(null);
    await nextTask();
    await expectHandles(area);
  });

  it('leaves to the page a span that a morph has made out of its own', async () => {
    const { area, box, $box } = setUp();
    const frame = box.lastChild;
    Idiomorph.morph(box, 'Text<span>More</span>', { morphStyle: 'innerHTML' });
    expect(frame.textContent).to.equal('More');
    $box.resizable();
    await expectHandles(area);
    $box.deinit();
    expect(box.innerHTML).to.equal('Text<span>More</span>');
  });

  it('keeps the handles of an image inside it', async () => {
    const { area, picture, $box } = setUp(
      `<div id="box"><img id="picture" alt="" style="${SIZE}"></div>`,
    );
    $(picture).resizable(OPTIONS);
    $box.resizable();
    expect(area.querySelectorAll('.grip')).to.have.length(4);
  });

  it('takes the handles away with an image that is removed without deinit()', async () => {
    const { area, box } = setUp(KINDS['an image']);
    await rendered();
    box.remove();
    await rendered();
    expect(area.innerHTML).to.equal('');
    area.append(box);
    await expectHandles(area);
  });

  it('gives in to an editor that removes whatever is added to it', async () => {
    const { box, $box } = setUp();
    let removals = 0;
    const editor = new MutationObserver(() => {
      if (box.firstElementChild && ++removals < 1000) box.firstElementChild.remove();
    });
    editor.observe(box, { childList: true });
    $box.text('New');
    for (let seen = -1; seen < removals && removals < 99; await rendered()) seen = removals;
    editor.disconnect();
    expect(removals).to.be.within(1, 98);
  });
});

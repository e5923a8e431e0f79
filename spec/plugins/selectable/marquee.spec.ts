import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { centreOf, expectNear, mount, on, sizeOf } from '../../support/page.js';
import { key, press } from '../../support/pointer.js';
import { world } from '../../support/world.js';
import { chosen, click, grid, lis, pressCorner, rectangle, sweep } from './set-up.js';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';
const PANE = 'height:150px;overflow:auto';

/** Lets frames pass, one by one. */
function hold(frames = 60) {
  for (let frame = 0; frame < frames; frame++) world.clock.advance(16);
}

describe('selectable: marquee', () => {
  it('selects what it touches, lets go of what it leaves, and ends once', () => {
    const { list, a, e, h, heard } = grid();
    click(h);
    const pointer = sweep(list, e);
    expect(chosen()).to.equal('abde');
    expectNear(sizeOf(rectangle()), [120, 90]);
    pointer.to(...centreOf(a)).release();
    expect([chosen(), rectangle(), heard.of('end').length]).to.eql(['a', null, 2]);
  });

  it('adds with Ctrl, also from a press on an item and with a pen', () => {
    const { a, b, h } = grid();
    click(h);
    press(a, { ctrlKey: true, pointerType: 'pen' })
      .to(...centreOf(b))
      .release();
    expect(chosen()).to.equal('abh');
  });

  const STOPS = {
    Escape: () => key(document.body, 'Escape'),
    'a lost pointer': (pointer) => pointer.cancel(),
    'disable()': () => $('#list').selectable('disable'),
  };
  for (const [name, stop] of Object.entries(STOPS)) {
    it(`${name} brings back the selection from before the press`, () => {
      const { a, e, h, heard } = grid();
      click(h);
      const pointer = press(a).to(...centreOf(e));
      stop(pointer);
      pointer.by(50, 0).release();
      expect([chosen(), rectangle(), heard.of('end').length]).to.eql(['h', null, 2]);
    });
  }

  it('a finger draws none, nor does a mouse with marquee off', () => {
    const { list, e } = grid();
    sweep(list, e, { pointerType: 'touch' }).release();
    $(list).selectable({ marquee: false });
    sweep(list, e).release();
    expect(chosen()).to.equal('');
  });

  it('marqueeClass replaces the plain look, and the container gets no child', () => {
    const { list, e } = grid({ marqueeClass: 'band wide' });
    sweep(list, e);
    const { backgroundColor, borderTopWidth } = getComputedStyle(rectangle());
    expect([rectangle().className, backgroundColor, borderTopWidth, list.children.length]).to.eql([
      'band wide',
      'rgba(0, 0, 0, 0)',
      '0px',
      8,
    ]);
  });

  it('asks about a refused change only once', () => {
    const { list, a, heard } = grid();
    on(list, 'selectablechange', (event) => event.preventDefault());
    sweep(list, a).by(5, 5);
    hold(5);
    expect([chosen(), heard.of('change').length]).to.eql(['', 1]);
  });

  const FRAMES = {
    scaled: { around: 'scale:.5 1.3' },
    turned: { around: 'rotate:35deg' },
    skewed: { around: 'transform:skew(25deg,10deg)' },
    mirrored: { around: 'scale:-1 1' },
    zoomed: { around: 'zoom:1.5' },
    'itself turned': { list: 'style="rotate:-120deg;scale:.8"' },
    'right to left': { list: 'dir="rtl"' },
    'on a zoomed page': { after: '<style>html{zoom:1.25}</style>' },
  };
  for (const [name, frame] of Object.entries(FRAMES)) {
    it(`reaches from the press to the pointer: ${name}`, () => {
      const { b, f } = grid({}, frame);
      const [from, to] = [centreOf(b), centreOf(f)];
      press(b).to(...to);
      expect(chosen()).to.equal('bcef');
      expectNear(centreOf(rectangle()), [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], 1);
    });
  }

  it('selects shapes in a viewBox', () => {
    const { svg, b } = mount(`<svg id="svg" width="400" height="200" viewBox="0 0 40 20">
      ${[...'abc'].map((id, at) => `<rect id="${id}" x="${5 + at * 10}" y="5" width="5" height="5"/>`).join('')}</svg>`);
    $(svg).selectable();
    sweep(svg, b).release();
    expect(chosen()).to.equal('ab');
  });

  const SCROLLERS = {
    'the container': [{}, { list: `style="${PANE}"` }, 'list'],
    'a scaled container': [{}, { list: `style="${PANE}"`, around: 'scale:.7' }, 'list'],
    'a pane around it': [{}, { around: 'height:300px;overflow:auto' }, 'around'],
  };
  for (const [name, [options, frame, id]] of Object.entries(SCROLLERS)) {
    it(`scrolls ${name} at its edge, with the starting corner in the content`, () => {
      const page = grid(options, { ...frame, items: lis(ALPHABET) });
      const pane = page[id].getBoundingClientRect();
      press(page.d).to(centreOf(page.d)[0] + 5, pane.bottom + 100);
      hold();
      expect(chosen()).to.equal('dgjmpsvy');
      const shown = rectangle().parentNode.getBoundingClientRect();
      expect(shown.top >= pane.top && shown.bottom <= pane.bottom + 1, 'is cut off').to.equal(true);
    });
  }

  it('follows a pane inside the container that the wheel scrolls, and with scroll off scrolls none', () => {
    const items = `<li style="${PANE}"><ul id="pane" style="${PANE};padding:0">${lis('abcdefgh', 'class="row"')}</ul></li>`;
    const { pane, a } = grid({ items: '.row', scroll: false }, { items });
    press(a).by(0, 300);
    hold(10);
    expect([chosen(), pane.scrollTop]).to.eql(['abcd', 0]);
    pane.scrollTop = 80;
    hold(2);
    expect(chosen()).to.equal('abcdef');
  });

  it('follows items that come, go or move in the middle of it', async () => {
    const { list, around, a, e } = grid();
    const pointer = sweep(list, e);
    a.remove();
    await null;
    hold(2);
    expect(chosen()).to.equal('bcef');
    around.style.scale = '.5';
    pointer.to(...centreOf(e));
    expect(chosen()).to.equal('be');
  });

  it('scrolls on through items that are loaded meanwhile', async () => {
    const { list, a } = grid({}, { list: `style="${PANE}"`, items: lis(ALPHABET.slice(0, 15)) });
    press(a).by(5, 300);
    hold(30);
    list.insertAdjacentHTML('beforeend', lis(ALPHABET.slice(15)));
    await null;
    hold(30);
    expect(chosen()).to.equal('adgjmpsvy');
  });

  it('crosses several panes from outside them', () => {
    const lane = (letters) => `<li style="${PANE}">${lis(letters).replaceAll('li', 'p')}</li>`;
    const { list, c } = grid({ items: 'p' }, { items: lane('ab') + lane('cd') });
    sweep(list, c).release();
    expect(chosen()).to.equal('ac');
  });

  it('from outside a pane, passes what is scrolled out of sight there', () => {
    const rows = lis('abcd', 'style="height:40px;margin:0"').replaceAll('li', 'p');
    const items = `<li id="pane" style="height:70px;overflow:auto">${rows}</li>`;
    const { list, pane } = grid(
      { items: 'p', scroll: false },
      { items, list: 'style="height:300px"' },
    );
    const pointer = pressCorner(list).by(40, 250);
    expect(chosen()).to.equal('ab');
    pane.scrollTop = 45;
    hold(2);
    expect(chosen()).to.equal('abc');
    pointer.release();
  });

  it('leaves the keys with the items after Escape', () => {
    const { list, b, e } = grid({ keyboard: true });
    click(b);
    b.blur();
    sweep(list, e);
    key(document.body, 'Escape');
    expect([chosen(), document.activeElement.id]).to.eql(['b', 'b']);
  });

  it("does not dim a page that styles every dialog's backdrop", () => {
    const { list, e } = grid({}, { after: '<style>::backdrop { background: #0008 }</style>' });
    sweep(list, e);
    expect(getComputedStyle(rectangle().parentNode, '::backdrop').display).to.equal('none');
  });

  it('a move reads no more boxes among 2,000 items than among 20', () => {
    const reads = [20, 2000].map((count) => {
      const { root, list } = grid({}, { items: '<li></li>'.repeat(count) });
      const pointer = pressCorner(list).by(50, 50);
      const { getBoundingClientRect } = Element.prototype;
      let read = 0;
      Element.prototype.getBoundingClientRect = function () {
        if (this.localName === 'li') read++;
        return getBoundingClientRect.call(this);
      };
      pointer.by(100, 100).release();
      Element.prototype.getBoundingClientRect = getBoundingClientRect;
      root.remove();
      return read;
    });
    expect(reads[1]).to.equal(reads[0]).and.be.above(0);
  });

  it('shows in a shadow root with that root’s styles, and over a modal dialog', () => {
    const { dialog, host } = mount('<dialog id="dialog"><div id="host"></div></dialog>');
    const root = host.attachShadow({ mode: 'open' });
    root.innerHTML = `<style>.band{color:red}</style><ul style="padding:20px">${lis('abc')}</ul>`;
    dialog.showModal();
    const list = $(root.lastChild).selectable({ marqueeClass: 'band' })[0];
    const pointer = sweep(list, root.getElementById('b')).by(10, 0);
    expect([chosen(root), getComputedStyle(rectangle(root)).color]).to.eql([
      'ab',
      'rgb(255, 0, 0)',
    ]);
    expect(rectangle(root).parentNode.matches(':popover-open')).to.equal(true);
    pointer.release();
  });

  it('ends when the container leaves the page', () => {
    const { list, e, heard } = grid();
    sweep(list, e);
    list.remove();
    hold(2);
    expect([rectangle(), heard.of('end').length]).to.eql([null, 1]);
  });
});

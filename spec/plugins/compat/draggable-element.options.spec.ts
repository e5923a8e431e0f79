import { expect } from 'chai';
import { BOX, expectAt, mount, mountBox } from '../../support/page.js';
import { drag, flick, press } from '../../support/pointer.js';
import { rendered, settle } from '../../support/world.js';
import { attach, setUp } from './draggable-element.support.js';

const root = document.documentElement;

describe('DraggableElement: bounds', () => {
  for (const [form, bounds, first, last] of [
    ['an array', () => [120, 110, 300, 260], [120, 110], [240, 200]],
    ['an open array', () => [-Infinity, 110, 300, Infinity], [-350, 110], [240, 1110]],
    ['an element', ({ area }) => area, [100, 100], [440, 340]],
    ['"parent"', () => 'parent', [100, 100], [440, 340]],
    ['"body"', () => 'body', [0, 0], [940, 440]],
  ]) {
    it(`takes ${form}`, () => {
      const page = mountBox();
      attach(page.box, { bounds: bounds(page) });
      drag(page.box, -500, -500);
      expectAt(page.box, first);
      drag(page.box, 1000, 1000);
      expectAt(page.box, last);
    });
  }

  it('keeps to the visible box of an element that scrolls', () => {
    const after = '<div style="height:2000px"></div>';
    const { box } = setUp({ bounds: 'parent' }, { area: 'overflow:auto', after });
    drag(box, 0, 900);
    expectAt(box, [150, 340]);
  });

  it('includes the border of an element that clips', () => {
    const { box } = setUp({ bounds: 'parent' }, { area: 'overflow:hidden;border:10px solid' });
    drag(box, -500, -500);
    expectAt(box, [100, 100]);
  });

  it('holds an element that is too large at their top or left', () => {
    const { box } = setUp({ bounds: 'parent' }, { area: 'height:0' });
    drag(box, 40, -200);
    expectAt(box, [190, 100]);
  });

  it('leaves an element outside them alone until the pointer moves', () => {
    const { box } = setUp({ bounds: [200, 200, 400, 400] });
    const pointer = press(box);
    expectAt(box, [150, 150]);
    pointer.by(4, 0).release();
    expectAt(box, [200, 200]);
  });

  it('brings the element and its dependents back inside when the window is resized', async () => {
    const { area, box, mate } = mountBox({
      after: `<div id="mate" style="${BOX}position:absolute;left:0;top:0"></div>`,
    });
    const { config, names } = attach(box, { bounds: area, dependents: mate });
    await rendered();
    area.style.width = '90px';
    dispatchEvent(new Event('resize'));
    expectAt(box, [130, 150]);
    expectAt(mate, [80, 100]);
    expect(config.bounds).to.eql([100, 100, 190, 400]);
    expect(names()).to.eql(['init']);
  });
});

describe('DraggableElement: axes and cursor', () => {
  for (const [options, corner, cursor] of [
    [{}, [190, 170], 'move'],
    [{ doX: false }, [150, 170], 'ns-resize'],
    [{ doY: false }, [190, 150], 'ew-resize'],
    [{ doX: false, doY: false }, [150, 150], 'not-allowed'],
    [{ cursor: 'crosshair' }, [190, 170], 'crosshair'],
    [{ cursor: 'no such cursor' }, [190, 170], ''],
    [{ cursor: false }, [190, 170], ''],
  ]) {
    it(JSON.stringify(options), () => {
      const { box } = setUp(options, { box: 'cursor:help' });
      const pointer = press(box).by(40, 20);
      expect([box.style.cursor, root.style.cursor]).to.eql([cursor || 'help', cursor]);
      pointer.release();
      expectAt(box, corner);
      expect([box.style.cursor, root.style.cursor]).to.eql(['help', '']);
    });
  }

  it('gives the page its cursor back when the last of two fingers lifts', () => {
    const { a, b } = mount(`<div id="a" style="${BOX}"></div><div id="b" style="${BOX}"></div>`);
    attach(a);
    attach(b);
    const first = press(a, { pointerId: 1 });
    const second = press(b, { pointerId: 2 });
    first.release();
    expect(root.style.cursor).to.equal('move');
    second.release();
    expect(root.style.cursor).to.equal('');
  });
});

describe('DraggableElement: css and updateCSS', () => {
  const [TEAL, RED, BLUE] = ['rgb(0, 128, 128)', 'rgb(255, 0, 0)', 'rgb(0, 0, 255)'];
  const colourOf = (element) => getComputedStyle(element).backgroundColor;

  it('applies css from the press to the release, in any spelling', () => {
    const css = { backgroundColor: RED, 'z-index': 7, webkitTextStrokeWidth: '2px', '--lift': '1' };
    const { box } = setUp({ css });
    const before = box.style.cssText;
    const pointer = press(box);
    const style = getComputedStyle(box);
    expect([colourOf(box), style.zIndex, style.webkitTextStrokeWidth]).to.eql([RED, '7', '2px']);
    expect(style.getPropertyValue('--lift')).to.equal('1');
    pointer.release();
    expect(box.style.cssText.split(/; ?/)).to.have.members(before.split(/; ?/));
  });

  it('ignores the properties of position and cursor', () => {
    const css = { top: 0, left: 0, right: 0, bottom: 0, position: 'fixed', cursor: 'wait' };
    const { box } = setUp({ css, cursor: false });
    const pointer = press(box).by(40, 20);
    expect([box.style.position, box.style.cursor, box.style.right]).to.eql(['absolute', '', '']);
    pointer.release();
    expectAt(box, [190, 170]);
  });

  it('goes back to the style at instantiation, or at the last updateCSS', () => {
    const { box, instance } = setUp({ css: { backgroundColor: RED } });
    box.style.backgroundColor = BLUE;
    drag(box, 10, 10);
    expect(colourOf(box)).to.equal(TEAL);
    box.style.backgroundColor = BLUE;
    instance.updateCSS();
    drag(box, 10, 10);
    expect(colourOf(box)).to.equal(BLUE);
  });

  it('records the style from before the drag when start calls updateCSS', () => {
    const { box } = setUp({
      css: { background: RED },
      start: ({ target }) => target.draggableElement.updateCSS(),
    });
    box.style.backgroundColor = BLUE;
    drag(box, 10, 10);
    expect(colourOf(box)).to.equal(BLUE);
  });

  it('updateCSS gives a frozen copy of the computed style', () => {
    const { box, instance } = setUp();
    const copy = instance.updateCSS();
    box.style.backgroundColor = BLUE;
    expect(Object.isFrozen(copy)).to.equal(true);
    expect(copy).to.include({ backgroundColor: TEAL, 'background-color': TEAL, width: '60px' });
  });
});

describe('DraggableElement: dependents and keepSelection', () => {
  const after = `<p id="mate" style="${BOX}margin:0;position:absolute;left:600px;top:0"></p>`;

  for (const [form, pick] of [
    ['an element', (area) => area.querySelector('p')],
    ['an array', (area) => [area.querySelector('p')]],
    ['a NodeList', (area) => area.querySelectorAll('p')],
    ['an HTMLCollection that has the element too', (area) => area.children],
  ]) {
    it(`moves ${form} alike, outside the bounds and during inertia`, () => {
      const { area, box, mate } = mountBox({ after });
      attach(box, { bounds: 'parent', dependents: pick(area), inertia: true });
      drag(box, -200, 20);
      expectAt(mate, [650, 120]);
      flick(box, 100, 0);
      settle();
      expectAt(box, [216.6, 170]);
      expectAt(mate, [766.6, 120]);
    });
  }

  for (const keepSelection of [false, true]) {
    it(`keepSelection: ${keepSelection}`, () => {
      const { box, words } = setUp({ keepSelection }, { after: '<p id="words">words</p>' });
      getSelection().selectAllChildren(words);
      drag(box, 40, 20);
      expect(`${getSelection()}`.trim()).to.equal(keepSelection ? 'words' : '');
    });
  }
});

import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { scrollAtEdges } from '../../../src/features/index.js';
import { mount } from '../../support/page.js';
import { press } from '../../support/pointer.js';

const CARD = (left, top) =>
  `<p id="box" style="position:absolute;z-index:3;left:${left}px;top:${top}px;margin:0;width:20px;height:20px"></p>`;
const bar = (style) => `<div style="position:fixed;z-index:1;${style}"></div>`;
const HEADER = bar('inset:0 0 auto;height:56px');
const view = () => [document.documentElement.clientWidth, document.documentElement.clientHeight];

/** Holds a card at a point, and gives the way that each of `panes` scrolls meanwhile. */
function waysAt(box, point, panes = [document.documentElement]) {
  const offsets = () => panes.flatMap((pane) => [pane.scrollLeft, pane.scrollTop]);
  const pointer = press($(box).draggable({ scroll: true, ghost: true })[0]);
  pointer.to(...point).pause();
  const before = offsets();
  pointer.by(0, 0, { steps: 2 });
  const ways = offsets().map((offset, index) => Math.sign(offset - before[index]));
  pointer.cancel();
  return ways;
}

function largePage(bars, card = CARD(3400, 3300)) {
  const page = mount(`<div style="width:7000px;height:7000px">${bars}${card}</div>`);
  scrollTo(3000, 3000);
  return page;
}

describe('auto-scroll under bars', () => {
  for (const [name, bars, point, ways] of [
    ['over a fixed header', HEADER, [400, 40], [0, -1]],
    ['just below it', HEADER, [400, 70], [0, -1]],
    ['not further below it', HEADER, [400, 90], [0, 0]],
    ['below two bars', HEADER + bar('inset:56px 0 auto;height:40px'), [400, 110], [0, -1]],
    ['below one that floats', bar('inset:16px 16px auto;height:50px'), [400, 80], [0, -1]],
    ['below a sticky one', '<p style="position:sticky;top:0;height:56px">', [400, 70], [0, -1]],
    [
      'below one that content is drawn over',
      `${HEADER}<p style="position:relative;z-index:2;height:6000px">`,
      [400, 70],
      [0, -1],
    ],
    ['above a footer', bar('inset:auto 0 0;height:80px'), [400, -90], [0, 1]],
    ['beside a left bar', bar('inset:0 auto 0 0;width:200px'), [210, 300], [-1, 0]],
    ['beside a right bar', bar('inset:0 0 0 auto;width:200px'), [-210, 300], [1, 0]],
    ['not over a small panel', bar('left:200px;top:0;width:200px;height:200px'), [300, 99], [0, 0]],
    ['not under a layer that fills the window', bar('inset:0'), [400, 99], [0, 0]],
  ]) {
    it(`scrolls the page ${name}`, () => {
      const { box } = largePage(bars);
      const at = point.map((part, axis) => (part < 0 ? view()[axis] + part : part));
      expect(waysAt(box, at)).to.eql(ways);
    });
  }

  it('leaves the page alone for a drag within a bar', () => {
    const { box } = largePage('', HEADER.replace('></', `>${CARD(400, 35)}</`));
    expect(waysAt(box, [500, 30])).to.eql([0, 0]);
  });

  const pane = (inside) =>
    `<div id="pane" style="position:absolute;top:0;width:500px;height:400px;overflow:auto">
      <div style="position:relative;width:4000px;height:4000px">${inside}${CARD(2250, 2200)}</div></div>`;
  const TABLE = `<table style="width:4000px;height:4000px;border-spacing:0">
    <tr>${'<th style="position:sticky;top:0;height:60px">'.repeat(40)}
    ${`<tr><td style="position:sticky;left:0">${'<td>'.repeat(39)}`.repeat(40)}</table>`;

  for (const [name, html, point, ways] of [
    [
      'at its sticky heading',
      pane('<p style="position:sticky;top:0;height:70px">'),
      [250, 80],
      [0, -1],
    ],
    ["at a table's sticky head", pane(TABLE), [250, 70], [0, -1]],
    ["at a table's sticky column", pane(TABLE), [110, 200], [-1, 0]],
    ["under the page's header", HEADER + pane(''), [250, 30], [0, -1]],
  ]) {
    it(`scrolls a pane ${name}`, () => {
      const { pane, box } = mount(html);
      pane.scrollTo(2000, 2000);
      expect(waysAt(box, point, [pane])).to.eql(ways);
    });
  }
});

describe('auto-scroll for a resting pointer', () => {
  it('asks for the targets once, and reads nothing in most frames', () => {
    const { pane, box } = mount(`<div id="pane" style="height:300px;overflow:auto">
      <div style="height:900px"></div></div>${CARD(0, 400)}`);
    let [asked, busyFrames, reads] = [0, 0, 0];
    const { getBoundingClientRect } = pane;
    pane.getBoundingClientRect = () => ++reads && getBoundingClientRect.call(pane);
    const point = { x: 100, y: 150 };
    const scrolling = scrollAtEdges(box, point, { targets: () => ++asked && [pane] });
    for (let frame = 0; frame < 60; frame++) {
      reads = 0;
      scrolling.step(point, 16);
      if (reads) busyFrames++;
    }
    expect(asked).to.equal(1);
    expect(busyFrames).to.be.within(2, 3);
  });
});

import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { expectNear, mount, record } from '../../support/page.js';
import { RESIZE_LAYOUTS } from '../../support/resize-layouts.js';
import { world } from '../../support/world.js';
import { grab, OPPOSITE, outwards, pointOf, pull, rectOf, sizeOf } from './support.js';

/** Here WebKit's rects and its hit tests disagree, so it finds no edge. */
const NOT_IN_WEBKIT = /zoom|ancestors nested|foreignObject/;

describe('resizable in any layout', () => {
  for (const [name, { body, prepare }] of Object.entries(RESIZE_LAYOUTS)) {
    if (navigator.vendor.startsWith('Apple') && NOT_IN_WEBKIT.test(name)) continue;
    it(`${name}: each handle follows, the opposite one stays, and revert() goes back`, async () => {
      const page = mount(body);
      const box = prepare?.() ?? page.box;
      await box.decode?.();
      world.cleanUps.push(() => $(box).deinit());
      const [firstRect, firstStyle] = [rectOf(box), [...box.style].sort()];
      const heard = record(box, 'resizable', 'end');
      $(box).resizable();
      Object.entries(OPPOSITE).forEach(([handle, opposite], index) => {
        const [from, fixed] = [pointOf(box, handle), pointOf(box, opposite)];
        const way = outwards(box, handle, index % 2 ? -9 : 24).map(Math.round);
        const check = (when) => {
          const to = from.map((part, axis) => part + way[axis]);
          expectNear(pointOf(box, handle), to, 1, `${handle} ${when}:`);
          expectNear(pointOf(box, opposite), fixed, 1, `opposite ${handle} ${when}:`);
        };
        const pointer = grab(box, handle).by(way[0], way[1], { steps: 2 });
        check('held');
        pointer.release();
        check('released');
      });
      for (const { revert } of heard.events.reverse()) revert();
      expectNear(rectOf(box), firstRect);
      expect([...box.style].filter((part) => part !== 'resize').sort()).to.eql(firstStyle);
    });
  }

  const TABLES = {
    'as wide as its content': '',
    'as wide as its parent': 'width:100%;max-width:100%',
    'with a fixed layout': 'width:100%;table-layout:fixed',
    'with collapsed borders': 'width:400px;border-collapse:collapse',
    centred: 'width:400px;margin:auto',
    'right to left': 'width:400px;direction:rtl',
    'whose cells all ask for a share': 'width:100%;--cell:33%',
    'whose cells all ask for pixels': '--cell:90px',
    'with transitions': 'width:400px;table-layout:fixed;--cell:60px;--slow:all 9s',
  };
  for (const [name, style] of Object.entries(TABLES)) {
    it(`a header cell sets its column's width, in a table ${name}`, () => {
      const { root, table } = mount(`
        <style>#table :is(th,td){border:1px solid;padding:9px 20px;width:var(--cell)}
          #table,#table *{transition:var(--slow)}</style>
        <div style="margin:100px;width:500px"><table id="table" style="${style}">
          <col><col style="width:30%">
          <tr><th>a</th><th>b</th><th>c</th></tr><tr><td>1</td><td>2</td><td>3</td></tr>
        </table></div>`);
      const [heads, cells] = [...table.rows].map((row) => [...row.cells]);
      const first = heads.map(rectOf);
      const heard = record(root, 'resizable', 'end');
      $(heads).resizable({ handles: 'e' });
      heads.forEach((head, column) => {
        for (const by of [40, -25]) {
          const [x, y, width, height] = rectOf(head);
          const widths = cells.map((cell, at) => sizeOf(cell)[0] + (at === column ? by : 0));
          pull(head, 'e', by, 0);
          expectNear(rectOf(head), [x, y, width + by, height], 1);
          expectNear([rectOf(cells[column])[0]], [x], 1);
          expectNear(
            cells.map((cell) => sizeOf(cell)[0]),
            widths,
            1.5,
          );
        }
      });
      for (const { revert } of heard.events.reverse()) revert();
      expect(heads.map(rectOf)).to.eql(first);
    });
  }

  it('a header cell follows in a table that is scaled, or that is a block in another table', () => {
    const { scaled, inner } = mount(`
      <table style="margin:100px;width:400px;scale:.8"><tr><th id="scaled">a</th><th>b</th></tr></table>
      <table style="width:500px"><tr><td><table style="display:block"><tr><th id="inner">a</th><th>b</th></tr></table></td></tr></table>`);
    for (const head of [scaled, inner]) {
      const [x, y, width, height] = rectOf(head);
      $(head).resizable({ handles: 'e' });
      pull(head, 'e', 40, 0);
      expectNear(rectOf(head), [x, y, width + 40, height], 1);
    }
    expect(inner.closest('td').offsetWidth).to.be.above(490);
  });

  it('writes only the size of a box that need not move, so a placed child stays', () => {
    const { box, child, placed } = mount(`
      <div id="box" style="margin:100px;height:100px"><p id="child" style="position:absolute;left:9px">a</p></div>
      <div style="display:flex"><div id="placed" style="position:absolute;width:90px;height:90px"></div></div>`);
    $([box, placed]).resizable();
    const pointer = grab(box, 'e').by(-30, 0);
    expect(rectOf(child)[0]).to.equal(9);
    pointer.release();
    pull(placed, 'e', 30, 0);
    expect(placed.style.cssText).to.equal('position: absolute; width: 120px; height: 90px;');
  });

  it('leaves the other side to the page: text reflows, and a stretched pane stays so', () => {
    const { text, pane } = mount(`
      <div id="text" style="margin:50px;width:300px">${'word '.repeat(30)}</div>
      <div style="display:flex;height:200px"><div id="pane" style="flex:1"></div><p style="flex:1"></div>`);
    $([text, pane]).resizable();
    const [, height] = sizeOf(text);
    pull(text, 'e', -150, 0);
    pull(pane, 'e', 50, 0);
    expect(sizeOf(text)[1]).to.be.above(height);
    expect([text.style.height, pane.style.height, pane.style.left]).to.eql(['', '', '']);
  });

  it('keeps the anchors of a box whose free edges are pulled', () => {
    const { box } = mount(
      '<div id="box" style="position:fixed;right:5%;bottom:2em;width:99px;height:99px"></div>',
    );
    $(box).resizable();
    pull(box, 'nw', -31, -21);
    expect(box.style.cssText).to.equal(
      'position: fixed; right: 5%; bottom: 2em; width: 130px; height: 120px;',
    );
  });

  it('does not run away, or move the box, when shrinking it scrolls the page back', () => {
    const { box } = mount('<div style="height:2000px"></div><div id="box" style="height:300px">');
    scrollTo(0, 9999);
    $(box).resizable();
    const [x, y] = pointOf(box, 's');
    const pointer = grab(box, 's', { at: [x, y - 2] }).by(0, -80);
    world.clock.advance(200);
    pointer.release();
    expect(box.style.cssText).to.equal('height: 220px;');
  });
});

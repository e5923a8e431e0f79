import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { centreOf, cornerOf, expectAt, expectNear, on, record } from '../../support/page.js';
import { key, press } from '../../support/pointer.js';
import { world } from '../../support/world.js';
import {
  board,
  carry,
  forest,
  ghost,
  heard,
  orderOf,
  rest,
  shapeOf,
  shift,
  shownOrder,
  sort,
  treeMarkup,
  type,
  ul,
} from './set-up.js';

const TWO = ul('list', 'abcde') + ul('other', 'xyz');
const BIN = '<div id="bin" style="width:160px;height:80px"></div>';
const AWAY = [800, 500];
const LOOKS = { group: 'g', placeholderClass: 'gap' };
const slot = (index) => [130, 70 + 40 * index];

describe('sortable: together', () => {
  function picked(names, options = {}, html = TWO) {
    const page = board(html, { ...LOOKS, together: '.on', ...options });
    for (const name of names) page[name].className = 'on';
    return page;
  }

  it('the items leave one gap, and land side by side with one set of events', () => {
    const { root, list, a, c, d, e } = picked('ace');
    const log = record(root, 'sortable', 'start move change end');
    const pointer = carry(c, slot(2));
    pointer.by(0, 5);
    rest();
    expect([shownOrder(list), ghost().lastChild.textContent]).to.eql(['bd_', '3']);
    pointer.release();
    expect([orderOf(list), log.of('start').length, log.of('end').length]).to.eql(['bdace', 1, 1]);
    for (const event of log.events) expect([event.target, ...event.items]).to.eql([c, a, c, e]);
    expect(log.of('end')[0]).to.include({ initialIndex: 0, newIndex: 2, after: d });
  });

  it('an item that does not match goes alone', () => {
    const { list, b } = picked('ace');
    sort(b, slot(3));
    expect(orderOf(list)).to.equal('acdbe');
  });

  it('Escape and revert() put each back in its own place', () => {
    const { root, other, b, y } = picked('bd');
    const before = root.innerHTML;
    const log = record(root, 'sortable', 'end');
    const pointer = carry(b, y);
    key(b, 'Escape');
    pointer.release();
    rest();
    expect([root.innerHTML, ...document.getAnimations()]).to.eql([before]);
    sort(b, y);
    expect(orderOf(other)).to.equal('xbdyz');
    log.events[1].revert();
    expect(root.innerHTML).to.equal(before);
  });

  it('a list or a zone takes all of them, or none', () => {
    const { other, bin, a, c, y } = picked('ac', {}, TWO + BIN);
    const log = record(bin, 'droppable', 'drop');
    $(other).sortable({ accept: '#a' });
    $(bin).droppable({ accept: '#a' });
    sort(a, y);
    sort(a, bin);
    expect([orderOf(other), log.events]).to.eql(['xyz', []]);
    $(bin).droppable({ accept: 'li' });
    sort(c, bin);
    expect([log.events[0].draggable, ...log.events[0].items]).to.eql([c, a, c]);
  });

  it('a palette gives a copy of each, and goes on showing all', () => {
    const { list, other, a, y } = picked('ac');
    $(list).sortable({ copy: true });
    const pointer = carry(a, y);
    expect(shownOrder(list)).to.equal('abcde');
    pointer.release();
    expect([orderOf(list), orderOf(other)]).to.eql(['abcde', 'xacyz']);
  });

  it('keys and move() take them along, and the field tells once', () => {
    const { list, field, a, c } = picked('ac', { keyboard: true }, `${TWO}<input id="field">`);
    const log = record(field, '', 'change');
    $(list).sortable({ input: field });
    a.focus();
    type('_vv_');
    expect([field.value, heard()]).to.eql(['b,d,a,c,e', 'Dropped a and 1 more, 3 of 5.']);
    $(list).sortable('move', c, 0);
    expect([field.value, log.events.length]).to.eql(['a,c,b,d,e', 2]);
  });

  it('in a tree they come from any branch, and one inside another stays there', () => {
    const page = forest(treeMarkup('list', 'a(bc)d(e)f'), { together: '.on' });
    for (const name of 'bde') page[name].className = 'on';
    shift(page.b, 0, 2).release();
    expect(shapeOf(page.list)).to.equal('a(c)f(bd(e))');
  });

  it('table rows gather, and their ghost keeps its cells', () => {
    const rows = [...'abcd'].map((id) => `<tr id="${id}" style="height:40px"><td>${id}<td>note`);
    const { list, a, b, c } = picked('ac', {}, `<table><tbody id="list">${rows.join('')}</table>`);
    $(list).sortable({ together: '.on' });
    const pointer = carry(a, c);
    expectNear([ghost().offsetWidth, ghost().offsetHeight], [b.offsetWidth, 40], 1);
    pointer.release();
    expect(orderOf(list)).to.equal('bdac');
  });

  it('a list inside a companion does not take the items', () => {
    const nested = `<ul id="list"><li id="a">a</li><li id="p">p${ul('inner', 'x')}</li><li id="b">b</li></ul>`;
    const { list, inner, a, x } = picked('ap', {}, nested);
    sort(a, x);
    expect([orderOf(list), orderOf(inner)]).to.eql(['bap', 'x']);
    expect(() => $(list).sortable('move', a, 0, inner)).to.throw(/outside the item/);
  });

  it('a picture’s ghost shows the number too', () => {
    const pictures = '<img class="on" width="60" height="40" alt=""> '.repeat(2);
    const { list } = picked('', {}, `<ul id="list">${pictures}</ul>`);
    press(list.firstChild).by(20, 20);
    const badge = ghost().nextElementSibling;
    expect(badge.textContent).to.equal('2');
    expectNear(cornerOf(badge), cornerOf(ghost()), 8);
  });

  it('a ghost function gets the items, and ghostAt puts its result at the pointer', () => {
    const made = (_item, items) => $(`<b style="width:30px;height:20px">${items.length} rows</b>`);
    const { list, a } = picked('ab', { ghost: made, ghostAt: { left: -10, top: -30 } });
    const pointer = carry(a, slot(2));
    expect(ghost().textContent).to.equal('2 rows');
    expectAt(ghost(), [slot(2)[0] + 10, slot(2)[1] + 30]);
    pointer.release();
    expect(orderOf(list)).to.equal('cdabe');
  });
});

describe('sortable: together, above another list', () => {
  it('that list does not come up under the pointer as the items gather', () => {
    const html = `<div>${ul('list', 'abcd')}${ul('other', 'wxyz')}</div>`;
    const { list, other, d } = board(html, { ...LOOKS, together: 'li' });
    const corner = cornerOf(other);
    const pointer = press(d).by(8, 0);
    expectAt(other, corner);
    pointer.release();
    rest();
    expect([orderOf(list), document.getAnimations()]).to.eql(['abcd', []]);
  });
});

describe('sortable: a droppable below a list that has changed its size', () => {
  for (const [what, html, options] of [
    ['companions', ul('list', 'abcde'), { together: 'li' }],
    ['a branch', treeMarkup('list', 'a(bcd)'), { tree: true }],
  ]) {
    it(`takes the drop where it shows, without ${what}`, () => {
      const { list, bin, a } = forest(`<div>${html}${BIN}</div>`);
      const log = record($(bin).droppable()[0], 'droppable', 'out drop');
      $(list).sortable(options);
      press(a.firstElementChild ?? a)
        .by(0, 8)
        .to(...centreOf(bin))
        .release();
      expect(log.events.map(({ type }) => type)).to.eql(['droppabledrop']);
    });
  }
});

describe('sortable: swap', () => {
  const swapping = (html = TWO, options = {}) => board(html, { ...LOOKS, swap: true, ...options });

  for (const height of [40, 90]) {
    it(`two items change places as the preview shows, with one of ${height} px`, () => {
      const { root, list, a, c, d } = swapping();
      const log = record(root, 'sortable', 'change end');
      d.style.height = `${height}px`;
      const pointer = carry(a, d);
      const shown = [...list.children].map((item) => [item, cornerOf(item)]);
      expect([shownOrder(list), orderOf(list)]).to.eql(['dbc_e', 'abcde']);
      pointer.release();
      for (const [item, corner] of shown) expectAt(item, corner);
      for (const event of log.events.slice(-2))
        expect(event).to.include({ swapped: d, newIndex: 3, after: c });
      log.events.at(-1).revert();
      expect(orderOf(list)).to.equal('abcde');
    });
  }

  it('between lists, each shows in the other’s place', () => {
    const { root, list, other, b, z } = swapping();
    const log = record(root, 'sortable', 'end');
    const places = [b, z].map(cornerOf);
    const pointer = carry(b, z);
    expectNear([z, b].flatMap(cornerOf), places.flat());
    expect(b.className).to.equal('gap');
    pointer.release();
    expect([orderOf(list), orderOf(other)]).to.eql(['azcde', 'xyb']);
    log.events[0].revert();
    expect([orderOf(list), orderOf(other)]).to.eql(['abcde', 'xyz']);
  });

  it('copies show that where the lists clip', () => {
    const { root, list, other, b, z } = swapping(`${TWO}<style>ul{overflow:auto}</style>`);
    const places = [b, z].map(cornerOf);
    const pointer = carry(b, z);
    const copies = [list, other].map((each) => each.querySelector('[data-tugkit-gap]'));
    expect(copies.map(({ textContent }) => textContent)).to.eql(['z', 'b']);
    expectNear(copies.flatMap(cornerOf), places.flat());
    pointer.release();
    expect([orderOf(list), root.querySelector('[data-tugkit-gap]')]).to.eql(['azcde', null]);
  });

  it('nothing happens outside the lists, or with an item that may not come in', () => {
    const { root, list, a, x, y } = swapping();
    const log = record(root, 'sortable', 'end');
    $(list).sortable({ accept: '#y' });
    sort(a, x);
    carry(a, y)
      .to(...AWAY)
      .release();
    rest();
    expect([orderOf(list), ...log.events.map(({ swapped }) => swapped)]).to.eql([
      'abcde',
      null,
      null,
    ]);
  });

  it('a drop on an item that the page refuses swaps nothing', () => {
    const { root, list, a, b, c } = swapping();
    on(root, 'sortablechange', (event) => event.swapped === c && event.preventDefault());
    const log = record(root, 'sortable', 'change');
    carry(a, b)
      .to(...centreOf(c))
      .by(5, 0)
      .release();
    expect(log.events.map(({ swapped }) => swapped)).to.eql([b, c, null]);
    expect(orderOf(list)).to.equal('abcde');
  });

  it('the swap stays off while the pointer rests outside', () => {
    const { root, list, a, c } = swapping();
    const pointer = carry(a, c).by(0, 400, { steps: 1 });
    const log = record(root, 'sortable', 'change');
    for (let frame = 0; frame < 15; frame++) {
      // Any edit has the pointer looked at again.
      root.title = `${frame}`;
      world.clock.advance(16);
    }
    pointer.release();
    expect([orderOf(list), log.events]).to.eql(['abcde', []]);
  });

  it('works by keys and by move(), and an empty list takes the item', () => {
    const { list, other, empty, a, e } = swapping(TWO + ul('empty', ''), { keyboard: true });
    a.focus();
    type('_vv');
    expect(heard()).to.equal('3 of 5. Swaps with c.');
    type('_');
    $(list).sortable('move', e, 0, other).sortable('move', a, 0, empty);
    expect([list, other, empty].map(orderOf)).to.eql(['cbdx', 'eyz', 'a']);
    expect(() => $(list).sortable({ copy: true })).to.throw(TypeError, /"copy" and "swap"/);
  });
});

describe('sortable: outside', () => {
  it('revert shows the gap at home, and cancels', () => {
    const { root, list, other, a, y } = board(TWO, { ...LOOKS, outside: 'revert' });
    const log = record(root, 'sortable', 'change end');
    const pointer = carry(a, y).to(...AWAY);
    rest();
    expect([shownOrder(list), shownOrder(other)]).to.eql(['_bcde', 'xyz']);
    pointer.release();
    for (const event of log.events.slice(-2)) expect(event).to.include({ to: list, newIndex: 0 });
    expect([log.events.at(-1).cancelled, orderOf(list)]).to.eql([true, 'abcde']);
  });

  it('remove shows no gap, takes the item away, and revert() brings it back', () => {
    const { root, list, field, b } = board(`${TWO}<input id="field">`, {
      ...LOOKS,
      outside: 'remove',
    });
    $(list).sortable({ input: field });
    const log = record(root, 'sortable', 'end');
    const pointer = carry(b, AWAY);
    expect([shownOrder(list), getComputedStyle(ghost()).opacity]).to.eql(['acde', '0.4']);
    pointer.release();
    expect(log.events[0]).to.include({ to: null, from: list, initialIndex: 1, cancelled: false });
    expect([log.events[0].items, b.isConnected, field.value, ghost()]).to.eql([
      [b],
      false,
      'a,c,d,e',
      null,
    ]);
    log.events[0].revert();
    expect(field.value).to.equal('a,b,c,d,e');
  });

  it('another item with its id does not stand in for one that is removed', () => {
    const { a, x } = board(TWO, { ...LOOKS, outside: 'remove' });
    x.dataset.id = 'a';
    carry(a, AWAY).release();
    expect([ghost(), ...document.getAnimations()]).to.eql([null]);
  });

  it('an item that comes back sorts, and the page can refuse a removal', () => {
    const { list, a, b } = board(TWO, { ...LOOKS, outside: 'remove' });
    carry(a, AWAY)
      .to(...slot(2))
      .release();
    rest();
    on(list, 'sortableend', (event) => event.to || event.preventDefault());
    sort(b, AWAY);
    expect(orderOf(list)).to.equal('bcade');
  });

  it('nothing is removed over a zone, over a list that refuses it, or from a palette', () => {
    const { list, other, bin, a, y } = board(TWO + BIN, { ...LOOKS, outside: 'remove' });
    $(other).sortable({ accept: () => false });
    $(bin).droppable();
    for (const target of [y, bin]) {
      carry(a, AWAY)
        .to(...centreOf(target))
        .release();
      rest();
    }
    $(list).sortable({ copy: true });
    sort(a, AWAY);
    expect(orderOf(list)).to.equal('abcde');
  });

  it('the room that several items have left is not outside', () => {
    const { list, e } = board(TWO, { ...LOOKS, outside: 'remove', together: '#a,#b,#e' });
    press(e).by(10, 0).pause().release();
    expect(orderOf(list)).to.equal('cdabe');
  });
});

import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { centreOf, cornerOf, expectAt, on, record } from '../../support/page.js';
import { press } from '../../support/pointer.js';
import { world } from '../../support/world.js';
import { board, carry, ghost, orderOf, rest, sort, ul } from './set-up.js';

const GROUP = { group: 'g' };
const TWO = ul('list', 'abc') + ul('other', 'xyz');
const TREE = `<ul id="list">
  <li id="a">a</li>
  <li id="p"><div id="label" style="height:40px">p</div>${ul('inner', 'xy')}</li>
  <li id="b">b</li></ul>`;

const below = (element, by) => [centreOf(element)[0], centreOf(element)[1] + by];

describe('sortable: between lists', () => {
  it('both lists show the result, and the end tells of both', () => {
    const { root, list, other, a, b, x, y, z } = board(TWO, GROUP);
    const log = record(root, 'sortable', 'end');
    const pointer = carry(a, y);
    const shown = [b, x, y, z].map((item) => [item, cornerOf(item)]);
    expect([orderOf(list), orderOf(other), list.offsetHeight]).to.eql(['abc', 'xyz', 120]);
    pointer.release();
    expect([orderOf(list), orderOf(other)]).to.eql(['bc', 'xayz']);
    for (const [item, corner] of shown) expectAt(item, corner);
    const [end] = log.events;
    expect(end).to.include({ from: list, to: other, initialIndex: 0, newIndex: 1, after: x });
    end.revert();
    expect([orderOf(list), orderOf(other)]).to.eql(['abc', 'xyz']);
  });

  it('an item that comes in at the far half of another goes after it', () => {
    const { other, c, z } = board(TWO, GROUP);
    press(c)
      .by(0, 10)
      .to(...below(z, 10), { steps: 20 })
      .pause()
      .release();
    expect(orderOf(other)).to.equal('xyzc');
  });

  it('the half of an item decides, by whatever way the pointer has come', () => {
    const { other, a, x, y } = board(TWO, GROUP);
    const [first, lowerHalf] = [centreOf(x), below(y, 10)];
    carry(a, first)
      .to(...lowerHalf)
      .release();
    expect(orderOf(other)).to.equal('xyaz');
  });

  for (const [name, css, by] of [
    ['centred', 'flex-direction:column;justify-content:center;height:300px', -10],
    ['reversed', 'flex-direction:column-reverse', 10],
  ]) {
    it(`the gap’s arrival does not change the place in a ${name} list`, () => {
      const lists = ul('list', 'abc') + ul('other', 'xyz', `style="display:flex;${css}"`);
      const { other, b, y } = board(lists, GROUP);
      carry(b, below(y, by)).pause().release();
      expect(orderOf(other)).to.equal('xbyz');
    });
  }

  for (const [name, style] of [
    ['that is too short for them', '#other{height:50px}'],
    [
      'that holds only its padding around floats',
      '#other{padding:9px}#other li{float:left;width:100%}',
    ],
  ]) {
    it(`the items that spill out of a list ${name} still mean that list`, () => {
      const { other, a, y, z } = board(
        `${ul('list', 'abc')}<div>${ul('other', 'xyz')}</div><style>${style}</style>`,
        GROUP,
      );
      const [first, second] = [below(z, -10), below(y, 10)];
      press(a)
        .by(0, 150)
        .by(200, 0)
        .to(...first)
        .pause()
        .to(...second)
        .pause()
        .release();
      expect(orderOf(other)).to.equal('xyaz');
    });
  }

  it('an item changes lists in one move, which is all that its components hear', () => {
    const { root, a, y } = board(TWO, GROUP);
    const edits = new MutationObserver(() => {});
    edits.observe(root, { childList: true, subtree: true });
    sort(a, y);
    const added = edits.takeRecords().flatMap(({ addedNodes }) => [...addedNodes]);
    edits.disconnect();
    expect(added.filter((node) => node.id).map((node) => node.id)).to.eql(['a']);
  });

  it('a list that is hidden in mid-drag does not get the item', () => {
    const { list, other, a, x } = board(TWO, GROUP);
    const pointer = carry(a, x);
    other.hidden = true;
    pointer.pause().release();
    expect(orderOf(list)).to.equal('abc');
  });

  it('forms sort, though their fields shadow the DOM’s names', () => {
    const names = 'id style parentNode nextSibling children matches animate remove focus'.split(
      ' ',
    );
    const fields = names.map((name) => `<input type="hidden" name="${name}">`).join('');
    const form = (id) => `<form data-id="${id}" style="height:40px;margin:0">${fields}</form>`;
    const html = `<ul id="list">${form('a')}${form('b')}</ul><ul id="other">${form('x')}</ul>`;
    const { list, other } = board(html, { ...GROUP, keyboard: true, placeholderClass: 'gap' });
    const [a, b] = list.children;
    sort(a, b);
    sort(b, other);
    expect([orderOf(list), orderOf(other)]).to.eql(['a', 'bx']);
  });

  it('a row of one item takes another at either side', () => {
    const { other, a, x } = board(
      ul('list', 'a') + ul('other', 'x', 'style="display:flex"'),
      GROUP,
    );
    x.style.width = '80px';
    const [left, top] = centreOf(x);
    press(a)
      .to(left + 20, top, { steps: 1 })
      .release();
    expect(orderOf(other)).to.equal('xa');
  });

  it('a list is found where it was before the gap in another pushed it down', () => {
    const spaced = 'style="margin-top:60px"';
    const lists = ul('list', 'a') + ul('other', 'xy', spaced) + ul('third', 'uv', spaced);
    const { third, a, u } = board(`<div>${lists}</div>`, GROUP);
    press(a)
      .to(...below(u, -10), { steps: 30 })
      .release();
    expect(orderOf(third)).to.equal('auv');
  });

  it('an empty list takes an item though it has no height, before its footer', () => {
    const { list, other, a } = board(ul('list', 'a') + ul('other', ''), { ...GROUP, items: 'li' });
    $(list).append('<p>Add</p>');
    sort(a, below(other, 15));
    expect(orderOf(other)).to.equal('a');
    sort(a, list);
    expect(list.textContent).to.equal('aAdd');
  });

  const REFUSALS = {
    'no group': { group: null },
    'another group': { group: 'h' },
    'an accept selector': { accept: '#b' },
    'an accept function': { accept: (item) => item.id === 'b' },
    'items that it would not be one of': { items: ':not(#a)' },
    disabled: { disabled: true },
  };
  for (const [name, options] of Object.entries(REFUSALS)) {
    it(`a list with ${name} keeps an item out`, () => {
      const { other, a, b, x } = board(TWO, GROUP);
      $(other).sortable(options);
      sort(a, x);
      expect(orderOf(other)).to.equal('xyz');
      if (!options.accept) return;
      sort(b, x);
      expect(orderOf(other)).to.equal('bxyz');
    });
  }

  it('a list that goes in mid-drag sends the gap home', () => {
    const { list, other, a, x } = board(TWO, GROUP);
    const pointer = carry(a, x);
    $(other).deinit();
    expect(other.children).to.have.length(3);
    pointer.release();
    expect(orderOf(list)).to.equal('abc');
  });

  it('a list that is rewritten in mid-drag keeps one gap', () => {
    const { other, a, x } = board(TWO, GROUP);
    const pointer = carry(a, x);
    other.innerHTML += '<li id="w">w</li>';
    pointer.pause().release();
    expect(other.textContent).to.equal('axyzw');
  });

  it('a palette gives a copy, which revert() takes away', () => {
    const { root, list, other, a, b, y } = board(TWO, GROUP);
    $(list).sortable({ copy: true });
    a.innerHTML = '<select><option>1<option>2</select><input type="radio" name="r" checked>';
    a.firstChild.value = '2';
    const log = record(root, 'sortable', 'end');
    const second = cornerOf(b);
    const pointer = carry(a, y);
    expectAt(b, second);
    expect(getComputedStyle(a).opacity).to.equal('1');
    pointer.release();
    const copy = log.events[0].target;
    expect([orderOf(list), orderOf(other), copy]).to.eql(['abc', 'xayz', other.children[1]]);
    expect([copy.id, copy.firstChild.value, a.lastChild.checked]).to.eql(['', '2', true]);
    log.events[0].revert();
    expect([orderOf(list), orderOf(other)]).to.eql(['abc', 'xyz']);
  });

  it('lists above each other do not hand the gap back and forth', () => {
    const { root, list, other, a } = board(
      ul('list', 'a') + ul('other', 'xy') + ul('third', 'uv'),
      GROUP,
    );
    list.parentNode.style.cssText = 'flex-direction:column;gap:4px';
    const log = record(root, 'sortable', 'change');
    const pointer = press(a);
    for (let step = 0; step < 80; step++) pointer.by(0, 3, { steps: 1, pace: 200 });
    const visited = log.events.map(({ to }) => to.id).filter((id, at, all) => id !== all[at - 1]);
    expect(visited).to.eql([other.id, 'third']);
  });
});

describe('sortable: nested lists', () => {
  it('the innermost list has the press, and takes the drop', () => {
    const { list, inner, a, b, x, y } = board(TREE, GROUP);
    sort(x, y);
    expect([orderOf(list), orderOf(inner)]).to.eql(['apb', 'yx']);
    press(a)
      .to(...below(x, 0), { steps: 40 })
      .release();
    rest();
    expect([orderOf(list), orderOf(inner)]).to.eql(['pb', 'yax']);
    sort(y, below(b, 12));
    expect([orderOf(list), orderOf(inner)]).to.eql(['pby', 'ax']);
  });

  describe('whose sublists are empty, and have no height', () => {
    const row = (name) => `<li id="${name}"><div style="height:40px">${name}</div><ul></ul></li>`;
    const outline = () => board(`<ul id="list">${[...'abcde'].map(row).join('')}</ul>`, GROUP);

    for (const steps of [8, 15, 24]) {
      it(`an item passes them on its way down, in ${steps} moves`, () => {
        const { list, a, d } = outline();
        const pointer = press(a).to(...below(d, 4), { steps });
        rest();
        pointer.release();
        expect(orderOf(list)).to.match(/^bc(ad|da)e$/);
      });
    }

    it('one takes an item that waits at it, and then holds it', () => {
      const { a, c } = outline();
      const pointer = carry(a, [centreOf(a)[0], cornerOf(c)[1] + 40]);
      pointer.to(...centreOf(c.lastChild)).release();
      expect(a.parentNode).to.equal(c.lastChild);
    });
  });

  it('an item never goes into itself', () => {
    const { list, inner, label, p, y } = board(TREE, GROUP);
    sort(label, y);
    expect([orderOf(list), orderOf(inner)]).to.eql(['apb', 'xy']);
    expect(() => $(list).sortable('move', p, 0, inner)).to.throw(/outside the item/);
  });

  it('lists of no group sort their own items only', () => {
    const { list, inner, a, b, x } = board(TREE);
    sort(x, b);
    sort(a, b);
    expect([orderOf(list), orderOf(inner)]).to.eql(['pba', 'yx']);
  });
});

describe('sortable: droppables', () => {
  const BIN = `${ul('list', 'abc')}<div id="bin" style="margin-top:90px;width:160px;height:80px"></div>`;

  it('a bin gets the item, which stays where it was in its list', () => {
    const { root, list, bin, a, c } = board(BIN);
    $(bin).droppable({ hoverClass: 'over' });
    const log = record(root, '', 'sortableend droppabledrop');
    const pointer = carry(a, c).to(...centreOf(bin));
    expect(bin.className).to.equal('over');
    pointer.release();
    expect(log.names()).to.eql(['sortableend', 'droppabledrop']);
    expect(log.events[0]).to.include({ newIndex: 0, cancelled: false });
    expect([log.events[1].draggable, orderOf(list), bin.className]).to.eql([a, 'abc', '']);
  });

  it('an item that the bin removes has no ghost left', () => {
    const { list, bin, b } = board(BIN);
    $(bin).droppable();
    on(bin, 'droppabledrop', ({ draggable }) => draggable.remove());
    carry(b, bin).release();
    expect([orderOf(list), ghost()]).to.eql(['ac', null]);
  });

  it('a droppable around the list does not keep it from sorting', () => {
    const { root, list, a, c } = board(BIN);
    $(root).droppable();
    sort(a, c);
    expect(orderOf(list)).to.equal('bca');
  });

  it('an item that is a droppable holds still for the drop', () => {
    const { list, a, b } = board(BIN);
    const log = record(b, 'droppable', 'drop');
    $(b).droppable();
    press(a)
      .to(...centreOf(b), { steps: 20 })
      .pause()
      .release();
    world.clock.advance(300);
    expect([log.events.length, orderOf(list)]).to.eql([1, 'abc']);
  });
});

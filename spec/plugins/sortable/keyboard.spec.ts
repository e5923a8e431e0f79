import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { centreOf, expectNear, on, record } from '../../support/page.js';
import { key } from '../../support/pointer.js';
import { rendered } from '../../support/world.js';
import { board, ghost, heard, orderOf, rest, sort, type, ul } from './set-up.js';

const KEYS = { keyboard: true, group: 'g' };
const LANES =
  ul('list', 'abc', 'aria-label="To do"') + ul('empty', '') + ul('done', 'xy', 'aria-label="Done"');

const stopsIn = (root) => [...root.querySelectorAll('[tabindex="0"]')].map(({ id }) => id).join('');

describe('sortable: keyboard', () => {
  it('each list has one tab stop, which follows the focus and the page’s edits', async () => {
    const { root, list, a, b, c } = board(LANES, KEYS);
    expect(stopsIn(root)).to.equal('ax');
    a.focus();
    type('vvv^');
    expect([document.activeElement, stopsIn(root)]).to.eql([b, 'bx']);
    key(b, 'End');
    expect(document.activeElement).to.equal(c);
    c.remove();
    $('#empty').append('<li id="n">');
    await rendered();
    expect(stopsIn(root)).to.equal('anx');
    $(list).parent().children().deinit();
    expect(root.innerHTML + c.outerHTML).not.to.include('tabindex');
  });

  it('a focused item that a pointer takes to another list is the stop there', () => {
    const { root, b, y } = board(LANES, KEYS);
    b.focus();
    sort(b, y);
    expect([document.activeElement, stopsIn(root)]).to.eql([b, 'ab']);
  });

  it('a script can focus any item, which becomes the stop', () => {
    const { root, c } = board(LANES, KEYS);
    c.focus();
    type('_^_');
    expect([document.activeElement, stopsIn(root)]).to.eql([c, 'cx']);
  });

  it('a handle that is a button lifts its item', () => {
    const { list, b } = board(LANES, { ...KEYS, handle: 'button' });
    $('<button>').appendTo(b)[0].focus();
    type('_v_');
    expect(orderOf(list)).to.equal('acb');
  });

  it('a palette’s copy has no tabindex of ours after deinit()', () => {
    const { root, list, empty, a } = board(LANES, KEYS);
    $(list).sortable({ copy: true });
    a.focus();
    type('_>_');
    expect(orderOf(empty)).to.equal('a');
    $(root).find('ul').deinit();
    expect(root.innerHTML).not.to.include('tabindex');
  });

  for (const [where, html] of Object.entries({
    'a heading before it': `<div><h2>Done</h2>${ul('list', 'ab')}</div>`,
    'a header before it': `<div><header><h2>Done</h2>2</header>${ul('list', 'ab')}</div>`,
    'a heading at its top': ul('list', 'ab').replace('<li', '<h2>Done</h2><li'),
    'its parent’s label': `<section aria-label="Done">${ul('list', 'ab')}</section>`,
  })) {
    it(`names a list by ${where}`, () => {
      board(html, { ...KEYS, items: 'li' }).a.focus();
      type('_v');
      expect(heard()).to.equal('2 of 2 in Done.');
    });
  }

  it('lifts, moves and drops, and says each step', () => {
    const { list, a } = board(LANES, KEYS);
    const log = record(list, 'sortable', 'start move change end');
    a.focus();
    type('_');
    expect(heard()).to.equal(
      'Lifted a, 1 of 3 in To do. Arrows move it, Space drops, Escape cancels.',
    );
    type('v');
    expect([heard(), orderOf(list)]).to.eql(['2 of 3 in To do.', 'abc']);
    expectNear(centreOf(ghost()), centreOf(a));
    key(a, 'Enter');
    expect([heard(), orderOf(list)]).to.eql(['Dropped a, 2 of 3 in To do.', 'bac']);
    expect(log.names()).to.eql(['start', 'move', 'change', 'end']);
    expect(document.activeElement).to.equal(a);
  });

  it('crosses to the other lists, empty ones too, and keeps the focus', () => {
    const { root, done, a, b } = board(LANES, KEYS);
    a.focus();
    type('v_>');
    expect(heard()).to.equal('1 of 1.');
    type('>v');
    expect(heard()).to.equal('2 of 3 in Done.');
    type('_');
    expect([orderOf(done), document.activeElement, stopsIn(root)]).to.eql(['xby', b, 'ab']);
  });

  it('Escape, or the loss of focus, puts the item back', async () => {
    const { list, a, x } = board(LANES, { ...KEYS, messages: { returned: 'Zurück: {item}.' } });
    a.focus();
    type('_v>!');
    expect([orderOf(list), heard(), document.activeElement]).to.eql(['abc', 'Zurück: a.', a]);
    type('_v');
    x.focus();
    await rendered();
    rest();
    expect([orderOf(list), ghost(), document.activeElement]).to.eql(['abc', null, x]);
  });

  it('arrows mean what they show, in a grid and from right to left', () => {
    const { list, a } = board(
      ul('list', 'abcdefg', 'style="display:grid;grid:auto/repeat(3,1fr)"'),
      KEYS,
    );
    a.focus();
    type('_v>_');
    expect(orderOf(list)).to.equal('bcdeafg');
    list.dir = 'rtl';
    type('_<^_');
    expect(orderOf(list)).to.equal('bcadefg');
    type('v>');
    expect(document.activeElement.id).to.equal('e');
  });

  it('passes over a refused place, and keeps to the axis', () => {
    const { list, a } = board(LANES, { ...KEYS, axis: 'y' });
    on(list, 'sortablechange', (event) => event.newIndex === 1 && event.preventDefault());
    a.focus();
    type('_v>_');
    expect(orderOf(list)).to.equal('bca');
  });

  it('goes into a nested list and out of it', () => {
    const tree = `<ul id="list"><li id="p">p${ul('inner', 'x')}</li><li id="a">a</li><li id="b">b</li></ul>`;
    const { list, inner, p } = board(tree, KEYS);
    p.focus();
    type('v_>_');
    expect([orderOf(list), orderOf(inner)]).to.eql(['pb', 'xa']);
    type('_^^_');
    expect([orderOf(list), orderOf(inner)]).to.eql(['apb', 'x']);
    type('_><_');
    expect(orderOf(list)).to.equal('pab');
  });

  it('reaches a droppable', () => {
    const { list, bin, a } = board(
      `${ul('list', 'abc')}<p id="bin" style="width:200px">Bin</p>`,
      KEYS,
    );
    const log = record(bin, 'droppable', 'drop');
    $(bin).droppable();
    a.focus();
    type('_v>');
    expect(heard()).to.equal('Over Bin.');
    type('_');
    expect([heard(), log.events.length, orderOf(list)]).to.eql(['Dropped on Bin.', 1, 'abc']);
  });

  it('keeps the lifted item in view', () => {
    const { list, a } = board(ul('list', 'abcdefg', 'style="height:100px;overflow:auto"'), KEYS);
    a.focus();
    type('_vvvvv');
    expect(list.scrollTop).to.equal(140);
    expectNear(centreOf(ghost()), centreOf(a));
  });

  it('does not lift an item that cancel locks', () => {
    const { list, a } = board(LANES, { ...KEYS, cancel: '#a' });
    a.focus();
    type('_');
    expect(ghost()).to.equal(null);
    type('v_v_');
    expect(orderOf(list)).to.equal('acb');
  });

  it('beside a selectable, Space selects and Enter lifts the selection', () => {
    const { root, list, a } = board(ul('list', 'abcd'), { ...KEYS, together: '.selected' });
    $(list).selectable({ keyboard: true });
    a.focus();
    type('_v_');
    expect([$('.selected').length, ghost(), stopsIn(root)]).to.eql([2, null, 'b']);
    key(document.activeElement, 'Enter');
    type('v_');
    expect([orderOf(list), $('.selected').length, stopsIn(root)]).to.eql(['cabd', 2, 'b']);
  });

  it('leaves the keys of a field in an item, and all keys without the option', () => {
    const { list, a } = board(LANES, KEYS);
    a.innerHTML = '<input>';
    expect(key(a.firstChild, ' ').defaultPrevented).to.equal(false);
    $(list).sortable({ keyboard: false });
    expect(key(a, ' ').defaultPrevented).to.equal(false);
  });
});

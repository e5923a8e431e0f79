import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { centreOf, cornerOf, expectAt, mount, on, record } from '../../support/page.js';
import { press } from '../../support/pointer.js';
import { forest, INDENT, ROW, rest, shapeOf, shift, treeMarkup } from './set-up.js';

const gap = () => document.querySelector('.gap');

function drop(pointer) {
  pointer.release();
  rest();
}

/** For the tree `a(bc)de`: its style, and the markup of an item with a row and a branch. */
const MARKUPS = {
  'bare text in default lists': [
    'li{line-height:30px}',
    (id, branch) => `<li id="${id}">${id}${branch && `<ul>${branch}</ul>`}</li>`,
  ],
  'margins on the rows': [
    'p{height:30px;margin:5px 0}',
    (id, branch) => `<li id="${id}"><p>${id}</p>${branch && `<ul>${branch}</ul>`}</li>`,
  ],
  'rows of different heights': [
    'p{height:30px;margin:0}#b>p{height:90px}#d>p{height:18px}',
    (id, branch) => `<li id="${id}"><p>${id}</p>${branch && `<ul>${branch}</ul>`}</li>`,
  ],
  'flex gaps and padded branches': [
    'ul{display:flex;flex-direction:column;gap:8px}ul ul{padding-top:8px}p{height:30px;margin:0}',
    (id, branch) => `<li id="${id}"><p>${id}</p>${branch && `<ul>${branch}</ul>`}</li>`,
  ],
  'empty lists that a rule hides': [
    'p{height:30px;margin:0}ul:empty{display:none}',
    (id, branch) => `<li id="${id}"><p>${id}</p><ul>${branch}</ul></li>`,
  ],
  'details and summary': [
    'summary{height:30px}',
    (id, branch) =>
      `<li id="${id}"><details open><summary>${id}</summary>${branch && `<ul>${branch}</ul>`}</details></li>`,
  ],
  'branches that clip': [
    'p{height:30px;margin:0}ul ul{overflow:hidden}',
    (id, branch) => `<li id="${id}"><p>${id}</p>${branch && `<ul>${branch}</ul>`}</li>`,
  ],
};

describe('sortable: trees as pages write them', () => {
  for (const [name, [css, item]] of Object.entries(MARKUPS)) {
    const open = () => {
      const items = item('a', item('b', '') + item('c', '')) + item('d', '') + item('e', '');
      const page = mount(
        `<style>${css}</style><ul id="list" style="margin:50px;width:300px">${items}</ul>`,
      );
      $(page.list).sortable({ tree: true, placeholderClass: 'gap' });
      return page;
    };
    const grab = (row) => press(row, { at: [cornerOf(row)[0] + 60, cornerOf(row)[1] + 12] });

    it(`${name}: a slow drag up and down visits each row once`, () => {
      const { list, e } = open();
      const log = record(list, 'sortable', 'change');
      const pointer = grab(e);
      const [x, y] = pointer.point;
      pointer.to(x, 30, { steps: 70 }).to(x, y + 9, { steps: 70 });
      const places = log.events.map(({ parent, newIndex }) => `${parent?.id ?? ''}${newIndex}`);
      expect(places).to.eql(['1', 'a1', 'a0', '0', 'a0', 'a1', '1', '2']);
    });

    it(`${name}: a leaf takes a child where the gap showed it`, () => {
      const { list, e } = open();
      const pointer = grab(e).by(40, 0);
      rest();
      const shown = cornerOf(gap());
      drop(pointer);
      expect(shapeOf(list)).to.equal('a(bc)d(e)');
      expectAt(e, shown);
    });
  }

  it('the gap never shows a level beyond maxDepth, in either tree', () => {
    const { root, other, a, y } = forest(treeMarkup('list', 'a(b)') + treeMarkup('other', 'x(y)'), {
      group: 'g',
    });
    const log = record(root, 'sortable', 'change');
    $(other).sortable({ maxDepth: 3 });
    const [left, top] = centreOf(y);
    drop(press(a.firstChild).to(left + 3 * INDENT, top + 15, { steps: 20 }));
    expect([shapeOf(other), Math.max(...log.events.map(({ depth }) => depth))]).to.eql([
      'x(ya(b))',
      2,
    ]);
  });

  it('the height of a branch is that of its longest line, not the sum', () => {
    const { list, a } = forest(treeMarkup('list', 'xa(b(c)d(e)f(g))'), { maxDepth: 4 });
    drop(shift(a, 1, 0));
    expect(shapeOf(list)).to.equal('x(a(b(c)d(e)f(g)))');
  });

  it('a branch at maxDepth can pass another, to the very end', () => {
    const { list, a } = forest(treeMarkup('list', 'a(b)c(de)'), { maxDepth: 2 });
    drop(shift(a, 0, 3));
    expect(shapeOf(list)).to.equal('c(de)a(b)');
  });

  it('items that were too deep from the start sort among themselves, and can come out', () => {
    const { list, c, d } = forest(treeMarkup('list', 'a(b(cd)e)'), { maxDepth: 2 });
    drop(shift(c, 0, 1));
    expect(shapeOf(list)).to.equal('a(b(dc)e)');
    drop(shift(d, 0, 2));
    expect(shapeOf(list)).to.equal('a(b(c)ed)');
  });

  it('a handle takes an item past a closed last branch, which stays closed', () => {
    const { list, a, b } = forest(treeMarkup('list', 'ab(cd)'), { handle: 'div' });
    b.lastChild.hidden = true;
    drop(shift(a, 0, 1));
    expect([shapeOf(list), b.lastChild.hidden]).to.eql(['b(cd)a', true]);
  });

  it('a palette’s item goes into an empty tree, and under its only row', () => {
    const trees = treeMarkup('palette', 'pq') + treeMarkup('list', '');
    const { palette, list, p, q } = forest(trees, { group: 'g' });
    $(palette).sortable({ tree: false, copy: true });
    list.style.minHeight = '200px';
    drop(press(p).by(300, 0, { steps: 10 }));
    drop(press(q).by(300 + INDENT, 0, { steps: 10 }));
    expect([shapeOf(list), shapeOf(palette)]).to.eql(['p(q)', 'pq']);
  });

  it('a page keeps children from an item, and an item from the root, by sortablechange', () => {
    const { list, a, b, d } = forest(treeMarkup('list', 'a(b)cd'));
    on(list, 'sortablechange', (event) => {
      if (event.parent?.id === 'c' || (event.target === b && event.parent !== a))
        event.preventDefault();
    });
    const pointer = shift(d, 1, 0);
    expectAt(gap(), [50, 50 + 3 * ROW]);
    drop(pointer);
    drop(shift(b, -1, 0));
    expect([shapeOf(list), list.querySelectorAll('ul').length]).to.eql(['a(b)cd', 1]);
  });

  it('a menu in a row is no branch, though it has the root’s tag, where a selector says so', () => {
    const { list, b } = forest(treeMarkup('list', 'ab'), { tree: '.branch' });
    $(list).find('div').append('<ul hidden><li>Edit</li></ul>');
    drop(shift(b, 1, 0));
    expect(shapeOf(list)).to.equal('a(b)');
  });

  it('children that are no items stay in their branch', () => {
    const { list, a, d } = forest(treeMarkup('list', 'a(bc)d'), { items: '[id]' });
    $(a.lastChild).append('<li style="min-height:0;height:20px">Add</li>');
    drop(shift(d, 1, 0));
    expect([shapeOf(list), a.lastChild.lastElementChild.textContent]).to.eql(['a(bcd)', 'Add']);
  });

  it('a leaf’s new branch is open, though a class has closed all the others', () => {
    const { a, d } = forest(`${treeMarkup('list', 'a(b)cd')}<style>.closed{display:none}</style>`);
    a.lastChild.classList.add('closed');
    drop(shift(d, 1, 0));
    expect(d.parentNode.className).to.equal('branch');
  });

  it('works in a shadow root', () => {
    const { host } = mount('<div id="host"></div>');
    const shadow = host.attachShadow({ mode: 'open' });
    shadow.innerHTML = treeMarkup('list', 'abc');
    $(shadow.firstChild).sortable({ tree: true });
    drop(shift(shadow.getElementById('a'), 1.4, 1));
    expect(shapeOf(shadow.firstChild)).to.equal('b(a)c');
    $(shadow.firstChild).deinit();
  });
});

import { expect } from 'chai';
import fc from 'fast-check';
import $ from '../../../plugins/entries/index.js';
import { chooseLevel } from '../../../plugins/sortable/tree/level.js';
import {
  centreOf,
  cornerOf,
  expectAt,
  expectNear,
  on,
  record,
  sizeOf,
} from '../../support/page.js';
import { key, press } from '../../support/pointer.js';
import { SEEDED } from '../../support/seeded.js';
import { rendered, world } from '../../support/world.js';
import {
  forest,
  ghost,
  heard,
  INDENT,
  ROW,
  rest,
  shapeOf,
  shift,
  shownOrder,
  treeMarkup,
  type,
} from './set-up.js';

const tree = (shape, options?, more?) => forest(treeMarkup('list', shape, more), options);
const gap = () => document.querySelector('.gap');

function drop(pointer) {
  pointer.release();
  rest();
}

describe('sortable: the level in a tree', () => {
  it('is the wanted one, as far as the rows above and below and the limit allow', () => {
    const [depth, wanted] = [fc.integer({ min: 1, max: 6 }), fc.integer({ min: -3, max: 9 })];
    const property = fc.property(fc.nat(6), depth, wanted, depth, (count, lower, want, deepest) => {
      const above = [...'abcdef'].slice(0, count);
      const below = Math.min(lower, count + 1);
      const allowed = [1, 2, 3, 4, 5, 6, 7].filter(
        (each) => each >= below && each <= count + 1 && each <= deepest,
      );
      const [nearest] = allowed.sort((a, b) => Math.abs(a - want) - Math.abs(b - want));
      expect(chooseLevel(above, below, want, deepest)).to.eql(
        nearest && { depth: nearest, parent: above[nearest - 2], after: above[nearest - 1] },
      );
    });
    fc.assert(property, SEEDED);
  });
});

describe('sortable: a tree', () => {
  for (const [what, shape, name, levels, rows, wanted] of [
    ['stays within half a row', 'abc', 'a', 0, 0.4, 'abc'],
    ['passes a row after half of it', 'abc', 'a', 0, 0.6, 'bac'],
    ['passes a row upwards', 'abc', 'c', 0, -0.6, 'acb'],
    ['nests under a leaf', 'abc', 'b', 1, 0, 'a(b)c'],
    ['goes no deeper than under the row above', 'abc', 'b', 4, 0, 'a(b)c'],
    ['has no level above the first row', 'abc', 'b', 2, -1, 'bac'],
    ['enters a branch that it cannot pass', 'ab(cd)e', 'a', 0, 2, 'b(cad)e'],
    ['gets its level back after the branch', 'ab(cd)e', 'a', 0, 3, 'b(cd)ae'],
    ['keeps its level in another branch', 'a(b)c(d)', 'b', 0, 2, 'ac(db)'],
    ['leaves the end of a branch sideways', 'a(b(c))d', 'c', -2, 0, 'a(b)cd'],
    ['cannot leave the middle of a branch sideways', 'a(bc)d', 'b', -1, 0, 'a(bc)d'],
    ['takes its branch along', 'a(b(c)d)ef', 'a', 1, 1, 'e(a(b(c)d))f'],
  ]) {
    it(`a row ${what}`, () => {
      const page = tree(shape);
      const pointer = shift(page[name], levels, rows);
      const shown = cornerOf(gap());
      drop(pointer);
      expect(shapeOf(page.list)).to.equal(wanted);
      expectAt(page[name], shown);
    });
  }

  it('a lifted branch takes the room of one row', () => {
    const { list, a, e } = tree('a(bcd)e');
    shift(a, 0, 0.2);
    expect([shownOrder(list), sizeOf(ghost())[1], cornerOf(e)[1]]).to.eql(['_e', ROW, 50 + ROW]);
  });

  it('the ghost glides to the start of a row that has become narrower', () => {
    const { b } = tree('ab(c)');
    shift(b, 1.3, 0).release();
    world.clock.advance(150);
    expectAt(ghost(), cornerOf(b), 1);
  });

  it('the gap shows without a placeholderClass, since it tells the level', () => {
    const { b } = tree('abc', { placeholderClass: null });
    shift(b, 1, 0);
    const shown = document.querySelector('[data-tugkit-gap]');
    expect(Number(getComputedStyle(shown).opacity)).to.be.within(0.1, 0.9);
    expectAt(shown, [50 + INDENT, 50 + ROW]);
  });

  it('rows slide as the gap passes, and their children with them', () => {
    const { a, b, c } = tree('ab(c)d');
    press(a.firstChild)
      .by(0, 6)
      .by(0, 2 * ROW - 6, { steps: 1 });
    expectNear(
      [b, c].map((item) => cornerOf(item)[1]),
      [50 + ROW, 50 + 2 * ROW],
    );
    rest();
    expectNear(
      [b, c].map((item) => cornerOf(item)[1]),
      [50, 50 + ROW],
    );
  });

  it('events tell the parent and the depth, and a leaf gets a list like the others', () => {
    const { root, list, a, b, c, d } = tree('a(b)cd');
    const log = record(root, 'sortable', 'change end');
    drop(shift(d, 1, 0));
    const fields = { to: d.parentNode, parent: c, depth: 2, newIndex: 0, after: null };
    expect(log.of('change').at(-1)).to.include(fields);
    expect(log.of('end')[0]).to.include({ ...fields, from: list, initialIndex: 2 });
    expect(d.parentNode.cloneNode().outerHTML).to.equal('<ul class="branch"></ul>');
    drop(shift(b, -1, 0));
    expect(log.of('end')[1]).to.include({ from: a.lastChild, to: list, parent: null, depth: 1 });
  });

  it('Escape, a refusal and revert() leave the markup exactly as it was', () => {
    const { root, list, b, d } = tree('a(b(x))cd');
    list.insertBefore(document.createComment('mark'), d);
    const before = root.innerHTML;
    const log = record(root, 'sortable', 'end');
    const pointer = shift(b, 0, 1);
    key(b, 'Escape');
    drop(pointer);
    expect(root.innerHTML).to.equal(before);
    drop(shift(d, 1, 0));
    drop(shift(d, -1, -4));
    for (const end of log.events.toReversed()) end.revert();
    expect(root.innerHTML).to.equal(before);
    on(root, 'sortableend', (event) => event.preventDefault());
    drop(shift(b, 0, 2));
    expect(root.innerHTML).to.equal(before);
  });

  it('revert() does not put an item into what has become its own child', () => {
    const { list, a, b } = tree('a(b)c');
    const log = record(list, 'sortable', 'end');
    $(list).sortable('move', b, 0, list).sortable('move', a, 0, b);
    log.events[0].revert();
    expect(shapeOf(list)).to.equal('b(a)c');
  });

  it('maxDepth counts the height of a branch', () => {
    const { list, c, e } = tree('a(b)c(d)e', { maxDepth: 2 });
    drop(shift(c, 2, 0));
    drop(shift(c, 0, -1));
    $(list).sortable('move', c, 0, e);
    expect(shapeOf(list)).to.equal('a(b)c(d)e');
    drop(shift(e, 3, 0));
    expect(shapeOf(list)).to.equal('a(b)c(de)');
  });

  it('indent is the travel for a level', () => {
    const { list, b } = tree('abc', { indent: 100 });
    drop(shift(b, 1.5, 0));
    expect(shapeOf(list)).to.equal('abc');
    drop(shift(b, 2, 0));
    expect(shapeOf(list)).to.equal('a(b)c');
  });

  for (const css of ['display:none', 'height:0;overflow:hidden']) {
    it(`a branch with ${css} is one row, and takes an item at its end`, () => {
      const { list, a, b, e } = tree('ab(cd)e');
      b.lastChild.style.cssText = css;
      drop(shift(a, 0, 1));
      expect(shapeOf(list)).to.equal('b(cd)ae');
      const pointer = shift(e, 1, -1);
      expectAt(gap(), [50 + INDENT, 50 + ROW], 6);
      drop(pointer);
      expect(shapeOf(list)).to.equal('b(cde)a');
    });
  }

  it('the page may open a branch for the gap, which stays at its end until the pointer goes on', () => {
    const { list, a, d } = tree('a(bc)d');
    a.lastChild.hidden = true;
    on(list, 'sortablechange', ({ to }) => (to.hidden = false));
    const pointer = shift(d, 1, 0).pause();
    rest();
    expect(shownOrder(list)).to.equal('abc_');
    drop(pointer.by(0, ROW));
    expect(shapeOf(list)).to.equal('a(bdc)');
  });

  it('works from right to left, under scale, and with an axis', () => {
    const { list, b, c } = tree('abc', { axis: 'y' }, 'dir="rtl"');
    list.parentNode.dir = 'rtl';
    drop(shift(b, -1, 0));
    expect(shapeOf(list)).to.equal('a(b)c');
    list.style.scale = '0.5';
    drop(shift(c, -1, 0));
    expect(shapeOf(list)).to.equal('a(b(c))');
    drop(shift(c, 0.5, -0.5));
    expect(shapeOf(list)).to.equal('a(cb)');
  });

  it('a selector names the branches, and shapes the first one', () => {
    const { root } = forest('');
    const row = (id) => `<div data-id="${id}"><div style="height:${ROW}px">${id}</div></div>`;
    root.innerHTML = `<style>.kids{margin-left:30px}</style><div>${row('a')}${row('b')}</div>`;
    const list = root.lastChild;
    $(list).sortable({ tree: '.kids[data-branch=yes]' });
    drop(shift(list.lastChild, 1, 0));
    expect(shapeOf(list)).to.equal('a(b)');
    expect(list.firstChild.lastChild.cloneNode().outerHTML).to.equal(
      '<div class="kids" data-branch="yes"></div>',
    );
  });

  it('the blank of a branch is no grip for its parent', () => {
    const { a } = tree('a(b)c');
    press(a.lastChild).by(0, 30);
    expect(ghost()).to.equal(null);
  });

  it('an item goes to another tree of the group, at the level that it is held at', () => {
    const { list, other, b, y } = forest(
      treeMarkup('list', 'a(b(c))') + treeMarkup('other', 'x(y)z'),
      { group: 'g' },
    );
    const [left, top] = centreOf(y.firstChild);
    const pointer = press(b.firstChild).to(left + INDENT, top + 12, { steps: 20 });
    rest();
    expect([shownOrder(list), shownOrder(other)]).to.eql(['a', 'xy_z']);
    drop(pointer);
    expect([shapeOf(list), shapeOf(other)]).to.eql(['a', 'x(y(b(c)))z']);
  });

  it('move() takes a branch or a parent for the list, and never the item’s own', () => {
    const { list, a, b, c, d } = tree('a(bc)d');
    $(list).sortable('move', c, 0).sortable('move', b, 0, d).sortable('move', d, 1, a.lastChild);
    expect([shapeOf(list), heard()]).to.eql(['a(cd(b))', 'Dropped d, 2 of 2. Level 2, under a.']);
    expect(() => $(list).sortable('move', a, 0, b)).to.throw(/outside the item/);
  });

  it('input holds the tree as JSON, also after the page’s edits', async () => {
    const { list, field, b } = forest(`${treeMarkup('list', 'ab')}<input id="field">`, {
      input: '#field',
    });
    const log = record(field, '', 'change');
    drop(shift(b, 1, 0));
    expect(JSON.parse(field.value)).to.eql([{ id: 'a', children: [{ id: 'b', children: [] }] }]);
    b.remove();
    await rendered();
    expect([JSON.parse(field.value), log.events.length]).to.eql([$(list).sortable('tree'), 1]);
    expect(shapeOf(list)).to.equal('a');
  });

  it('names the options that cannot go together', () => {
    const { list } = tree('ab');
    expect(() => $(list).sortable({ swap: true })).to.throw(TypeError, /"tree" and "swap"/);
    expect(() => $(list).sortable({ axis: 'x' })).to.throw(TypeError, /"tree" and "axis"/);
    expect(() => $(list).sortable({ maxDepth: 1.5 })).to.throw(TypeError, /a whole number/);
    $(list).sortable({ tree: false, maxDepth: 2 });
    expect(world.warnings.join()).to.include('"maxDepth" does nothing without "tree"');
  });

  it('a move reads as much in a large tree as in a small one', () => {
    const readsFor = (count) => {
      const { list } = tree('');
      list.innerHTML =
        `<li><div style="height:${ROW}px"></div><ul>${`<li><div style="height:${ROW}px"></div></li>`.repeat(4)}</ul></li>`.repeat(
          count,
        );
      const pointer = shift(list.querySelector('li li'), 0, 1);
      const read = Element.prototype.getBoundingClientRect;
      let reads = 0;
      Element.prototype.getBoundingClientRect = function () {
        reads++;
        return read.call(this);
      };
      pointer.by(0, 5 * ROW, { steps: 10 });
      Element.prototype.getBoundingClientRect = read;
      drop(pointer);
      world.cleanUps.pop()();
      return reads;
    };
    expect(readsFor(300)).to.equal(readsFor(30));
  });
});

describe('sortable: a tree by keys', () => {
  it('arrows take the focus through the rows that show', () => {
    const { list, a, d } = tree('a(b(c))d(e)f', { keyboard: true });
    d.lastChild.hidden = true;
    a.focus();
    const visited = [...'vvvv^^<<>'].map((sign) => {
      type(sign);
      return document.activeElement.id;
    });
    expect(visited.join('')).to.equal('bcdfdcbab');
    expect(list.querySelectorAll('[tabindex="0"]')).to.have.length(1);
  });

  it('the row of a closed branch takes the focus from an item that is dropped into it', () => {
    const { list, a, c } = tree('xa(b)c', { keyboard: true });
    a.lastChild.hidden = true;
    c.focus();
    type('_>_');
    expect([shapeOf(list), document.activeElement, a.tabIndex]).to.eql(['xa(bc)', a, 0]);
  });

  it('up and down keep the level, sideways changes it, and each step is said', () => {
    const { list, d } = tree('a(bc)d(e)', { keyboard: true }, 'aria-label="Menu"');
    d.focus();
    type('_');
    expect(heard()).to.match(/^Lifted d, 2 of 2 in Menu\. Level 1\. Arrows/);
    type('^');
    expect(heard()).to.equal('2 of 3 in Menu. Level 2, under a.');
    type('^^');
    expect(heard()).to.equal('1 of 2 in Menu. Level 1.');
    type('vvv>>');
    expect(heard()).to.equal('1 of 1 in Menu. Level 3, under c.');
    type('^<_');
    expect([shapeOf(list), document.activeElement]).to.eql(['a(bd(e)c)', d]);
    type('_<_');
    expect([shapeOf(list), heard()]).to.eql(['a(bc)d(e)', 'Dropped d, 2 of 2 in Menu. Level 1.']);
  });
});

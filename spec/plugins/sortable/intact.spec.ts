import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { centreOf, cornerOf, expectNear, on, record } from '../../support/page.js';
import { key, press } from '../../support/pointer.js';
import { rendered, world } from '../../support/world.js';
import { board, carry, orderOf, rest, shownOrder, sort, ul } from './set-up.js';

/** The ids of the elements that an action adds or moves, and the attributes that it writes. */
function editsOf(root, action) {
  const observer = new MutationObserver(() => {});
  observer.observe(root, { childList: true, subtree: true, attributes: true });
  action();
  const records = observer.takeRecords();
  observer.disconnect();
  const isOwn = (node) => node.id && !node.matches('[data-tugkit-gap]');
  return records.flatMap(({ addedNodes, target, attributeName }) =>
    attributeName
      ? isOwn(target)
        ? `${target.id}.${attributeName}`
        : []
      : [...addedNodes].filter(isOwn).map(({ id }) => id),
  );
}

describe('sortable: a sort loses nothing', () => {
  it('a trial layout moves no node of the page, and the screen agrees with the DOM', () => {
    const { root, list, a, b } = board(ul('list', 'apbc'), { items: ':not(#p)' });
    const pointer = press(a).by(0, 6);
    expect(editsOf(root, () => pointer.to(...centreOf(b)))).to.eql([]);
    rest();
    expectNear(
      [b, list.children[1], a].map((item) => cornerOf(item)[1]),
      [50, 90, 130],
    );
    pointer.release();
    rest();
    expect([list.textContent, shownOrder(list)]).to.eql(['bpac', 'bpac']);
  });

  it('a pinned row between rows of different heights shows where it will be', () => {
    const { list, a, c } = board(ul('list', 'apbqcd'), { items: ':not(#p,#q)' });
    a.style.height = '70px';
    const pointer = carry(a, c);
    const children = [...list.children];
    const shown = children.flatMap(cornerOf);
    pointer.release();
    expect(list.textContent).to.equal('bpcqad');
    expectNear(children.flatMap(cornerOf), shown);
  });

  it('order(ids) moves no more items than it must', () => {
    const { list } = board(ul('list', 'abcdef'));
    const moved = (ids) =>
      editsOf(list, () => $(list).sortable('order', [...ids])).filter((edit) => edit.length === 1);
    expect([moved('bcdefa'), moved('abcdef'), moved('abcdef')]).to.eql([['a'], ['a'], []]);
    expect(moved('aecdbf')).to.have.members(['b', 'e']);
  });

  for (const hasMoveBefore of [true, false]) {
    it(`the caret of editable text survives, ${hasMoveBefore ? 'with' : 'without'} moveBefore`, () => {
      const { list, a, d } = board();
      if (!hasMoveBefore) list.moveBefore = undefined;
      a.innerHTML = '<span contenteditable>some text</span>';
      const text = a.firstChild.firstChild;
      a.firstChild.focus();
      getSelection().setBaseAndExtent(text, 6, text, 2);
      sort(a, d);
      const { anchorNode, anchorOffset, focusOffset } = getSelection();
      expect([orderOf(list), anchorNode, anchorOffset, focusOffset]).to.eql(['bcdae', text, 6, 2]);
    });
  }

  for (const [name, inside, wanted] of [
    ['a heading and a button', '<h3>H</h3><button>B</button>', 'HaB'],
    [
      'a header with a menu, a note and a form',
      '<div>H<button></button></div><p>N</p><form>B</form>',
      'HNaB',
    ],
    ['only a button', '<button>B</button>', 'aB'],
    ['only a heading with a button', '<h3>H<button></button></h3>', 'Ha'],
    ['plain children, as the other lane has', '<div>H</div><div>B</div>', 'HaB'],
  ]) {
    it(`a card goes to its place in an empty lane with ${name}`, () => {
      const source = name.startsWith('plain')
        ? '<div>H</div><li id="a">a</li><div>B</div>'
        : '<li id="a">a</li>';
      const { other, a } = board(`<ul id="list">${source}</ul><ul id="other">${inside}</ul>`, {
        group: 'g',
        items: 'li',
      });
      const pointer = carry(a, other);
      expect(other.textContent).to.equal(wanted);
      pointer.release();
      expect(other.textContent).to.equal(wanted);
    });
  }

  it('the handles that a resizable draws in the list are no items', () => {
    const { list } = board();
    $(list).resizable({ handleClass: 'grip' });
    expect(list.children.length).to.be.above(5);
    expect($(list).sortable('order')).to.eql([...'abcde']);
  });

  it('the preview is right with a thousand items in view', () => {
    const { list } = board(ul('list', '', 'style="display:flex;flex-wrap:wrap;width:600px"'));
    list.innerHTML = '<li style="width:15px;min-height:15px"></li>'.repeat(1200);
    const items = [...list.children];
    const pointer = carry(items[3], items[1150]);
    const shown = items.flatMap(cornerOf);
    pointer.release();
    expect(list.children[1150]).to.equal(items[3]);
    expectNear(items.flatMap(cornerOf), shown);
  });

  it('a list that the item has left stays closed up while the page scrolls', () => {
    const { list, other } = board(ul('list', '') + ul('other', 'x', 'style="height:9000px"'), {
      group: 'g',
    });
    list.innerHTML = '<li></li>'.repeat(200);
    const [top, item] = [cornerOf(list.children[150])[1], list.children[150]];
    carry(list.firstChild, [centreOf(other)[0], 300]);
    scrollTo(0, top - 300);
    rest();
    rest();
    expectNear([cornerOf(item)[1]], [top - 40]);
  });

  it('a resting pointer reads no more among many lists than among two', () => {
    const readsAmong = (count) => {
      const { a, b } = board(ul('list', 'abc') + '<ul><li></li></ul>'.repeat(count), {
        group: 'g',
      });
      const pointer = carry(a, b);
      rest();
      const read = Element.prototype.getBoundingClientRect;
      let reads = 0;
      Element.prototype.getBoundingClientRect = function () {
        reads++;
        return read.call(this);
      };
      world.clock.advance(32 * 16);
      Element.prototype.getBoundingClientRect = read;
      pointer.cancel();
      world.cleanUps.pop()();
      return reads;
    };
    expect(readsAmong(60)).to.equal(readsAmong(1));
  });

  it('a list that appears under a resting pointer gets the gap', () => {
    const { other, a, y } = board(ul('list', 'abc') + ul('other', 'xyz'), { group: 'g' });
    const point = centreOf(y);
    other.hidden = true;
    const pointer = carry(a, point);
    other.hidden = false;
    pointer.pause().release();
    expect(orderOf(other)).to.equal('xayz');
  });
});

describe('sortable: the field', () => {
  function withField() {
    const page = board(`${ul('list', 'abc')}<input id="field">`, { input: '#field' });
    return { ...page, changes: record(page.field, '', 'change').events };
  }

  it('tells of a sort whose handler turns the list off', () => {
    const { list, a, b, changes } = withField();
    on(list, 'sortableend', () => $(list).sortable('disable'));
    sort(a, b);
    expect(changes).to.have.length(1);
  });

  it('tells of a sort that undoes order(ids), and of a later revert()', () => {
    const { list, a, b, field, changes } = withField();
    const log = record(list, 'sortable', 'end');
    $(list).sortable('order', [...'bac']);
    sort(a, b);
    expect([field.value, changes.length]).to.eql(['a,b,c', 1]);
    log.events[0].revert();
    expect([field.value, changes.length]).to.eql(['b,a,c', 2]);
  });

  it('tells nothing of Escape after the page has added an item', async () => {
    const { list, a, b, field, changes } = withField();
    $(list).append('<li id="d">');
    await rendered();
    carry(a, b);
    key(a, 'Escape');
    expect([field.value, changes]).to.eql(['a,b,c,d', []]);
  });

  it('warns once of ids that it cannot hold', () => {
    const { list, a, b } = withField();
    a.dataset.id = 'Smith, Ann';
    b.removeAttribute('id');
    $(list).sortable('move', a, 1).sortable('move', a, 2);
    expect(world.warnings).to.have.length(2);
    expect(world.warnings.join()).to.include('comma').and.include('no data-id or id');
  });

  it('move() works on a disabled list', () => {
    const { list, a, field } = withField();
    $(list).sortable('disable').sortable('move', a, 2);
    expect(field.value).to.equal('b,c,a');
  });
});

import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { centreOf, cornerOf, expectAt, expectNear, on, record } from '../../support/page.js';
import { key } from '../../support/pointer.js';
import { rendered, world } from '../../support/world.js';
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
  treeMarkup,
  type,
  ul,
} from './set-up.js';

const TWO = ul('list', 'abc') + ul('other', 'xyz');
const OPTIONS = { group: 'g', keyboard: true, placeholderClass: 'gap' };
const byId = (id) => document.getElementById(id);

const RENDERS = {
  'new nodes': (list, ids) => {
    list.innerHTML = [...ids].map((id) => `<li id="${id}">${id}</li>`).join('');
  },
  'the same nodes': (list, ids) => list.append(...[...ids].map(byId)),
};

const DELAYS = {
  'in the handler': (render) => render(),
  'in a microtask': (render) => queueMicrotask(render),
};

describe('sortable: lists that follow data', () => {
  for (const [nodes, render] of Object.entries(RENDERS)) {
    for (const [when, delay] of Object.entries(DELAYS)) {
      const follow = ({ root, list, other }, own, others) =>
        on(root, 'sortableend', (event) => {
          event.preventDefault();
          delay(() => {
            render(list, own);
            render(other, others);
          });
        });

      it(`the ghost goes straight to the item, rendered ${when} with ${nodes}`, async () => {
        const page = board(TWO, OPTIONS);
        follow(page, 'bc', 'xayz');
        const pointer = carry(page.a, page.y).by(9, -9);
        const [left] = cornerOf(page.y);
        pointer.release();
        await rendered();
        expect(getComputedStyle(byId('a')).opacity).to.equal('0');
        const way = [];
        for (; ghost(); world.clock.advance(16)) way.push(cornerOf(ghost()));
        expect(Math.min(...way.map(([x]) => x))).to.be.at.least(left - 0.1);
        expectAt(byId('a'), way.at(-1), 0.5);
        expect([orderOf(page.other), ...document.getAnimations()]).to.eql(['xayz']);
      });

      it(`the focus and the announcement follow, rendered ${when} with ${nodes}`, async () => {
        const page = board(TWO, OPTIONS);
        follow(page, 'bc', 'xayz');
        page.a.focus();
        type('_>v');
        key(page.a, ' ');
        await rendered();
        expect([document.activeElement, heard()]).to.eql([byId('a'), 'Dropped a, 2 of 4.']);
      });
    }
  }

  it('a refusal glides home, and a late render still has the last word', async () => {
    const { root, list, a } = board(TWO, OPTIONS);
    on(root, 'sortableend', (event) => event.preventDefault());
    a.focus();
    type('_vv');
    key(a, ' ');
    world.clock.advance(260);
    expectAt(ghost(), cornerOf(a), 1);
    expect(heard()).to.equal('Put back, 1 of 3.');
    rest();
    RENDERS['new nodes'](list, 'bca');
    await rendered();
    expect([document.activeElement, heard()]).to.eql([byId('a'), 'Dropped a, 3 of 3.']);
  });

  it('a render that changes nothing is a refusal', async () => {
    const { root, list, a } = board(TWO, OPTIONS);
    on(root, 'sortableend', (event) => {
      event.preventDefault();
      queueMicrotask(() => RENDERS['new nodes'](list, 'abc'));
    });
    a.focus();
    type('_v');
    key(a, ' ');
    await rendered();
    rest();
    expect([document.activeElement, heard()]).to.eql([byId('a'), 'Put back, 1 of 3.']);
  });

  it('a button that called move() has the focus after the render', async () => {
    const row = (id) => `<li id="${id}">${id}<button id="${id}-down">v</button></li>`;
    const page = board(`<ul id="list">${row('a')}${row('b')}</ul>`);
    on(page.list, 'sortableend', (event) => event.preventDefault());
    page['a-down'].focus();
    $(page.list).sortable('move', page.a, 1);
    page.list.innerHTML = row('b') + row('a');
    await rendered();
    expect([document.activeElement, heard()]).to.eql([byId('a-down'), 'Dropped a v, 2 of 2.']);
  });
});

describe('sortable: a render in mid-drag', () => {
  it('the sort goes on with the item that has the lifted one’s id', () => {
    const { root, list, a, c } = board(TWO, OPTIONS);
    const log = record(root, 'sortable', 'start end');
    const pointer = carry(a, c);
    RENDERS['new nodes'](list, 'abcd');
    rest();
    rest();
    expect(shownOrder(list)).to.equal('bc_d');
    pointer.by(0, 40).release();
    expect([orderOf(list), log.names(), log.events[1].target]).to.eql([
      'bcda',
      ['start', 'end'],
      byId('a'),
    ]);
  });

  it('also by keys, with companions, and when the render reuses the nodes for other ids', async () => {
    const { list, a } = board(ul('list', 'abcd'), { ...OPTIONS, together: '#a,#c' });
    a.focus();
    type('_v');
    RENDERS['new nodes'](list, 'abcde');
    await rendered();
    rest();
    expect([shownOrder(list), document.activeElement]).to.eql(['b_de', byId('a')]);
    [...list.children].forEach((item, index) => {
      item.id = 'nabcd'[index];
    });
    rest();
    type('_');
    expect(orderOf(list)).to.have.length(5).and.include('ac');
  });

  it('also in a tree', () => {
    const { list, d } = forest(treeMarkup('list', 'a(b)cd'));
    const markup = list.innerHTML;
    const pointer = shift(d, 2, -1);
    list.innerHTML = markup;
    rest();
    rest();
    expect(shownOrder(list)).to.equal('ab_c');
    expectNear(cornerOf(list.querySelector('.gap')), [110, 142]);
    pointer.release();
    expect(shapeOf(list)).to.equal('a(b(d))c');
  });

  it('a droppable gets the successor', () => {
    const { list, bin, a } = board(
      `${ul('list', 'abc')}<p id="bin" style="width:99px;height:99px">`,
    );
    const log = record(bin, 'droppable', 'drop');
    $(bin).droppable();
    const pointer = carry(a, centreOf(bin));
    RENDERS['new nodes'](list, 'abc');
    pointer.release();
    expect(log.events[0].draggable).to.equal(byId('a'));
  });

  it('when the whole board is replaced, the document and the old list each hear one cancelled end', () => {
    const { root, list, a, y } = board(TWO, OPTIONS);
    const logs = [document, list].map((target) => record(target, 'sortable', 'end'));
    const pointer = carry(a, y);
    root.innerHTML = TWO;
    pointer.pause().release();
    for (const { events } of logs) expect(events.map(({ cancelled }) => cancelled)).to.eql([true]);
    expect([ghost(), root.querySelector('[data-tugkit-gap]')]).to.eql([null, null]);
  });

  it('a hidden field that a morph has emptied is written again', async () => {
    const { field } = board(`${ul('list', 'ab')}<input type="hidden" id="field">`, {
      input: '#field',
    });
    field.removeAttribute('value');
    await rendered();
    expect(field.value).to.equal('a,b');
  });

  it('calling the plugin again restores the tab stops that a morph has stripped', () => {
    const { list, b } = board(TWO, OPTIONS);
    b.focus();
    type('v');
    $(list).children().removeAttr('tabindex');
    $(list).sortable();
    expect([...list.children].map((item) => item.getAttribute('tabindex'))).to.eql([
      '-1',
      '-1',
      '0',
    ]);
  });
});

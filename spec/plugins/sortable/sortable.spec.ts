import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { centreOf, cornerOf, expectAt, expectNear, on, record } from '../../support/page.js';
import { key, press } from '../../support/pointer.js';
import { rendered, world } from '../../support/world.js';
import { board, carry, ghost, orderOf, rest, sort, ul } from './set-up.js';

const listen = (target) => record(target, 'sortable', 'start move change end');

describe('sortable: events', () => {
  it('fire on the item, which is in its new place at the end', () => {
    const { list, b, c, d } = board();
    const log = listen(list);
    let atEnd: unknown;
    on(list, 'sortableend', () => (atEnd = orderOf(list)));
    sort(b, d);
    expect(log.names().filter((name) => name !== 'move')).to.eql([
      'start',
      'change',
      'change',
      'end',
    ]);
    expect(log.events.every(({ target }) => target === b)).to.equal(true);
    expect(log.of('change')[0]).to.include({ to: list, newIndex: 2, after: c });
    const fields = { from: list, to: list, initialIndex: 1, newIndex: 3, after: d };
    expect(log.of('end')[0]).to.include({ ...fields, cancelled: false });
    expect(atEnd).to.equal('acdbe');
  });

  for (const name of ['start', 'move', 'change', 'end']) {
    it(`cancelling sortable${name} leaves the list as it was`, () => {
      const { list, a, d } = board();
      const before = list.outerHTML;
      on(list, `sortable${name}`, (event) => event.preventDefault());
      sort(a, d);
      expect(list.outerHTML).to.equal(before);
      expect(ghost()).to.equal(null);
    });
  }

  it('a refused place is asked for once, and the gap stays at the last one allowed', () => {
    const { list, a, d } = board();
    const log = listen(list);
    on(list, 'sortablechange', (event) => event.newIndex > 2 && event.preventDefault());
    carry(a, d).by(0, 5).pause().release();
    expect(log.of('change').map(({ newIndex }) => newIndex)).to.eql([1, 2, 3]);
    expect(orderOf(list)).to.equal('bcade');
  });

  it('a changed newPoint moves the ghost, and decides the place', () => {
    const { list, a, c, e } = board();
    const [left, top] = cornerOf(c);
    on(list, 'sortablemove', (event) => (event.newPoint = { left, top }));
    const pointer = carry(a, e);
    expectAt(ghost(), [left, top]);
    pointer.release();
    expect(orderOf(list)).to.equal('bcade');
  });

  it('revert() works later, once, and brings back no item that was removed', () => {
    const { list, a, b, d, e } = board();
    const log = listen(list);
    sort(a, d);
    log.of('end')[0].revert();
    expect(orderOf(list)).to.equal('abcde');
    sort(a, b);
    log.of('end')[0].revert();
    expect(orderOf(list)).to.equal('bacde');
    sort(e, d);
    e.remove();
    log.of('end')[2].revert();
    expect(orderOf(list)).to.equal('bacd');
  });

  const INTERRUPTIONS = {
    Escape: ({ a }) => key(a, 'Escape'),
    'a cancelled pointer': (_page, pointer) => pointer.cancel(),
    'disable()': ({ list }) => $(list).sortable('disable'),
    'deinit()': ({ list }) => $(list).deinit(),
  };
  for (const [name, interrupt] of Object.entries(INTERRUPTIONS)) {
    it(`${name} puts the item back, and leaves nothing behind`, () => {
      const looks = { dragClass: 'up', placeholderClass: 'gap', dragCursor: 'move', group: 'g' };
      const page = board(ul('list', 'abc') + ul('other', 'xyz'), looks);
      const before = page.root.innerHTML;
      const log = listen(page.root);
      const pointer = carry(page.a, page.y);
      interrupt(page, pointer);
      pointer.release();
      rest();
      expect(log.of('end')).to.have.length(1);
      expect(log.of('end')[0]).to.include({ cancelled: true, to: page.list, newIndex: 0 });
      expect(page.root.innerHTML).to.equal(before);
      expect([ghost(), ...document.getAnimations()]).to.eql([null]);
    });
  }

  for (const name of ['start', 'move', 'change', 'end']) {
    it(`deinit() in a handler of sortable${name} leaves nothing behind`, () => {
      const { list, a, d } = board(undefined, { dragClass: 'up' });
      const log = listen(list);
      on(list, `sortable${name}`, () => $(list).deinit());
      carry(a, d).release();
      expect(log.of('end')).to.have.length(1);
      expect(list.outerHTML).not.to.match(/style|class/);
      expect([ghost(), ...document.getAnimations()]).to.eql([null]);
    });
  }
});

describe('sortable: options', () => {
  it('set-up touches no item, and items added later sort', () => {
    const { root, list, a } = board();
    expect(root.querySelector('li[style],li[class],li[tabindex],ul[style]')).to.equal(null);
    sort($('<li id="f">').appendTo(list)[0], a);
    expect(orderOf(list)).to.equal('fabcde');
  });

  it('items: the other children keep their places', () => {
    const { list, a, c, d } = board(ul('list', 'HabXcdF'), { items: ':not(#H,#X,#F)' });
    sort(list.firstChild, c);
    const pointer = carry(a, [100, 600]);
    const shown = [...list.children].map((child) => [child, cornerOf(child)]);
    pointer.release();
    expect(list.textContent).to.equal('HbcXdaF');
    for (const [child, corner] of shown) expectAt(child, corner);
    sort(d, [100, 0]);
    expect(list.textContent).to.equal('HdbXcaF');
    $(list).sortable('order', [...'abcd']);
    expect(list.textContent).to.equal('HabXcdF');
  });

  it('handle and cancel choose where a press counts, and a field never does', () => {
    const { list, a, d } = board(undefined, { handle: 'b', cancel: 'i' });
    a.innerHTML = '<b>grip <i>not</i></b><input size=2>';
    for (const part of [a, a.querySelector('i'), a.querySelector('input')]) sort(part, d);
    expect(orderOf(list)).to.equal('abcde');
    sort(a.firstChild, d);
    expect(orderOf(list)).to.equal('bcdae');
  });

  it('axis and containment hold the ghost, and the last place is still in reach', () => {
    const options = { axis: 'y', containment: 'parent', group: 'g' };
    const { list, a, other } = board(ul('list', 'abc') + ul('other', 'xyz'), options);
    a.style.height = '150px';
    const pointer = carry(a, [centreOf(other)[0], 500]);
    expectAt(ghost(), [50, 130]);
    pointer.release();
    expect(orderOf(list)).to.equal('bca');
  });

  it('delay: only a finger with no handle waits, unless it is set', () => {
    const { list, a } = board();
    const liftsAtOnce = (pointerType) => {
      const pointer = press(a, { pointerType }).by(0, 20);
      const isUp = !!ghost();
      pointer.cancel();
      rest();
      return isUp;
    };
    expect(['mouse', 'touch'].map(liftsAtOnce)).to.eql([true, false]);
    $(list).sortable({ handle: 'li' });
    expect(['mouse', 'touch'].map(liftsAtOnce)).to.eql([true, true]);
    $(list).sortable({ delay: 100 });
    expect(['mouse', 'touch'].map(liftsAtOnce)).to.eql([false, false]);
    $(list).sortable({ delay: null, threshold: 30 });
    expect(liftsAtOnce('mouse')).to.equal(false);
  });

  it('dragClass is on what moves, and placeholderClass on the gap', () => {
    const options = { dragClass: 'up', placeholderClass: 'gap', group: 'g' };
    const { a, c, y } = board(ul('list', 'abc') + ul('other', 'xyz'), options);
    const places = [c, y].map(cornerOf);
    const pointer = carry(a, c);
    expect([...$('.up')]).to.eql([ghost()]);
    expect([...$('.gap')].map(cornerOf)).to.eql([places[0]]);
    pointer.to(...centreOf(y), { steps: 1 });
    expect([...$('.gap')].map(cornerOf)).to.eql([places[1]]);
    expect(getComputedStyle(a).opacity).to.equal('0');
  });

  it('animate: neighbours slide and the item glides, or neither', () => {
    const { list, a, b } = board();
    const [top, second] = [a, b].map(cornerOf);
    let pointer = press(a).by(30, 40);
    expectAt(b, second);
    pointer.release();
    world.clock.advance(50);
    expect(cornerOf(ghost())[0]).to.be.within(top[0] + 1, top[0] + 29);
    rest();
    $(list).sortable({ animate: false });
    pointer = press(b).by(30, 40);
    expectAt(a, top);
    pointer.release();
    expect([ghost(), ...document.getAnimations()]).to.eql([null]);
  });

  it('input holds the order through sorts, edits and resets, and tells of sorts', async () => {
    const { form, field, list, a, b, c } = board(
      `${ul('list', 'abc')}<form id="form"><input id="field"></form>`,
    );
    const log = record(field, '', 'input change');
    $(list).sortable({ input: '#field' });
    expect(field.value).to.equal('a,b,c');
    sort(a, b);
    expect([field.value, ...log.names()]).to.eql(['b,a,c', 'input', 'change']);
    c.remove();
    a.dataset.id = '7';
    await rendered();
    expect(field.value).to.equal('b,7');
    form.reset();
    await new Promise((done) => setTimeout(done));
    expect(field.value).to.equal('b,7');
    expect(() => $(list).sortable({ input: '#none' })).to.throw(/"#none"; it takes a form field/);
  });
});

describe('sortable: methods', () => {
  it('order(ids) is silent, takes numbers, and loses no item', () => {
    const { list, b } = board();
    const log = listen(list);
    b.dataset.id = '2';
    $(list).sortable.order(['d', 'gone', 2, 'd']);
    expect($(list).sortable.order()).to.eql([...'d2ace']);
    expect(log.events).to.eql([]);
    expect(() => $(list).sortable('order', 'abc')).to.throw(/the ids of order cannot be "abc"/);
  });

  it('move() sorts as a drag does, with its events', () => {
    const { root, list, other, a, b } = board(ul('list', 'abc') + ul('other', 'xyz'), {
      group: 'g',
    });
    const log = listen(root);
    $(list).sortable('move', a, 99).sortable('move', '#b', -1).sortable.move($(b), 1, '#other');
    expect([orderOf(list), orderOf(other)]).to.eql(['ca', 'xbyz']);
    expect(log.names()).to.eql(['start', 'change', 'end', 'start', 'change', 'end']);
    on(root, 'sortablechange', (event) => event.preventDefault());
    $(list).sortable('move', a, 0);
    expect(orderOf(list)).to.equal('ca');
  });

  it('move() in a handler does not come back to it', () => {
    const { list, a, c, e } = board();
    on(list, 'sortableend', () => $(list).sortable('move', list.lastChild, 0));
    sort(a, c);
    expect([orderOf(list), list.firstChild]).to.eql(['ebcad', e]);
  });

  it('move() names what is wrong with its arguments', () => {
    const { list, other, a, x } = board(ul('list', 'abc') + ul('other', 'xyz'));
    expect(() => $(list).sortable('move', x, 0)).to.throw(/an item of this list/);
    expect(() => $(list).sortable('move', a, NaN)).to.throw(/a whole number/);
    expect(() => $(list).sortable('move', a, 0, other)).to.throw(/the same group/);
  });
});

describe('sortable: a page that changes', () => {
  it('items added and removed in mid-drag leave the gap under the pointer', () => {
    const { list, a, b, d } = board();
    const pointer = carry(a, d);
    b.remove();
    $(list).prepend('<li id="x">', '<li id="y">');
    rest();
    rest();
    expectNear(centreOf(a), pointer.point);
    pointer.release();
    expect(orderOf(list)).to.equal('xycade');
  });

  it('an item that is removed in mid-drag stays removed, and its list tells', () => {
    const { list, a, d } = board();
    const log = listen(list);
    const pointer = carry(a, d);
    a.remove();
    pointer.pause().release();
    rest();
    expect([orderOf(list), log.of('end')[0].cancelled, ghost()]).to.eql(['bcde', true, null]);
  });

  for (const hasMoveBefore of [true, false]) {
    it(`fields, focus and scrolling survive, ${hasMoveBefore ? 'with' : 'without'} moveBefore`, () => {
      const { list, a, d } = board();
      if (!hasMoveBefore) list.moveBefore = undefined;
      a.innerHTML = `<input size=1><input type="radio" name="r" checked>
        <div style="height:20px;overflow:auto"><p style="height:200px"></p></div>`;
      const [text, radio, pane] = a.children;
      text.value = 'kept';
      text.focus();
      pane.scrollTop = 50;
      sort(a, d);
      $(list).sortable('order', [...'edcab']);
      expect(orderOf(list)).to.equal('edcab');
      const state = [text.value, radio.checked, pane.scrollTop, document.activeElement];
      expect(state).to.eql(['kept', true, 50, text]);
    });
  }
});

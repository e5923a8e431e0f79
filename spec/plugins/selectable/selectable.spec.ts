import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { centreOf, cornerOf, expectAt, mount, on, record } from '../../support/page.js';
import { key, press } from '../../support/pointer.js';
import { rendered, settle, world } from '../../support/world.js';
import { chosen, click, grid, idsOf, lis, rectangle, sweep } from './set-up.js';

const [CTRL, SHIFT, FINGER] = [{ ctrlKey: true }, { shiftKey: true }, { pointerType: 'touch' }];

describe('selectable: clicks', () => {
  it('a click selects one, Ctrl or Cmd toggles, and empty space clears', () => {
    const { list, a, b, c } = grid();
    const steps = [
      [a],
      [b],
      [a, CTRL],
      [c, { metaKey: true }],
      [b, CTRL],
      [list, CTRL],
      [c],
      [list],
    ];
    const states = steps.map(([target, init]) => click(target, init) ?? chosen());
    expect(states).to.eql(['a', 'b', 'ab', 'abc', 'ac', 'ac', 'c', '']);
  });

  it('Shift takes the range from the anchor, and with Ctrl keeps the rest', () => {
    const { a, b, d, f, g, h } = grid();
    const both = { ...CTRL, ...SHIFT };
    const steps = [
      [d, SHIFT],
      [f, SHIFT],
      [b, SHIFT],
      [f, CTRL],
      [h, both],
      [g, both],
      [a, SHIFT],
    ];
    const states = steps.map(([target, init]) => click(target, init) ?? chosen());
    expect(states).to.eql(['d', 'def', 'bcd', 'bcdf', 'bcdfgh', 'bcdfg', 'abcdef']);
  });

  it('a range leaves out hidden items, and starts at the page’s selection if its anchor is gone', () => {
    const { a, b, c, e } = grid();
    click(a);
    a.remove();
    b.className = 'selected';
    c.hidden = true;
    click(e, SHIFT);
    expect(chosen()).to.equal('bde');
  });

  it('a tap toggles, and a finger that is taken for scrolling changes nothing', () => {
    const { a, b, c, heard } = grid();
    for (const item of [a, b, a]) click(item, FINGER);
    press(c, FINGER).by(0, -60).cancel();
    expect([chosen(), heard.of('end').length]).to.eql(['b', 3]);
  });

  it('a press on a selected item keeps the selection until the click', () => {
    const { list, b } = grid();
    $(list).selectable('select', '#a, #b');
    press(b).release();
    expect(chosen()).to.equal('ab');
    click(b);
    expect(chosen()).to.equal('b');
  });

  it('the right button selects an item unless it is selected, and draws no marquee', () => {
    const { list, b, c } = grid();
    $(list).selectable('select', '#a, #b');
    press(b, { button: 2 }).by(90, 70);
    expect([chosen(), rectangle()]).to.eql(['ab', null]);
    press(c, { button: 2 });
    expect(chosen()).to.equal('c');
  });

  it('leaves controls alone, though an item may be one', () => {
    const inside = '<a href="#a"><b>a</b></a><button>b</button><input><label>c</label>';
    const items = `<li id="a">${inside}</li><button id="b"><b>b</b></button>`;
    const { a, b, heard } = grid({}, { items });
    on(a, 'click', (event) => event.preventDefault());
    for (const control of a.querySelectorAll('*')) click(control);
    expect(heard.events).to.eql([]);
    click(b.firstChild);
    expect(chosen()).to.equal('b');
  });

  it('nothing starts on what cancel names, and no range changes it', () => {
    const { a, b, c } = grid({ cancel: '#b' });
    click(b);
    expect(chosen()).to.equal('');
    click(a);
    click(c, SHIFT);
    expect(chosen()).to.equal('ac');
  });

  it('items are matched at any depth, but never in what Tugkit has added', () => {
    const items = `<li>${'<p class="file" id="x">x</p>'}</li><li data-tugkit-part><p class="file" id="gap">g</p></li><li><p class="file" id="y">y</p></li>`;
    const { x, y } = grid({ items: '.file' }, { items });
    click(x);
    click(y, SHIFT);
    expect(chosen()).to.equal('xy');
  });

  it('of nested selectables, only the innermost acts', () => {
    const { inner, x } = grid({}, { items: `<li id="a"><ul id="inner">${lis('x')}</ul></li>` });
    $(inner).selectable();
    click(x);
    expect(chosen()).to.equal('x');
  });
});

describe('selectable: events and methods', () => {
  it('selectablechange tells the difference, and selectableend comes once a gesture', () => {
    const { list, a, b, heard } = grid();
    click(a);
    click(b);
    click(b);
    expect(heard.names()).to.eql(['change', 'end', 'change', 'end', 'end']);
    const { selected, added, removed, target } = heard.of('change')[1];
    expect([selected, added, removed, target]).to.eql([[b], [b], [a], list]);
    expect(heard.of('end')[1].selected).to.eql([b]);
  });

  it('cancelling selectablechange refuses the change', () => {
    const { list, a, b, heard } = grid();
    click(a);
    on(list, 'selectablechange', (event) => event.preventDefault());
    click(b);
    expect([chosen(), heard.of('change').length]).to.eql(['a', 2]);
  });

  it('select() replaces the selection with no event, and the class is the state', () => {
    const { list, a, b, c, heard } = grid({ selectedClass: 'on' });
    $(list).selectable.select([c, a, document.body]);
    b.classList.add('on');
    expect($(list).selectable('selected')).to.eql([a, b, c]);
    $(list).selectable('select', []);
    expect([$(list).selectable.selected(), heard.events, list.querySelector('[class]')]).to.eql([
      [],
      [],
      null,
    ]);
  });

  it('names a bad argument or option', () => {
    const { list } = grid();
    expect(() => $(list).selectable('select', 3)).to.throw(TypeError, 'select cannot be 3');
    expect(() => $(list).selectable({ selectedClass: 'a b' })).to.throw('one class name');
    expect(() => $(list).selectable({ input: '#none' })).to.throw('a form field');
  });

  it('while disabled, people change nothing but a script can', () => {
    const { list, a, b } = grid({ disabled: true });
    click(a);
    $(list).selectable('select', b);
    expect(chosen()).to.equal('b');
    $(list).selectable('enable');
    click(a);
    expect(chosen()).to.equal('a');
  });

  it('the field holds the ids, and fires once for each gesture that changes them', async () => {
    const { list, a, e, h, field } = grid({ input: '#field' }, { after: '<input id="field">' });
    const fired = record(field, '', 'input change');
    sweep(list, e).release();
    expect([field.value, fired.names()]).to.eql(['a,b,d,e', ['input', 'change']]);
    $(list).selectable('select', a);
    expect(field.value).to.equal('a');
    click(a);
    h.className = 'selected';
    await rendered();
    expect([field.value, fired.events.length]).to.eql(['a,h', 2]);
  });

  it('calling it again restores what a morph has stripped, and deinit() leaves only the class', () => {
    const { list, b } = mount(`<ul id="list" role="listbox">${lis('ab', 'role="option"')}</ul>`);
    b.className = 'selected';
    const bare = list.outerHTML;
    const dressed = $(list).selectable({ keyboard: true })[0].cloneNode(true);
    for (const name of ['tabindex', 'aria-selected', 'aria-multiselectable'])
      $(list).children().add(list).removeAttr(name);
    expect($(list).selectable()[0].isEqualNode(dressed)).to.equal(true);
    expect($(list).deinit()[0].outerHTML).to.equal(bare);
  });

  it('a handler may remove the plugin in the middle of a marquee', () => {
    const { list, e } = grid({}, { items: lis('abcde', 'role="option"') });
    on(list, 'selectablechange', () => $(list).deinit());
    sweep(list, e).release();
    expect([rectangle(), list.querySelector('[aria-selected]')]).to.eql([null, null]);
  });
});

describe('selectable: with plugins that drag', () => {
  for (const order of [
    ['selectable', 'sortable'],
    ['sortable', 'selectable'],
  ]) {
    it(`a sort draws no marquee and keeps the selection: ${order}`, () => {
      const { list, a, c } = mount(`<ul id="list">${lis('abcd')}</ul>`);
      for (const plugin of order) $(list)[plugin]();
      $(list).selectable('select', '#a, #b');
      const pointer = press(a).to(...centreOf(c));
      expect(rectangle()).to.equal(null);
      pointer.release();
      settle();
      expect([idsOf([...list.children]), chosen()]).to.eql(['bcad', 'ba']);
    });
  }

  it('a selected item takes its dependents along, and another leaves them', () => {
    const { list, a, b, c } = grid();
    $(list).selectable('select', [a, b]).children().draggable({ dependents: '.selected' });
    const [x, y] = cornerOf(b);
    press(a).by(0, 30).pause().release();
    expectAt(b, [x, y + 30]);
    press(c, FINGER).by(0, 30).pause().release();
    expectAt(b, [x, y + 30]);
    expect(chosen()).to.equal('c');
  });

  it('keys that move an unselected draggable select it, and move() selects nothing', () => {
    const { list, a, b, c } = grid();
    $(list)
      .selectable('select', a)
      .children()
      .draggable({ dependents: '.selected', keyboard: true });
    const home = cornerOf(a);
    key(b, 'ArrowDown');
    expectAt(a, home);
    $(list).sortable().sortable('move', c, 0);
    settle();
    expect(chosen()).to.equal('b');
  });

  it('an item is selected before a mouse or a finger’s hold lifts it', () => {
    const { list, a, b, heard } = grid();
    const atLift = [];
    $(list)
      .sortable()
      .on('sortablestart', () => atLift.push(chosen()));
    press(a).by(5, 5).release();
    settle();
    const finger = press(b, FINGER);
    world.clock.advance(300);
    finger.release();
    settle();
    expect([atLift, heard.of('end').length]).to.eql([['a', 'b'], 2]);
  });

  it('a draggable around it yields to the marquee, and moves if there is none', () => {
    const { list, around, e } = grid();
    $(around).draggable();
    const home = cornerOf(around);
    sweep(list, e).release();
    expectAt(around, home);
    $(list).selectable({ marquee: false });
    press(e).by(20, 0).pause().release();
    expectAt(around, [home[0] + 20, home[1]]);
  });
});

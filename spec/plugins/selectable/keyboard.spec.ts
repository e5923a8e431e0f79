import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { mount } from '../../support/page.js';
import { key } from '../../support/pointer.js';
import { rendered, settle } from '../../support/world.js';
import { chosen, grid, idsOf, lis } from './set-up.js';

const KEYS = { keyboard: true };

/** Types keys such as `Shift+Down`, and gives the focused item and the selection after each. */
const type = (keys) =>
  keys
    .split(' ')
    .map((stroke) => {
      const name = stroke
        .split('+')
        .at(-1)
        .replace(/^(Up|Down|Left|Right)$/, 'Arrow$1')
        .replace('Space', ' ');
      key(document.activeElement, name, {
        shiftKey: /Shift/.test(stroke),
        ctrlKey: /Ctrl/.test(stroke),
      });
      return `${document.activeElement.id}:${chosen()}`;
    })
    .join(' ');

const heard = () => document.querySelector('[aria-live]').textContent;
const stops = (list) => idsOf([...list.querySelectorAll('[tabindex="0"]')]);
const states = (items) => [...items].map((item) => item.getAttribute('aria-selected'));

describe('selectable: keyboard', () => {
  it('arrows move the focus through a grid, and select nothing', () => {
    grid(KEYS).a.focus();
    expect(type('Up Right Down Right Down Down Left Left End Home')).to.equal(
      'a: b: e: f: h: h: g: f: h: a:',
    );
  });

  it('sideways arrows follow right-to-left text, and pass hidden items', () => {
    const { a, b } = grid(KEYS, { list: 'dir="rtl"' });
    b.hidden = true;
    a.focus();
    expect(type('Left Right')).to.equal('c: a:');
  });

  it('Down goes through the branches of a tree', () => {
    const { list, a } = mount(
      `<ul id="list"><li id="a">a<ul>${lis('bc')}</ul></li>${lis('d')}</ul>`,
    );
    $(list).selectable({ ...KEYS, items: 'li' });
    a.focus();
    expect(type('Down Down Down Up')).to.equal('b: c: d: c:');
  });

  it('Space toggles, and Shift takes ranges that keep the rest', () => {
    grid(KEYS).a.focus();
    expect(type('Space Right Right Shift+Right Shift+Right Shift+Left Space')).to.equal(
      'a:a b:a c:a d:acd e:acde d:acd d:ac',
    );
    expect(type('Right Right Shift+Space Ctrl+Shift+End')).to.equal('e:ac f:ac f:acdef h:acdefgh');
  });

  it('Ctrl+A selects all, and Escape clears, but is the page’s when there is nothing to clear', () => {
    const { a, heard } = grid(KEYS);
    a.focus();
    expect(type('Ctrl+a Escape')).to.equal('a:abcdefgh a:');
    expect(heard.names()).to.eql(['change', 'end', 'change', 'end']);
    for (const name of ['Escape', 'Enter', 'Tab'])
      expect(key(a, name).defaultPrevented).to.equal(false);
  });

  it('leaves keys in a field alone, and takes none unless asked', () => {
    const { list, a, field } = grid(KEYS, { items: '<li id="a"><input id="field"></li>' });
    expect(key(field, ' ').defaultPrevented).to.equal(false);
    $(list).selectable({ keyboard: false });
    expect([key(a, ' ').defaultPrevented, a.hasAttribute('tabindex')]).to.eql([false, false]);
  });

  it('the tab stop starts on the first selected item, and is shared with a sortable', () => {
    const { list, c } = grid(KEYS, { items: lis('ab') + lis('cd', 'class="selected"') });
    $(list).sortable(KEYS);
    expect(stops(list)).to.equal('c');
    c.focus();
    expect(type('Left Space')).to.equal('b:cd b:bcd');
    type('Enter Left Enter');
    settle();
    expect([idsOf([...list.children]), chosen(), stops(list)]).to.eql(['bacd', 'bcd', 'b']);
    expect(heard()).to.equal('Dropped b, 1 of 4.');
    $(list).selectable('deinit');
    expect(stops(list)).to.equal('b');
  });
});

describe('selectable: screen readers', () => {
  it('aria-selected follows the class where the role allows it', async () => {
    const items = lis('ab', 'role="option"') + lis('c');
    const { list, a, b } = grid({}, { items, list: 'role="listbox"' });
    $(list).selectable('select', '#a, #c');
    expect(states(list.children)).to.eql(['true', 'false', null]);
    expect(list.getAttribute('aria-multiselectable')).to.equal('true');
    [a.className, b.className] = ['', 'selected'];
    await rendered();
    expect(states(list.children)).to.eql(['false', 'true', null]);
  });

  it('the rows of a grid have it, and those of a plain table do not', () => {
    const { root } = mount('<table role="grid"><tr><td></table><table><tr><td></table>');
    $('tbody', root).selectable();
    expect(states(root.querySelectorAll('tr'))).to.eql(['false', null]);
    expect([...root.querySelectorAll('[aria-multiselectable]')]).to.eql([root.firstChild]);
  });

  it('says the state that a role cannot tell, in the page’s words', () => {
    const items = lis('ab') + lis('c', 'role="option"');
    grid({ ...KEYS, messages: { count: '{count} insgesamt.' } }, { items }).a.focus();
    const said = ['Space', 'Right', 'Left', 'Space', 'End', 'Space'].map(
      (name) => type(name) && heard(),
    );
    expect(said).to.eql([
      'Selected. 1 insgesamt.',
      '',
      'Selected.',
      'Not selected. 0 insgesamt.',
      '',
      '1 insgesamt.',
    ]);
  });
});

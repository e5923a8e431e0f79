import $ from '../../../plugins/entries/index.js';
import { centreOf, mount } from '../../support/page.js';
import { key, press } from '../../support/pointer.js';
import { world } from '../../support/world.js';

const STYLE = `<style>
  ul { margin: 0; padding: 0; width: 160px; list-style: none }
  li { min-height: 40px }
  ul ul { width: auto; margin-left: 30px }
  .board { display: flex; gap: 40px; align-items: start; padding: 50px }
</style>`;

/** A list with an item for each letter, which is the item's id and its text. */
export const ul = (id, letters, more = '') =>
  `<ul id="${id}" ${more}>${[...letters].map((name) => `<li id="${name}">${name}</li>`).join('')}</ul>`;

/** Puts lists side by side, and makes each one sortable. */
export function board(html = ul('list', 'abcde'), options = {}) {
  const page = mount(`${STYLE}<div class="board">${html}</div>`);
  $(page.root).find('ul').sortable(options);
  return page;
}

export const orderOf = (list) => $(list).sortable('order').join('');

export const ghost = (root = document) => root.querySelector('[data-tugkit-ghost]');

/** Ends the neighbours' slides, which the browser plays by its own clock, and the item's glide. */
export function rest(root = document) {
  for (const animation of root.getAnimations()) animation.finish();
  world.clock.advance(300);
}

/** Takes an item to a point, or to where another element is now, and holds it there. */
export function carry(item, to, init?) {
  const pointer = press(item, init).to(...(Array.isArray(to) ? to : centreOf(to)));
  rest(item.getRootNode());
  return pointer;
}

export function sort(item, to) {
  carry(item, to).release();
  rest(item.getRootNode());
}

export const heard = () => document.querySelector('[aria-live]').textContent;

/** The ids of a list's items from top to bottom as they show, with `_` for a gap that has the class `gap`. */
export function shownOrder(list) {
  const isVisible = (item) =>
    item.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  return [...list.querySelectorAll('li')]
    .filter(isVisible)
    .sort((a, b) => a.getBoundingClientRect().y - b.getBoundingClientRect().y)
    .map((item) => (item.matches('.gap') ? '_' : item.id))
    .join('');
}

const KEY_NAMES = {
  _: ' ',
  '^': 'ArrowUp',
  v: 'ArrowDown',
  '<': 'ArrowLeft',
  '>': 'ArrowRight',
  '!': 'Escape',
};

/** Types one key for each sign. */
export function type(signs) {
  for (const sign of signs) key(document.activeElement, KEY_NAMES[sign]);
  rest();
}

export const ROW = 46;
export const INDENT = 30;

/** `a(bc)d` is a tree in which b and c are a's children. Only those with brackets have a list. */
export const treeMarkup = (id, shape, more = '') =>
  `<ul id="${id}" style="width:260px" ${more}>\n${shape
    .replace(/\w/g, (name) => `<li id="${name}"><div style="height:${ROW}px">${name}</div></li>\n`)
    .replace(/<\/li>\n\(/g, '<ul class="branch">\n')
    .replace(/\)/g, '</ul></li>\n')}</ul>`;

/** As `board`, with one call for each outermost list. */
export function forest(html, options = {}) {
  const rtl = '<style>[dir=rtl] ul ul { margin: 0 30px 0 0 }</style>';
  const page = mount(`${STYLE}${rtl}<div class="board">${html}</div>`);
  $(page.root)
    .find('.board > ul')
    .sortable({ tree: true, placeholderClass: 'gap', ...options });
  return page;
}

const textOf = (nodes) =>
  nodes.map(({ id, children }) => (children.length ? `${id}(${textOf(children)})` : id)).join('');

export const shapeOf = (tree) => textOf($(tree).sortable('tree'));

/** Takes an item by its row, so many levels sideways and so many rows down, and holds it there. */
export function shift(item, levels, rows, init?) {
  const pointer = press(item.firstChild, init).by(levels * INDENT, rows * ROW, { steps: 8 });
  rest();
  return pointer;
}

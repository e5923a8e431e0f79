import $ from '../../../plugins/entries/index.js';
import { centreOf, mount } from '../../support/page.js';
import { press } from '../../support/pointer.js';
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

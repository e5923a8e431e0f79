import $ from '../../../plugins/entries/index.js';
import { selectable } from '../../../plugins/selectable/index.js';
import { install } from '../../../src/registry/index.js';
import { centreOf, mount, record } from '../../support/page.js';
import { press } from '../../support/pointer.js';

install($, selectable);

const STYLE = `<style>
  #list { display: grid; grid-template-columns: repeat(3, 60px); gap: 20px; align-content: start;
    position: relative; width: 220px; margin: 120px; padding: 20px; list-style: none }
  li { height: 40px }
</style>`;

export const lis = (letters, more = '') =>
  [...letters].map((name) => `<li id="${name}" ${more}>${name}</li>`).join('');

/** Items of 60 by 40 px, three in a line and 20 px apart. */
export function grid(
  options = {},
  { items = lis('abcdefgh'), list = '', around = '', after = '' } = {},
) {
  const page = mount(
    `${STYLE}<div id="around" style="width:500px;${around}"><ul id="list" ${list}>${items}</ul></div>${after}`,
  );
  $(page.list).selectable(options);
  return { ...page, heard: record(page.list, 'selectable', 'change end') };
}

export const idsOf = (items) => items.map(({ id }) => id).join('');

export const chosen = (root = document) => idsOf([...root.querySelectorAll('.selected')]);

/** A press, its release, and the click that the browser would send. */
export function click(target, init = {}) {
  press(target, init).release();
  target.dispatchEvent(
    new MouseEvent('click', { bubbles: true, composed: true, detail: 1, ...init }),
  );
}

/** Presses the list's padding beside its first item. */
export function pressCorner(list, init = {}) {
  const { x, y } = list.getBoundingClientRect();
  return press(list, { at: [x + 10, y + 10], ...init });
}

export const sweep = (list, to, init?) => pressCorner(list, init).to(...centreOf(to));

export const rectangle = (root = document) => root.querySelector('[popover][data-tugkit-part]>*');

import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { centreOf, expectNear, mount, record } from '../../support/page.js';
import { press } from '../../support/pointer.js';
import { world } from '../../support/world.js';
import { board, ghost, orderOf, rest, ul } from './set-up.js';

const NAMES = [...'abcdefg'];
const WIDE = '#a{width:120px}#c{width:30px}#d{width:150px}#f{width:90px}';
const TALL = '#a{height:100px}#c{height:14px}#d{height:150px}';
const WRAP = '#list{display:flex;flex-wrap:wrap;gap:8px}';
const GRID = '#list{display:grid;grid-template-columns:repeat(3,1fr);gap:6px}.item{width:auto}';

const divs = `<div id="list">${NAMES.map((name) => `<div class="item" id="${name}">${name}</div>`).join(' ')}</div>`;
const rows = `<table><thead><tr><th>Name<th>Note</thead><tbody id="list">${NAMES.map(
  (name) => `<tr id="${name}"><td>${name}<td>${name === 'e' ? 'a much longer note' : 'x'}</tr>`,
).join('')}</tbody></table>`;

const LAYOUTS = {
  rows: [''],
  'rows with fractional heights': ['.item{height:33.6px}'],
  columns: ['#list{display:flex;gap:5px}'],
  'very different heights': [TALL],
  'very different widths': [`#list{display:flex;width:700px}${WIDE}`],
  'wrapping flex': [WRAP],
  'wrapping flex of mixed widths': [WRAP + WIDE],
  'centred lines of mixed widths': [`${WRAP}#list{justify-content:center}${WIDE}`],
  grid: [GRID],
  'grid by columns': ['#list{display:grid;grid:repeat(3,auto)/auto-flow 80px}'],
  'grid with a wide cell': [`${GRID}#b{grid-column:span 2}`],
  floats: ['#list{display:flow-root}.item{float:left;margin:4px}'],
  'floats that are not cleared': ['.item{float:left;margin:4px}'],
  'floats with :nth-child rules': [
    '#list{display:flow-root}.item{float:left;margin-right:20px}.item:nth-child(3n+1){clear:left}',
  ],
  'inline blocks of mixed widths': [`.item{display:inline-block}${WIDE}`],
  'inline boxes': ['#list{width:600px;font:20px monospace}.item{display:inline;padding:0 12px}'],
  'text columns': ['#list{columns:3}.item{break-inside:avoid}'],
  'column-reverse': [`#list{display:flex;flex-direction:column-reverse}${TALL}`],
  'row-reverse and wrap-reverse': [`${WRAP}#list{flex-flow:row-reverse wrap-reverse}`],
  'right to left': [`${WRAP}#list{direction:rtl}${WIDE}`],
  'vertical writing': ['#list{writing-mode:vertical-rl;width:auto}'],
  'table rows': ['td{height:30px}table{border-spacing:2px}', rows],
  'percent sizes': ['#list{display:flex;flex-wrap:wrap}.item{width:25%}'],
  'flexible sizes': ['#list{display:flex;width:600px}.item{flex:1}#b{flex:3}'],
  'collapsing margins': ['.item{margin:10px 0}#b{margin:30px 0}#e{margin:0}'],
  'margins between neighbours': [`.item+.item{margin-top:12px}${TALL}`],
  'inline pictures': ['', divs.replace(/<div (class.*?)>\w<\/div>/g, '<canvas $1></canvas>')],
  transitions: ['.item{transition:all 5s}'],
  'items with a translate of their own': ['.item{translate:10px 0}'],
  'display: contents': [`#list{display:contents}#outer{display:flex;gap:4px}`],
  scale: [`#outer{transform:scale(.6);transform-origin:0 0}${TALL}`],
  zoom: [`#outer{zoom:1.5}${GRID}`],
  rotation: [`#outer{rotate:35deg;width:300px}${GRID}`],
  'rotation and mixed widths': [`#outer{rotate:-100deg;width:300px}${WRAP}${WIDE}`],
  'a clipping pane': ['#outer{overflow:hidden;contain:paint}'],
};

const sizeOf = (element) => {
  const { width, height } = element.getBoundingClientRect();
  return [width, height];
};

/** Drags one item to the far side of another, and compares the preview with the result. */
function expectSorts(list, from, to, after) {
  const items = [...list.children];
  const [item, target] = [items[from], items[to]];
  const [size, below] = [sizeOf(item), centreOf(after)];
  const wanted = items.filter((other) => other !== item);
  wanted.splice(to, 0, item);
  const root = list.getRootNode();
  const pointer = press(item).to(...centreOf(target));
  rest(root);
  expect([...list.children], 'the DOM in mid-drag').to.eql(items);
  expectNear(centreOf(ghost(root)), pointer.point, 1.5, 'the ghost:');
  expectNear(sizeOf(ghost(root)), size, 1.5, 'its size:');
  expectNear(centreOf(after), below, 0.1, 'the page below:');
  const shown = items.map(centreOf);
  pointer.release();
  rest(root);
  expect([...list.children].map(({ id }) => id)).to.eql(wanted.map(({ id }) => id));
  // A list that gets another line turns about another middle.
  const hasGrown = Math.abs(centreOf(after)[1] - below[1]) > 1;
  if (hasGrown && getComputedStyle(list.parentNode).rotate !== 'none') return;
  for (const [index, each] of items.entries())
    expectNear(centreOf(each), shown[index], 1.1, `${from} to ${to}, #${each.id}:`);
}

const MOVES = [
  [0, 4],
  [5, 1],
  [2, 3],
  [6, 0],
  [1, 6],
];

describe('sortable: layouts', () => {
  for (const [name, [css, markup = divs]] of Object.entries(LAYOUTS)) {
    // WebKit cuts a translated box at the end of its column, and carries it into the next.
    if (name === 'text columns' && navigator.vendor.startsWith('Apple')) continue;
    it(`shows where each item will land: ${name}`, () => {
      const { list, after } = mount(`
        <style>#list{width:300px}.item{width:60px;height:40px}${css}</style>
        <div id="outer" style="margin:80px">${markup}</div><p id="after">After</p>`);
      $(list).sortable();
      for (const [from, to] of MOVES) expectSorts(list, from, to, after);
      expect(list.outerHTML).not.to.match(/style=|tugkit/);
    });
  }

  it('is not misled by an entrance that the page plays for new items', () => {
    const { list, after } =
      mount(`<style>#list{width:300px}${WRAP}${WIDE}@keyframes in{from{margin:50px}}
      .item{width:60px;height:40px;animation:in 9s}</style>${divs}<p id="after">After</p>`);
    rest();
    $(list).sortable();
    expectSorts(list, 0, 4, after);
  });

  it('sorts in a modal dialog, and in a shadow root', () => {
    const style = '<style>.item{width:60px;height:40px}</style>';
    const { dialog, list, host } = mount(
      `${style}<div id="host"></div><dialog id="dialog">${divs}</dialog>`,
    );
    dialog.showModal();
    $(list).sortable();
    expectSorts(list, 0, 3, dialog);
    dialog.close();
    host.attachShadow({ mode: 'open' }).innerHTML = style + divs;
    const inner = host.shadowRoot.lastChild;
    $(inner).sortable();
    expectSorts(inner, 4, 1, host);
    $(inner).deinit();
  });

  it('keeps the widths of a row’s cells', () => {
    const { list, a } = mount(rows);
    $(list).sortable();
    press(a).by(0, 30);
    const widths = (row) => [...row.cells].map((cell) => sizeOf(cell)[0]);
    expectNear(widths(ghost()), widths(a), 0.6);
  });

  for (const [name, dragged] of [
    ['a small item past large ones', 'c'],
    ['a large item past small ones', 'a'],
  ]) {
    it(`never goes back and forth: ${name}`, () => {
      const page = mount(`<style>.item{height:40px}${TALL}</style>${divs}`);
      const log = record(page.list, 'sortable', 'change');
      $(page.list).sortable();
      const pointer = press(page[dragged]);
      pointer.to(100, 450, { steps: 150 });
      world.clock.advance(500);
      const indexes = log.events.map(({ newIndex }) => newIndex);
      expect(indexes).to.eql([1, 2, 3, 4, 5, 6].filter((index) => index > NAMES.indexOf(dragged)));
    });
  }

  it('passes over hidden items, which keep their turn in the order', () => {
    const { list, a, b, c, d } = board();
    b.hidden = c.hidden = true;
    const [top, second] = [centreOf(a), centreOf(d)];
    const pointer = press(a).to(...second);
    rest();
    expectNear([...centreOf(d), ...centreOf(a)], [...top, ...second]);
    pointer.release();
    expect(orderOf(list)).to.equal('bcdae');
  });

  it('shows each place in a long list, there and back, and leaves no animation', () => {
    const { list } = board(ul('list', ''));
    list.innerHTML = '<li style="min-height:8px"></li>'.repeat(300);
    const items = [...list.children];
    const slots = items.map(centreOf);
    const pointer = press(items[5]);
    for (const index of [7, 45, 20, 2, 6]) {
      pointer.to(...slots[index]);
      rest();
      const wanted = items.filter((item) => item !== items[5]);
      wanted.splice(index, 0, items[5]);
      expectNear(wanted.flatMap(centreOf), slots.flat());
    }
    pointer.cancel();
    rest();
    expect(document.getAnimations()).to.eql([]);
  });

  it('measures only near the pointer, however long the list is', () => {
    const { list } = board(ul('list', ''));
    list.innerHTML = '<li></li>'.repeat(3000);
    const items = [...list.children];
    const measured = new Set();
    for (const item of items) {
      item.getBoundingClientRect = function () {
        measured.add(this);
        return Element.prototype.getBoundingClientRect.call(this);
      };
    }
    const pointer = press(items[1]).by(0, 400);
    expect(measured.size).to.be.below(300);
    scrollTo(0, 2500 * 40);
    world.clock.advance(50);
    pointer.release();
    expect([...list.children].indexOf(items[1])).to.equal(2511);
  });
});

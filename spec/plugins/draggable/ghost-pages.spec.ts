import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { cornerOf, expectAt, expectNear, mount, mountBox, on, record } from '../../support/page.js';
import { drag, press } from '../../support/pointer.js';
import { settle, world } from '../../support/world.js';

const ghostIn = (root = document) => root.querySelector('[inert],[data-tugkit-ghost]');
const styleOf = (element, name, pseudo?) => getComputedStyle(element, pseudo)[name];
const sizeOf = (element) => [element.offsetWidth, element.offsetHeight];

function lift(element, options = {}, by = [40, 20]) {
  const pointer = press($(element).draggable({ ghost: true, ...options })[0]).by(...by);
  return { pointer, ghost: ghostIn(element.getRootNode()) };
}

describe('a ghost looks like its original', () => {
  it('among striped rows, and recolours none of them', () => {
    const { list } = mount(`<style>#list li:nth-child(odd){background:red}
      li:last-child{color:blue}</style><ul id="list">${'<li>row</li>'.repeat(5)}</ul>`);
    const rows = [...list.children];
    const looks = (row) => [styleOf(row, 'backgroundColor'), styleOf(row, 'color')];
    const before = rows.map(looks);
    for (const index of [1, 2, 4]) {
      const { ghost, pointer } = lift(rows[index]);
      expect(rows.map(looks)).to.eql(before);
      expect(looks(ghost)).to.eql(before[index]);
      pointer.cancel();
    }
  });

  it('with inherited styles, variables, and rules that name its ancestors', () => {
    const { card } = mount(`<style>.lane{font:italic 20px serif;--ink:green}
      .lane>div{padding:5%;border:3px dotted}.lane b{color:var(--ink);margin:0 auto;display:block;width:50%}
      </style><div class="lane" style="width:400px"><div id="card"><b>name</b></div></div>`);
    const { ghost } = lift(card);
    for (const name of ['fontStyle', 'fontSize', 'paddingLeft', 'borderTopStyle', 'overflowX'])
      expect(styleOf(ghost, name), name).to.equal(styleOf(card, name));
    expect(styleOf(ghost, 'backgroundColor')).to.equal('rgba(0, 0, 0, 0)');
    expect(styleOf(ghost.firstChild, 'color')).to.equal('rgb(0, 128, 0)');
    const [x, y] = cornerOf(card.firstChild);
    expectAt(ghost.firstChild, [x + 40, y + 20], 0.5);
  });

  it('with pseudo-elements that are styled through an id', () => {
    const { card } = mount(`<style>#card::before{content:"new";color:red}
      #inner::after{content:"";display:block;height:30px}</style>
      <div id="card" style="width:200px"><p id="inner">text</p></div>`);
    const { ghost, pointer } = lift(card);
    expect(styleOf(ghost, 'content', '::before')).to.equal('"new"');
    expect(styleOf(ghost, 'color', '::before')).to.equal('rgb(255, 0, 0)');
    expect(sizeOf(ghost.firstChild)).to.eql(sizeOf(card.firstChild));
    pointer.release();
    expect(document.adoptedStyleSheets).to.have.length(0);
  });

  it('in each of many descendants, of different sizes', () => {
    const rows = Array.from(
      { length: 200 },
      (_row, index) => `<p>${'a<br>'.repeat(index % 3)}b</p>`,
    );
    const { card } = mount(`<style>#card p{margin:0;color:red}#card p:nth-child(even){color:blue}
      </style><div id="card" style="width:200px;height:300px;overflow:auto">${rows.join('')}</div>`);
    const read = (root) =>
      [...root.children].map((row) => [styleOf(row, 'color'), row.offsetHeight]);
    expect(read(lift(card).ghost)).to.eql(read(card));
  });

  it('as an inline picture, drawing or link, at the size that it has in its line', () => {
    const { line } = mount(`<style>img,svg{width:80px;height:40px}a{line-height:60px}</style>
      <p id="line"><img src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>">
      <svg></svg> <a>link</a></p>`);
    for (const original of line.children) {
      const { width, height } = original.getBoundingClientRect();
      const { ghost, pointer } = lift(original);
      const box = ghost.getBoundingClientRect();
      expectNear([box.width, box.height], [width, height], 1.5, original.localName);
      pointer.cancel();
    }
  });

  it('with no pseudo-element that the original lacks', () => {
    const { card } = mount('<style>[popover]::before{content:"x"}</style><p id="card">text</p>');
    expect(styleOf(lift(card).ghost, 'content', '::before')).to.equal('none');
  });

  it('at once, with no entrance and no transition of its own', () => {
    const { card } =
      mount(`<style>@keyframes enter{from{opacity:0}}b{animation:enter 99s;transition:color 99s}
      #card b{color:red}</style><p id="card"><b>text</b></p>`);
    for (const animation of document.getAnimations()) animation.finish();
    const word = lift(card).ghost.firstChild;
    expect([styleOf(word, 'opacity'), styleOf(word, 'color')]).to.eql(['1', 'rgb(255, 0, 0)']);
  });

  it('as a web component, with its state, and without running its code again', () => {
    let instances = 0;
    customElements.define(
      'ghost-card',
      class extends HTMLElement {
        constructor() {
          super();
          instances++;
          this.attachShadow({ mode: 'open' }).innerHTML = '<style>b{color:red}</style><b></b>';
        }
      },
    );
    const { card } = mount(`<style>ghost-card{display:block;padding:9px}</style>
      <ghost-card id="card"></ghost-card>`);
    card.shadowRoot.lastChild.textContent = 'set by a script';
    const { ghost } = lift(card);
    const word = ghost.shadowRoot.lastChild;
    expect([word.textContent, styleOf(word, 'color')]).to.eql([
      'set by a script',
      'rgb(255, 0, 0)',
    ]);
    expect([instances, ...sizeOf(ghost)]).to.eql([1, ...sizeOf(card)]);
  });

  it('as a custom element with no shadow root, which is not started again', () => {
    let starts = 0;
    const counting = (Base) =>
      class extends Base {
        connectedCallback() {
          starts++;
          this.append('loaded');
        }
      };
    customElements.define('ghost-frame', counting(HTMLElement));
    customElements.define('ghost-note', counting(HTMLParagraphElement), { extends: 'p' });
    const { card } =
      mount(`<style>ghost-frame{display:block;padding:9px}ghost-frame p{color:red}</style>
      <ghost-frame id="card"><p is="ghost-note"></p></ghost-frame>`);
    const before = starts;
    const { ghost } = lift(card);
    expect([starts, ghost.textContent]).to.eql([before, card.textContent]);
    expect(styleOf(ghost.firstChild, 'color')).to.equal('rgb(255, 0, 0)');
    expect(sizeOf(ghost)).to.eql(sizeOf(card));
  });

  it('as a web component with a closed shadow root, which only a second instance can show', () => {
    customElements.define(
      'ghost-sealed',
      class extends HTMLElement {
        constructor() {
          super();
          this.attachShadow({ mode: 'closed' }).innerHTML = '<div>Title</div><slot></slot>';
        }
      },
    );
    const { card } = mount(
      '<ghost-sealed id="card" style="display:block"><p>text</p></ghost-sealed>',
    );
    const [x, y] = cornerOf(card.firstChild);
    expectAt(lift(card).ghost.firstChild, [x + 40, y + 20], 0.5);
    expect(card.innerHTML).to.equal('<p>text</p>');
  });

  it('without the directives that Alpine and Stimulus would run on it', () => {
    const { card } = mount(`<p id="card"><b x-text="name" :class="kind" @click="open"
      data-controller="chart" data-list-target="row" data-kind="note" title="Name">text</b></p>`);
    const names = lift(card).ghost.firstChild.getAttributeNames();
    expect(names.filter((name) => name !== 'style')).to.eql(['data-kind', 'title']);
  });

  it('without the handlers in its markup, which would run as it loads', () => {
    const { card } = mount('<p id="card" onscroll="void 0">text<img alt="" onload="void 0"></p>');
    const { ghost } = lift(card);
    expect([ghost.onscroll, ghost.lastChild.onload]).to.eql([null, null]);
    expect(card.lastChild.onload).to.be.a('function');
  });

  for (const [where, style] of [
    ['that have collapsed through it', ''],
    ['that its padding holds in', 'padding-top:1px'],
    ['that undo its padding', 'padding-top:9px;--lift:-9px;--title:0'],
    ['that it holds in by itself', 'position:relative;display:flow-root'],
  ]) {
    it(`with margins inside ${where}`, () => {
      const { card } = mount(`<div id="card" style="${style}"> <i hidden></i>
        <i style="position:absolute">new</i><header style="margin-top:var(--lift)">
        <h1 style="margin-top:var(--title,20px)">Title</h1></header><p>text</p></div>`);
      const [x, y] = cornerOf(card.querySelector('h1'));
      expectAt(lift(card).ghost.querySelector('h1'), [x + 40, y + 20], 0.5);
    });
  }

  const layoutOf = (root) =>
    [root, ...root.querySelectorAll('*')].flatMap((part) => {
      const { x, y, width, height } = part.getBoundingClientRect();
      const [left, top] = cornerOf(root);
      return [x - left, y - top, width, height];
    });
  const kinds = Array.from({ length: 40 }, (_kind, index) => `<i class="k${index}">.</i>`).join('');

  for (const [what, css, inside] of [
    [
      'a heading that is higher than a line',
      '#page{line-height:20px}h1{line-height:60px}',
      '<h1>Title</h1>',
    ],
    [
      'a size from an important rule',
      '#page{height:90px}.card{height:100%!important;width:50%!important}',
      'text',
    ],
    [
      'a part that undoes what its parent inherits',
      '#page p{font-size:40px}#page b{font-size:initial}',
      '<p><b>name</b></p>',
    ],
    [
      'a first line and a first letter of its own',
      '#page p::first-line{font-size:30px}#page p::first-letter{padding:9px}',
      '<p>ab<br><b>c</b></p>',
    ],
    [
      'a badge among many kinds of part',
      '#page b{position:absolute;top:9px;right:9px}.card{position:relative}',
      `${kinds}<b>1</b>`,
    ],
    [
      'a flex row among many kinds of part',
      '#page p{display:flex;gap:30px;justify-content:end}',
      `${kinds}<p><b>1</b><b>2</b></p>`,
    ],
  ]) {
    it(`with ${what}`, () => {
      const { card } = mount(`<style>${css}</style>
        <div id="page" style="width:400px"><div id="card" class="card">${inside}</div></div>`);
      const before = layoutOf(card);
      expectNear(layoutOf(lift(card).ghost), before, 0.5);
    });
  }

  for (const [what, html] of [
    [
      'a drawing',
      '<svg id="icon" viewBox="0 0 9 9" style="width:60px;margin:9px;padding:5px"></svg>',
    ],
    [
      'a turned drawing',
      '<svg id="icon" width="60" height="30" style="position:absolute;left:9px;rotate:30deg"></svg>',
    ],
  ]) {
    it(`as ${what}, in the top layer`, () => {
      const { dialog, icon } = mount(`<dialog id="dialog">${html}</dialog>`);
      dialog.showModal();
      const { x, y, width, height } = icon.getBoundingClientRect();
      lift(icon);
      const box = document.querySelector(':popover-open svg').getBoundingClientRect();
      expectNear([box.x, box.y, box.width, box.height], [x + 40, y + 20, width, height], 0.5);
    });
  }

  it('with a border that a variable brings and an ancestor’s rule takes away', () => {
    const { card } =
      mount(`<style>.list{--line:9px}.card{border:var(--line) solid}.list>.card{border-width:0}
      </style><div class="list"><p id="card" class="card"><b>text</b></p></div>`);
    expectNear(layoutOf(lift(card).ghost), layoutOf(card), 0.5);
  });

  it('with its text on one line, whatever fraction its width has', () => {
    const { card } = mount('<p id="card" style="float:left">two <b>words</b></p>');
    for (let size = 30; size < 32; size += 0.13) {
      card.style.fontSize = `${size}px`;
      const { ghost, pointer } = lift(card);
      expectNear(layoutOf(ghost), layoutOf(card), 0.5);
      pointer.cancel();
    }
  });

  it('as a link that runs over several lines', () => {
    const { link } = mount(
      `<p style="width:150px"><a id="link">${'some words '.repeat(9)}</a></p>`,
    );
    const { x, y } = link.getClientRects()[0];
    press($(link).draggable({ ghost: true })[0], { at: [x + 5, y + 5] }).by(40, 20);
    expectNear(sizeOf(ghostIn()), sizeOf(link), 6);
  });

  it('as a row of a subgrid', () => {
    const { row } = mount(`<div style="display:grid;grid:auto/120px 60px;gap:9px">
      <p id="row" style="display:grid;grid-column:1/-1;grid-template-columns:subgrid"><i>a</i><i>b</i></p></div>`);
    const [x, y] = cornerOf(row.lastChild);
    expectAt(lift(row).ghost.lastChild, [x + 40, y + 20], 0.5);
  });

  it('with its panes scrolled as far', () => {
    const inside =
      '<div id="pane" style="height:40px;overflow:auto"><p style="height:400px"></div>';
    const { box, pane } = mountBox({ inside });
    pane.scrollTop = 120;
    expect(lift(box).ghost.firstChild.scrollTop).to.equal(120);
  });

  it('as a table row, whose cells keep their widths', () => {
    const { row } = mount(`<table style="width:600px;border-collapse:collapse">
      <tr><td style="width:400px">a<td>b<tr id="row"><td>c<td>d</table>`);
    const widths = (cells) => [...cells].map((cell) => cell.offsetWidth);
    expectNear(widths(lift(row).ghost.children), widths(row.children), 1);
  });

  it('with a blank of the same size for a frame, which would load again', () => {
    const { box } = mountBox({ inside: '<iframe style="width:50%;height:30px"></iframe>' });
    const { ghost } = lift(box);
    expect(ghost.querySelector('iframe')).to.equal(null);
    expect(sizeOf(ghost.firstChild)).to.eql(sizeOf(box.firstChild));
  });

  it('from a function, as it would beside the original, at each use', () => {
    const { box } = mountBox({ area: 'color:red', after: '<style>#area>b{padding:7px}</style>' });
    const [made] = $('<b>ghost</b>');
    for (const _use of [1, 2]) {
      const { pointer } = lift(box, { ghost: () => made });
      expect([styleOf(made, 'color'), styleOf(made, 'paddingTop')]).to.eql([
        'rgb(255, 0, 0)',
        '7px',
      ]);
      pointer.cancel();
    }
    expect(made.outerHTML).to.equal('<b>ghost</b>');
  });

  it("and moves along a turned parent's axis, inside its walls", () => {
    const { box } = mountBox({ area: 'rotate:90deg;scale:.5' });
    const [x, y] = cornerOf(box);
    const { ghost, pointer } = lift(box, { axis: 'x', containment: 'parent' }, [30, 400]);
    expectAt(ghost, [x, y + 145], 0.5);
    pointer.release();
    expectNear([box.offsetLeft, box.offsetTop], [340, 50], 1);
  });
});

describe('a ghost carries on to the drop', () => {
  const FATES = {
    'the original is hidden': ({ box }) => $(box).hide(),
    'the original is made invisible': ({ box }) => $(box).css('visibility', 'hidden'),
    'the original is removed': ({ box }) => box.remove(),
    'its parent is hidden': ({ area }) => $(area).hide(),
    'its parent is removed': ({ area }) => area.remove(),
  };
  const ZONE =
    '<div id="zone" style="position:absolute;left:600px;top:100px;width:200px;height:200px">';

  for (const moment of ['start', 'move']) {
    for (const [name, fate] of Object.entries(FATES)) {
      it(`when ${name} at the ${moment}`, () => {
        const page = mountBox();
        const { zone } = mount(ZONE);
        const drops = record($(zone).droppable()[0], 'droppable', 'drop');
        const log = record(page.box);
        on(page.box, `draggable${moment}`, () => fate(page), { once: true });
        const pointer = press($(page.box).draggable({ ghost: true })[0])
          .by(500, 0)
          .pause();
        expectAt(ghostIn(), [650, 150]);
        expect(styleOf(ghostIn(), 'visibility')).to.equal('visible');
        pointer.release();
        expect(drops.events.map(({ draggable }) => draggable)).to.eql([page.box]);
        expect([log.names(), log.of('end')[0].cancelled, ghostIn()]).to.eql([
          ['start', 'move', 'end', 'settle'],
          false,
          null,
        ]);
      });
    }
  }

  it('when the host of its shadow root is removed', () => {
    const { host } = mount('<div id="host"></div>');
    const root = host.attachShadow({ mode: 'open' });
    root.innerHTML = '<style>p{margin:0;width:50px;height:50px;color:red}</style><p></p>';
    const { ghost, pointer } = lift(root.lastChild);
    host.remove();
    pointer.pause().by(10, 10);
    expectAt(ghost, [50, 30]);
    expect([styleOf(ghost, 'color'), sizeOf(ghost)]).to.eql(['rgb(255, 0, 0)', [50, 50]]);
    pointer.release();
    expect(ghost.isConnected).to.equal(false);
  });

  it('and a hidden original that the end handler shows again follows it', () => {
    const { box } = mountBox();
    on(box, 'draggablemove', () => $(box).hide());
    on(box, 'draggableend', () => $(box).show());
    drag($(box).draggable({ ghost: true })[0], 40, 20);
    expectAt(box, [190, 170]);
  });

  it('and glides home alone while the original is hidden', () => {
    const { box } = mountBox();
    on(box, 'draggablemove', () => $(box).hide());
    drag($(box).draggable({ ghost: true, revert: true })[0], 100, 0);
    world.clock.advance(80);
    expect(cornerOf(ghostIn())[0]).to.be.within(160, 245);
    settle();
    expectAt($(box).show()[0], [150, 150]);
    expect(ghostIn()).to.equal(null);
  });
});

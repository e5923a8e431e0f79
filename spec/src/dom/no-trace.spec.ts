import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { probeMatrix, scrollBounds, setStyle } from '../../../src/dom/index.js';
import { hover, pointOf, grab as pullAt } from '../../plugins/resizable/support.js';
import { BOX, cornerOf, expectAt, expectNear, mount, pair, sizeOf } from '../../support/page.js';
import { drag, key, press } from '../../support/pointer.js';

const VARIABLES = '--x:200px;--y:100px;--two:3px 7px;--flex:2 1 9px;--fade:opacity 1s;--o:auto';
const declarations = ({ style }) => style.cssText.split(/;\s*/).sort();

describe('a style that is set and undone', () => {
  for (const [own, styles] of [
    ['inset: var(--y) auto auto var(--x)', { left: 1, right: 2 }],
    ['margin: var(--two) !important', { marginTop: 0 }],
    ['padding: var(--two)', { padding: 0, paddingLeft: 1 }],
    ['flex: var(--flex)', { flexGrow: 0, flexBasis: 'auto' }],
    ['transition: var(--fade)', { transition: 'none' }],
    ['overflow: var(--o)', { overflowY: 'hidden' }],
    ['border: var(--y) solid', { borderColor: 'red' }],
    ['left: 5px; top: 6px', { inset: 0 }],
  ]) {
    it(`leaves ${own}`, () => {
      const { box } = mount(`<p id="box" style="${VARIABLES};${own}"></p>`);
      const before = declarations(box);
      setStyle(box, styles, 'important')();
      expect(declarations(box)).to.eql(before);
    });
  }

  it('keeps what the page has written meanwhile', () => {
    const { box } = mount(`<p id="box" style="${VARIABLES};margin:var(--two);padding:var(--x)">`);
    const undo = setStyle(box, { marginTop: 0 });
    Object.assign(box.style, { marginLeft: '50px', padding: 'var(--y)' });
    undo();
    const { margin, padding } = getComputedStyle(box);
    expect([margin, padding]).to.eql(['3px 7px 3px 50px', '100px']);
  });

  it('keeps the value of a shorthand that can no longer be read', () => {
    const { box } = mount(`<p id="box" style="${VARIABLES};margin:var(--two);margin-left:0">`);
    setStyle(box, { marginTop: 40 })();
    expect(getComputedStyle(box).margin).to.equal('3px 7px 3px 0px');
  });
});

describe('an element that is placed by a shorthand with variables', () => {
  const INSET = 'var(--y) auto auto var(--x)';
  const placed = (more = '') =>
    mount(`<div id="box" style="${VARIABLES};${BOX}position:absolute;inset:${INSET};${more}">`).box;

  for (const options of [{}, { positioning: 'offset' }, { axis: 'x' }, { ghost: true }]) {
    it(`gets it back from Escape and reset(): ${JSON.stringify(options)}`, () => {
      const box = $(placed()).draggable(options)[0];
      const pointer = press(box).by(40, 20);
      key(document.body, 'Escape');
      pointer.release();
      expect([box.style.inset, ...cornerOf(box)]).to.eql([INSET, 200, 100]);
      for (const x of [40, 30]) drag(box, x, 0);
      expectAt(box, [270, 100]);
      $(box).draggable('reset');
      expect([box.style.inset, ...cornerOf(box)]).to.eql([INSET, 200, 100]);
    });
  }

  it('keeps it as a resizable, hovered and after Escape', () => {
    const box = $(placed()).resizable({ handles: 'nw' })[0];
    expect(hover(pointOf(box, 'nw'))).to.match(/resize/);
    expect(box.style.inset).to.equal(INSET);
    pullAt(box, 'nw').by(-30, -30);
    expectAt(box, [170, 70]);
    key(document.body, 'Escape');
    expect([box.style.inset, ...cornerOf(box), ...sizeOf(box)]).to.eql([INSET, 200, 100, 60, 60]);
  });

  it('has a ghost that shows a shorthand which is partly overwritten', () => {
    const box = placed(
      '--paint:linear-gradient(red,blue);background:var(--paint);background-size:9px',
    );
    press($(box).draggable({ ghost: true })[0]).by(40, 0);
    const ghost = document.querySelector('[data-tugkit-ghost]');
    expect(getComputedStyle(ghost).backgroundImage).to.match(/gradient/);
  });
});

describe('a probe', () => {
  for (const html of [
    '<p id="box" style="color:red;transition:all 9s">text</p>',
    '<span id="box">text</span>',
    '<svg><rect id="box" width="9" height="9"/></svg>',
  ]) {
    it(`changes no attribute of ${html}`, () => {
      const { root, box } = mount(`<div style="scale:2">${html}</div>`);
      const corner = cornerOf(box);
      const observer = new MutationObserver(() => {});
      observer.observe(root, { attributes: true, subtree: true });
      expectNear(pair(probeMatrix(box).x), [2, 0]);
      expectAt(box, corner);
      expect([observer.takeRecords(), box.getAnimations()]).to.eql([[], []]);
    });
  }

  it('gets past an important rule', () => {
    const { box } = mount(`<style>#box{translate:5px!important}</style>
      <div style="scale:2"><p id="box">text</p></div>`);
    expectNear(pair(probeMatrix(box).y), [0, 2]);
    expect(box.hasAttribute('style')).to.equal(false);
  });

  it('leaves a right-to-left pane at the far end that the element makes', () => {
    const { pane, box } = mount(`<div id="pane" dir="rtl"
      style="position:relative;width:200px;height:200px;overflow:scroll">
      <p id="box" style="${BOX}position:absolute;right:900px"></p></div>`);
    pane.scrollLeft = -2000;
    const { scrollLeft } = pane;
    expectNear(pair(probeMatrix(box).x), [1, 0]);
    expect(pane.scrollLeft).to.equal(scrollLeft);
  });
});

describe('the bounds of scrolling', () => {
  const FLOWS = ['row', 'row-reverse', 'column', 'column-reverse'].flatMap((direction) =>
    ['nowrap', 'wrap-reverse'].map((wrap) => `display:flex;flex-flow:${direction} ${wrap}`),
  );
  for (const mode of ['horizontal-tb', 'vertical-rl', 'vertical-lr', 'sideways-lr']) {
    it(`are known without a try in ${mode}, whatever the flow`, () => {
      for (const flow of ['', 'display:grid;flex-direction:row-reverse', ...FLOWS]) {
        for (const dir of ['ltr', 'rtl']) {
          const { pane } = mount(`<div id="pane" dir="${dir}"
            style="width:99px;height:99px;overflow:auto;writing-mode:${mode};${flow}">
            <div style="flex:none;width:300px;height:300px"></div></div>`);
          const { min } = scrollBounds(pane);
          pane.scrollTo(-999, -999);
          expectNear(pair(min), [pane.scrollLeft, pane.scrollTop], 1, `${dir} ${flow}`);
        }
      }
    });
  }
});

import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { expectAt, expectNear, mount, on } from '../../support/page.js';
import { key, press } from '../../support/pointer.js';
import { grab } from '../resizable/support.js';
import { block, guideAxes, guides, setUp } from './set-up.js';

const parts = () => document.querySelectorAll('[data-tugkit-part]').length;

describe('align: guides', () => {
  it('run from the box to its target, only while it clings', () => {
    const { box } = setUp();
    const pointer = press(box).by(70, 0);
    expect(parts()).to.equal(0);
    pointer.by(18, 0);
    expectNear(guides().x, [300, 150, 1, 190]);
    pointer.by(-60, 88);
    expect(guideAxes()).to.equal('y');
    expectNear(guides().y, [178, 300, 222, 1]);
    pointer.by(0, -20);
    expect(parts()).to.equal(0);
  });

  for (const [name, end] of Object.entries({
    'a release': ({ pointer }) => pointer.release(),
    Escape: ({ box }) => key(box, 'Escape'),
    'deinit()': ({ $box }) => $box.align.deinit(),
  })) {
    for (const [gesture, start] of Object.entries({
      drag: press,
      resize: (box) => grab(box, 'e'),
    })) {
      it(`go at ${name} in a ${gesture}`, () => {
        const page = setUp();
        const pointer = start(page.box).by(88, 0);
        expect(guideAxes()).to.equal('x');
        end({ ...page, pointer });
        expect(parts()).to.equal(0);
        if (name === 'Escape') expectAt(page.box, [150, 150]);
      });
    }
  }

  it('go when a handler of the page skips the move, or takes the box off the line', async () => {
    const { box } = setUp();
    let handler = (event) => {
      event.newPoint.left -= 20;
    };
    on(document, 'draggablemove', (event) => handler(event));
    const pointer = press(box).by(88, 88);
    await null;
    expect(guideAxes()).to.equal('y');
    pointer.by(0, -20);
    handler = (event) => event.preventDefault();
    pointer.by(0, 20, { steps: 1 });
    await null;
    expect(guideAxes()).to.equal('');
  });

  it('take their look from class names, and can be turned off', () => {
    const { box, $box } = setUp({ guides: 'rule thick' });
    mount('<style>.rule.thick[data-axis=x] { border-left: 3px dashed red }</style>');
    const pointer = press(box).by(88, 0);
    expectNear(guides().x, [299, 150, 3, 190]);
    expect(getComputedStyle($('.rule')[0]).backgroundColor).to.equal('rgba(0, 0, 0, 0)');
    $box.align({ guides: false });
    pointer.by(1, 0);
    expect(parts()).to.equal(0);
    expectAt(box, [240, 150]);
  });

  it('end at the edge of the pane that holds the box and its target', () => {
    const { box } = setUp({}, { area: 'overflow:hidden', after: block('other', 200, 900) });
    press(box).by(88, 0);
    expectNear(guides().x, [300, 150, 1, 250]);
  });

  it('do not show for a line that their pane cuts off', () => {
    const { box } = setUp({}, { area: 'overflow:hidden;height:180px' });
    press(box).by(88, 92);
    expect([box.getBoundingClientRect().bottom, guideAxes()]).to.eql([300, 'x']);
  });

  it('are in place on a scrolled page with a transformed body', () => {
    const { box } = setUp({}, { area: 'height:3000px' });
    mount('<style>body { translate: 10px 0 }</style>');
    scrollTo(0, 100);
    press(box).by(88, 0);
    expectNear(guides().x, [310, 50, 1, 190]);
  });

  it('are in the shadow root of their box, where its rules reach them', () => {
    const root = mount('<div id="host"></div>').host.attachShadow({ mode: 'open' });
    root.innerHTML = block('box', 50, 50) + block('other', 200, 200);
    const $box = $(root.firstChild).draggable().align();
    press($box[0]).by(153, 0);
    expect(guides(root)).to.have.keys('x');
    $box.deinit();
  });
});

import { expect } from 'chai';
import { expectNear, on } from '../../support/page.js';
import { key } from '../../support/pointer.js';
import { grab, pull, rectOf, setUp } from './support.js';

describe('the fields of resizablemove', () => {
  it('heldBy tells a pointer from keys and a script', () => {
    const { box, $box, heard } = setUp({ keyboard: true });
    pull(box, 'e', 20, 0);
    key(box, 'ArrowRight');
    $box.resizable.size({ width: 90 });
    const holders = heard.of('move').map(({ heldBy }) => heldBy);
    expect(holders.slice(-3)).to.eql(['pointer', 'keys', null]);
  });

  it('constrain keeps a changed size within the limits and the ratio', () => {
    const { box } = setUp({ aspectRatio: true, maxWidth: 240 });
    on(box, 'resizablemove', (event) => {
      event.newSize = event.constrain({ height: 900 });
    });
    pull(box, 'se', 8, 8);
    expectNear(rectOf(box), [150, 150, 240, 120]);
  });

  it('rectAt foretells the bounding box, on a scrolled page and for a turned box', () => {
    const { box } = setUp({}, { box: 'rotate:30deg', area: 'height:3000px;scale:1.5 1' });
    const foretold = [];
    scrollTo(0, 50);
    on(box, 'resizablemove', ({ rectAt, newSize }) => foretold.push(rectAt(newSize)));
    pull(box, 'nw', -30, -10);
    const { left, top, width, height } = foretold.at(-1);
    expect(box.offsetWidth).to.be.above(210);
    expectNear([left, top - 50, width, height], rectOf(box));
  });
});

it('resizable keeps the opposite corner in place when the canvas zooms in mid-resize', () => {
  const { box, area } = setUp({}, { area: 'transform-origin:0 0' });
  const pointer = grab(box, 'se').by(10, 10);
  area.style.scale = 2;
  pointer.by(20, 20).release();
  expect([box.style.left, box.style.top]).to.eql(['50px', '50px']);
  expect(box.offsetWidth).to.be.above(215);
});

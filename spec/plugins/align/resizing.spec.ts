import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { expectNear, mount } from '../../support/page.js';
import { key } from '../../support/pointer.js';
import { grab, pull, rectOf } from '../resizable/support.js';
import { block, guideAxes, setUp } from './set-up.js';

const ABOVE = { after: block('other', 0, 0, 20, 20) };

describe('align: a pulled edge', () => {
  for (const [handle, way, rect, markup] of [
    ['e', [87, 0], [150, 150, 150, 60]],
    ['e', [143, 0], [150, 150, 200, 60]],
    ['s', [0, 134], [150, 150, 60, 190]],
    ['se', [194, 86], [150, 150, 250, 150]],
    ['nw', [-27, -46], [120, 100, 90, 110], ABOVE],
  ]) {
    it(`${handle} clings after a pull of ${way}`, () => {
      const { box } = setUp({}, markup);
      pull(box, handle, ...way);
      expectNear(rectOf(box), rect);
    });
  }

  it('clings alone: not the centre, and not an edge that stays', () => {
    const { box } = setUp(
      {},
      { after: block('under', 103, 200, 300) + block('beside', 300, 53, 90, 60) },
    );
    grab(box, 'e').by(42, 0);
    expectNear(rectOf(box), [150, 150, 102, 60]);
    expect(guideAxes()).to.equal('');
  });

  it('counts the distance on the screen under a zoom', () => {
    const { box } = setUp({}, { area: 'scale:2;transform-origin:0 0' });
    const pointer = grab(box, 'e').by(172, 0);
    expect(box.style.width).to.equal('146px');
    pointer.by(3, 0).release();
    expect(box.style.width).to.equal('150px');
  });

  for (const [name, style, handle] of [
    ['mirrored', 'scale:-1 1', 'w'],
    ['turned', 'rotate:90deg', 'n'],
  ]) {
    it(`is found on the screen for a ${name} box`, () => {
      const { box } = setUp({}, { box: style });
      pull(box, handle, 86, 0);
      expectNear(rectOf(box), [150, 150, 150, 60]);
    });
  }

  for (const [name, resizable, markup] of [
    ['maxWidth', { maxWidth: 148 }],
    ['a limit in the CSS', {}, { box: 'max-width:148px' }],
    ['a share of the parent', {}, { box: 'max-width:37%' }],
    ['containment', { containment: { left: 0, top: 0, right: 298, bottom: 500 } }],
    ['the grid', { grid: 33 }],
  ]) {
    it(`gives way to ${name}`, async () => {
      const { box } = setUp({ resizable }, markup);
      grab(box, 'e').by(89, 0);
      await null;
      expectNear(rectOf(box), [150, 150, 148, 60]);
      expect(guideAxes()).to.equal('');
    });
  }

  it('keeps a ratio, and takes the nearer of two lines', () => {
    const { box } = setUp(
      { resizable: { aspectRatio: true } },
      { after: block('other', 200, 193) },
    );
    const pointer = grab(box, 'se').by(85, 85);
    expectNear(rectOf(box), [150, 150, 143, 143]);
    expect(guideAxes()).to.equal('y');
    pointer.by(3, 3);
    expectNear(rectOf(box), [150, 150, 150, 150]);
    expect(guideAxes()).to.equal('x');
  });

  it('keeps a ratio at the corner of a box that lies on its side', () => {
    const { box } = setUp(
      { resizable: { aspectRatio: true } },
      { box: 'rotate:90deg;width:80px;height:40px' },
    );
    pull(box, 'ne', 45, 90);
    expectNear(rectOf(box), [170, 130, 85, 170]);
  });

  it('brings the outermost corner of a tilted box to the line', () => {
    const { box } = setUp({}, { box: 'rotate:20deg' });
    const way = 296 - box.getBoundingClientRect().right;
    grab(box, 'e').by(way, way * Math.tan(Math.PI / 9));
    expectNear([box.getBoundingClientRect().right], [300]);
    expect(guideAxes()).to.equal('x');
  });

  it('keeps the ratio that Shift asks for', () => {
    const { box } = setUp();
    pull(box, 'e', 87, 0, { shiftKey: true });
    expectNear(rectOf(box), [150, 150, 150, 150]);
  });

  it('does not stick to a neighbour that it pushes along', () => {
    const { box } = mount(`<div style="display:flex;margin:100px">
      <div id="box" style="width:60px;height:60px"></div><div style="width:40px"></div></div>`);
    $(box).resizable().align();
    const pointer = grab(box, 'e').by(8, 0);
    for (let width = 69; width < 110; width++) {
      pointer.by(1, 0, { steps: 1 });
      expect([box.style.width, guideAxes()]).to.eql([`${width}px`, '']);
    }
  });

  it('leaves keys and scripts alone', () => {
    const { box, $box } = setUp({ resizable: { keyboard: true } });
    $box.resizable.size({ width: 147 });
    expect(box.style.width).to.equal('147px');
    $box.resizable.size({ width: 137 });
    key(box, 'ArrowRight');
    expect(box.style.width).to.equal('147px');
  });
});

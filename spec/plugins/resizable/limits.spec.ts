import { expect } from 'chai';
import fc from 'fast-check';
import $ from '../../../plugins/entries/index.js';
import { expectNear, mountBox } from '../../support/page.js';
import { world } from '../../support/world.js';
import { grab, OPPOSITE, outwards, pointOf, pull, rectOf, setUp } from './support.js';

describe('resizable: limits', () => {
  // The box starts at [150, 150, 200, 100], in a parent that reaches from (100, 100) to (500, 400).
  const CASES = {
    'stops at a minimum': [{ minWidth: 120, minHeight: 70 }, 'nw', 150, 90, [230, 180, 120, 70]],
    'stops at a maximum': [{ maxWidth: 230, maxHeight: 110 }, 'nw', -90, -90, [120, 140, 230, 110]],
    'does not turn inside out': [{}, 'w', 260, 0, [350, 150, 0, 100]],
    'keeps the ratio from an edge': [{ aspectRatio: true }, 'w', -40, 9, [110, 150, 240, 120]],
    'keeps it from a corner, wider': [{ aspectRatio: true }, 'nw', -40, -5, [110, 130, 240, 120]],
    'keeps it from a corner, higher': [{ aspectRatio: true }, 'se', 5, 30, [150, 150, 260, 130]],
    'keeps it while shrinking': [{ aspectRatio: true }, 'se', -40, 0, [150, 150, 160, 80]],
    'takes on a given ratio': [{ aspectRatio: 1 }, 'n', 0, -20, [150, 130, 120, 120]],
    "keeps it at the other side's limit": [
      { aspectRatio: true, maxHeight: 110 },
      'e',
      90,
      0,
      [150, 150, 220, 110],
    ],
    'stays in the parent': [{ containment: 'parent' }, 'ne', 300, -90, [150, 100, 350, 150]],
    'stays in the viewport': [{ containment: 'viewport' }, 'nw', -400, -400, [0, 0, 350, 250]],
    'stays in a rect': [
      { containment: () => ({ left: 0, top: 0, right: 380, bottom: 900 }) },
      'se',
      90,
      90,
      [150, 150, 230, 190],
    ],
    'keeps the ratio at a wall': [
      { containment: 'parent', aspectRatio: true },
      'ne',
      300,
      -300,
      [150, 100, 300, 150],
    ],
    "puts edges on the parent's grid": [{ grid: [40, 30] }, 'sw', -13, 35, [140, 150, 210, 130]],
    'takes the last line before a limit': [
      { grid: 40, maxWidth: 265 },
      'e',
      99,
      0,
      [150, 150, 230, 100],
    ],
    'lets limits win over the grid': [
      { grid: 100, minWidth: 190, maxWidth: 210 },
      'e',
      50,
      0,
      [150, 150, 210, 100],
    ],
  };
  for (const [title, [options, handle, x, y, rect]] of Object.entries(CASES)) {
    it(title, () => {
      const { box } = setUp(options);
      pull(box, handle, x, y);
      expectNear(rectOf(box), rect);
    });
  }

  it('Shift keeps the ratio for one drag', () => {
    const { box } = setUp();
    pull(box, 'se', 40, 0, { shiftKey: true });
    expectNear(rectOf(box), [150, 150, 240, 120]);
    pull(box, 'se', 40, 0);
    expectNear(rectOf(box), [150, 150, 280, 120]);
  });

  it('picks the pointer up where it left the edge at a limit', () => {
    const { box } = setUp({ maxWidth: 220 });
    grab(box, 'e').by(100, 0).by(-90, 0).release();
    expectNear(rectOf(box), [150, 150, 210, 100]);
  });

  for (const [style, by, width] of [
    ['max-width:220px', -80, 220],
    ['max-width:60%', -80, 240],
    ['max-width:calc(50% + 10px);padding:0 5px', -80, 220],
    ['min-width:40%', 150, 160],
    ['padding:0 20px;box-sizing:border-box', 190, 40],
  ]) {
    it(`keeps the ratio and the opposite edge where CSS refuses a size: ${style}`, () => {
      const { box, heard } = setUp({ aspectRatio: 2 }, { box: style });
      const fixed = pointOf(box, 'se');
      pull(box, 'nw', by, by / 2);
      expectNear(rectOf(box).slice(2), [width, width / 2]);
      expectNear(pointOf(box, 'se'), fixed);
      expect(heard.of('move').at(-1).newSize).to.eql({ width, height: width / 2 });
    });
  }

  it('stays put where an important rule fixes the width', () => {
    const { box } = setUp({}, { after: '<style>#box{width:200px!important}</style>' });
    pull(box, 'nw', -30, -30);
    expectNear(rectOf(box), [150, 120, 200, 130]);
  });

  it('lets a box that sticks out of its container shrink, but not grow', () => {
    const { box } = setUp({ containment: 'parent' }, { box: 'width:450px' });
    pull(box, 'e', 40, 0);
    expectNear(rectOf(box), [150, 150, 450, 100]);
    pull(box, 'e', -20, 0);
    expectNear(rectOf(box), [150, 150, 430, 100]);
  });

  it('holds all limits together, however the box and its parent are turned', () => {
    const pulls = fc.tuple(
      fc.constantFrom(...Object.keys(OPPOSITE)),
      fc.integer({ min: -200, max: 400 }),
    );
    const angle = fc.constantFrom(0, 20, 45, 90, 200);
    const property = fc.property(
      fc.record({ aspectRatio: fc.boolean(), grid: fc.constantFrom(null, 25) }),
      angle,
      angle,
      fc.array(pulls, { minLength: 1, maxLength: 3 }),
      (options, own, parents, steps) => {
        const { root, area, box } = mountBox({
          area: `margin:180px;rotate:${parents}deg`,
          box: `left:140px;top:120px;width:120px;height:60px;rotate:${own}deg`,
        });
        // In a box with no width, a point would lie on two handles.
        const limits = { minWidth: 10, minHeight: 30, maxWidth: 330 };
        $(box).resizable({ ...options, ...limits, containment: 'parent' });
        try {
          for (const [handle, length] of steps) {
            const fixed = pointOf(box, OPPOSITE[handle]);
            pull(box, handle, ...outwards(box, handle, length));
            const { width, height } = $(box).resizable.size();
            if (!options.aspectRatio || handle[1])
              expectNear(pointOf(box, OPPOSITE[handle]), fixed, 1.2);
            if (options.aspectRatio) expect(width / height).to.be.closeTo(2, 0.01);
            expect(height).to.be.at.least(29.9);
            expect(width).to.be.at.most(330.1);
          }
          area.style.rotate = '0deg';
          const [inner, outer] = [box, area].map((each) => each.getBoundingClientRect());
          const gaps = ['left', 'top'].map((side) => inner[side] - outer[side]);
          gaps.push(...['right', 'bottom'].map((side) => outer[side] - inner[side]));
          expect(Math.min(...gaps)).to.be.above(-1);
        } finally {
          $(box).deinit();
          root.remove();
        }
      },
    );
    fc.assert(property, { numRuns: 60, seed: 1 });
  });

  it('names limits that contradict each other, and keeps the old ones', () => {
    const { box } = mountBox();
    expect(() => $(box).resizable({ minWidth: 300, maxWidth: 200 })).to.throw(
      'resizable: minWidth 300 contradicts maxWidth 200',
    );
    expect(() => $(box).resizable({ minWidth: 300, maxHeight: 100, aspectRatio: 2 })).to.throw(
      'minWidth 300 contradicts maxHeight 100 at aspectRatio 2',
    );
    $(box).resizable({ minWidth: 200, maxHeight: 100, aspectRatio: 2 });
    expect(() => $(box).resizable({ minHeight: 101 })).to.throw('minHeight 101 contradicts');
    expect($(box).resizable.option('minHeight')).to.equal(null);
  });

  it('names other bad input', () => {
    const { $box } = setUp();
    for (const options of [
      { handles: 'e, x' },
      { handles: [] },
      { minWidth: -1 },
      { aspectRatio: 0 },
    ])
      expect(() => $box.resizable(options)).to.throw(`option "${Object.keys(options)}" cannot be`);
    for (const size of [null, {}, { width: '9' }, { width: 9, height: Number.NaN }])
      expect(() => $box.resizable.size(size)).to.throw('resizable: size cannot be');
    $box.resizable({ containment: '.nowhere' }).resizable.size({ width: 90 });
    expect(world.warnings).to.eql(['Tugkit resizable: containment ".nowhere" matches no element']);
  });
});

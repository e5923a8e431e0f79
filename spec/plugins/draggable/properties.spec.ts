import { expect } from 'chai';
import fc from 'fast-check';
import $ from '../../../plugins/entries/index.js';
import { BOX, cornerOf, expectAt, mount, mountBox, on, record } from '../../support/page.js';
import { key, press } from '../../support/pointer.js';
import { SEEDED } from '../../support/seeded.js';
import { settle, world } from '../../support/world.js';

const whole = (min, max) => fc.integer({ min, max });
const factor = fc
  .tuple(whole(5, 15), fc.boolean())
  .map(([tenths, flips]) => tenths / (flips ? -10 : 10));

function holds(cases, body, numRuns = SEEDED.numRuns) {
  const property = fc.property(cases, body).afterEach(() => {
    while (world.cleanUps.length) world.cleanUps.pop()();
  });
  fc.assert(property, { ...SEEDED, numRuns });
}

describe('draggable, for any input', () => {
  it('follows the pointer under any nesting of transforms', () => {
    const style = fc.oneof(
      whole(-180, 180).map((angle) => `transform:rotate(${angle}deg)`),
      whole(-180, 180).map((angle) => `rotate:${angle}deg`),
      whole(-40, 40).map((angle) => `transform:skewX(${angle}deg)`),
      fc.tuple(factor, factor).map(([x, y]) => `scale:${x} ${y}`),
      whole(6, 15).map((tenths) => `zoom:${tenths / 10}`),
      whole(-30, 30).map((share) => `translate:${share}% 9px`),
    );
    const position = fc.constantFrom('static', 'relative', 'absolute', 'fixed');
    const cases = fc.tuple(
      fc.array(style, { maxLength: 4 }),
      style,
      position,
      whole(10, 150),
      whole(-150, 150),
    );
    holds(cases, ([outer, own, placed, byX, byY]) => {
      const opening = outer
        .map((each) => `<div style="width:200px;height:200px;${each}">`)
        .join('');
      const { box } = mount(
        `<div style="margin:200px">${opening}<div id="box" style="${BOX}position:${placed};${own}">`,
      );
      const [x, y] = cornerOf($(box).draggable()[0]);
      const pointer = press(box).by(byX, byY);
      expectAt(box, [x + byX, y + byY], 1);
      pointer.release();
      expectAt(box, [x + byX, y + byY], 1);
    });
  });

  it('keeps its events paired and leaves nothing behind, in any sequence', () => {
    const options = fc.constantFrom(
      ...[
        { throw: true },
        { ghost: true },
        { ghost: false },
        { revert: true },
        { snap: 70 },
        { overshoot: 0.5 },
      ],
      ...[
        { disabled: true },
        { disabled: false },
        { axis: 'x' },
        { grid: 10 },
        { delay: 30 },
        { keyboard: true },
      ],
      ...[{ positioning: 'offset' }, { dependents: '#other' }, { catchElement: '#box' }],
    );
    const call = fc.oneof(
      options.map((given) => ['option', given]),
      fc.constantFrom(
        ['stop'],
        ['reset'],
        ['refresh'],
        ['deinit'],
        ['moveTo', { left: 200 }],
        ['moveTo', { top: 300 }, { animate: true }],
      ),
    );
    const step = fc.oneof(
      { weight: 3, arbitrary: fc.constant({ press: true }) },
      { weight: 5, arbitrary: fc.record({ by: fc.tuple(whole(-300, 300), whole(-300, 300)) }) },
      {
        weight: 2,
        arbitrary: fc.record({ end: fc.constantFrom('release', 'release', 'cancel', 'hover') }),
      },
      fc.record({ key: fc.constantFrom('Escape', 'ArrowRight', 'Enter') }),
      fc.record({ wait: whole(1, 300) }),
      fc.record({ revert: fc.boolean() }),
      { weight: 3, arbitrary: fc.record({ call }) },
      {
        weight: 2,
        arbitrary: fc.record({ call, during: fc.constantFrom('start', 'move', 'end', 'settle') }),
      },
    );
    const always = { containment: 'parent', dragClass: 'held', dragCursor: 'move' };
    const play = (steps) => {
      const { box, area } = mountBox({ after: `<div id="other" style="${BOX}"></div>` });
      const log = record(area);
      const setUp = () => $(box).draggable(always);
      let pointer: ReturnType<typeof press>;
      setUp();
      for (const each of steps) {
        const run = () => setUp().draggable(...each.call);
        if (each.press) pointer = press(box);
        else if (each.by) pointer?.by(...each.by);
        else if (each.end) pointer?.[each.end]();
        else if (each.key) key(box, each.key);
        else if (each.wait) world.clock.advance(each.wait);
        else if (each.during) on(document, `draggable${each.during}`, run, { once: true });
        else if (each.call) run();
        else log.of('end').at(-1)?.revert({ animate: each.revert });
      }
      pointer?.release();
      key(box, 'Enter');
      settle();
      const names = log.names().filter((name) => name !== 'move');
      expect(names.join(' ')).to.match(/^(start end settle ?)*$/);
      expect([world.clock.running, box.className, box.style.cursor, area.children.length]).to.eql([
        false,
        '',
        '',
        2,
      ]);
      expect(cornerOf(box).every(Number.isFinite)).to.equal(true);
      expect(world.errors).to.eql([]);
    };
    holds(fc.array(step, { maxLength: 25, size: 'max' }), play, 600);
  });
});

import { expect } from 'chai';
import fc from 'fast-check';
import $ from '../../../plugins/entries/index.js';
import { SEEDED } from '../../support/seeded.js';
import { world } from '../../support/world.js';

function optionsFrom(text, attribute = 'data-opt', plugin = 'draggable') {
  const element = document.createElement('div');
  element.setAttribute(attribute, text);
  const options = $(element)[plugin]()[plugin]('option');
  $(element).deinit();
  return options;
}

describe('data-opt', () => {
  for (const [text, expected] of [
    ["axis: x; drag-class: 'a b'", { axis: 'x', dragClass: 'a b' }],
    ['  axis :x ;;\n\tdragClass:"a; b" ; ', { axis: 'x', dragClass: 'a; b' }],
    ['AXIS: X; Scroll: TRUE', { axis: 'x', scroll: true }],
    ['axis: “x”; drag-class: ‘a b’', { axis: 'x', dragClass: 'a b' }],
    ['grid: 20,20', { grid: [20, 20] }],
    ['grid: 20 20', { grid: [20, 20] }],
    ['grid: [20, 20]', { grid: [20, 20] }],
    ["grid: '20px, 10.5px'", { grid: [20, 10.5] }],
    ['axis:\u00a0x;\u00a0grid: 20\u00a020', { axis: 'x', grid: [20, 20] }],
    ['handle: [data-grip]', { handle: '[data-grip]' }],
    ['handle: a:not(.b), [x="1;2"]', { handle: 'a:not(.b), [x="1;2"]' }],
    ['drag-class: 12', { dragClass: '12' }],
    ['drag-class: true', { dragClass: 'true' }],
    ['scroll; delay: 200ms; speed: -.5', { scroll: true, delay: 200, speed: -0.5 }],
    ['axis: null; containment: false', { axis: null, containment: false }],
    [
      "throw: {friction: .9, max-speed: 2; collision: 'stop'}",
      { throw: { friction: 0.9, maxSpeed: 2, collision: 'stop' } },
    ],
    ['snap: {x: [0, 50], y: 10}', { snap: { x: [0, 50], y: 10 } }],
    ['{"axis": "y", "grid": [5, 6]}', { axis: 'y', grid: [5, 6] }],
    [
      'scroll: 1; keyboard: Yes; throw: on; revert: "1"',
      { scroll: true, keyboard: true, throw: true, revert: true },
    ],
    [
      'scroll: 0; keyboard: NO; ghost: off; axis: None',
      { scroll: false, keyboard: false, ghost: false, axis: false },
    ],
    [
      'speed: 1; delay: 0; drag-class: on; drag-cursor: none',
      { speed: 1, delay: 0, dragClass: 'on', dragCursor: 'none' },
    ],
    ['containment: Parent', { containment: 'parent' }],
    ["containment: 'VIEWPORT'; handle: .Grip", { containment: 'viewport', handle: '.Grip' }],
    ['drag_class: a', { dragClass: 'a' }],
    ['delay: {touch: 300ms, pen=0,}', { delay: { touch: 300, pen: 0 } }],
    ['ghost-at: Center', { ghostAt: 'center' }],
    ['ghostAt: {left: 10px; top: -5}', { ghostAt: { left: 10, top: -5 } }],
    ['{}', { axis: null }],
    ['', { axis: null }],
  ]) {
    it(`reads ${JSON.stringify(text)}`, () => {
      expect(optionsFrom(text)).to.deep.include(expected);
      expect(world.warnings).to.eql([]);
    });
  }

  it('reads yes and no as a switch where an option takes that or a name', () => {
    const guides = (text) => optionsFrom(text, 'data-opt-guides', 'align').guides;
    expect(['no', '0', 'On', 'thin'].map(guides)).to.eql([false, false, true, 'thin']);
    expect(optionsFrom('tree: off', 'data-opt', 'sortable').tree).to.equal(false);
    expect(optionsFrom('aspect-ratio: 1', 'data-opt', 'resizable').aspectRatio).to.equal(1);
  });

  it('reads one option from an attribute of its own', () => {
    expect(optionsFrom('a b', 'data-opt-drag-class').dragClass).to.equal('a b');
    expect(optionsFrom('', 'data-opt-scroll').scroll).to.equal(true);
    expect(optionsFrom(' 20, 30 ', 'data-opt-grid').grid).to.eql([20, 30]);
  });

  for (const text of ['disabled: ', 'disabled:; axis: x', '{"disabled": , "axis": "x"}']) {
    it(`warns of the missing value in ${text}, and ignores it`, () => {
      expect(optionsFrom(text).disabled).to.equal(false);
      // A warning is given only once.
      if (text === 'disabled: ')
        expect(world.warnings.join()).to.match(/"disabled:" is empty.*PHP/);
    });
  }

  it('warns of a selector with no value, and ignores it', () => {
    const { together, handle, tree } = optionsFrom(
      'together; handle; tree',
      'data-opt',
      'sortable',
    );
    expect([together, handle, tree]).to.eql([null, null, true]);
    expect(optionsFrom('', 'data-opt-cancel').cancel).to.equal(null);
    expect(world.warnings.join()).to.match(/"together:" is empty.*"handle:".*"cancel:"/);
  });

  it("is silent about another plugin's options", () => {
    optionsFrom('tolerance: fit');
    expect(world.warnings).to.eql([]);
  });

  it('names an unmatched quote, and never evaluates', () => {
    expect(() => optionsFrom("drag-class: 'a")).to.throw(TypeError, /unmatched quote/);
    expect(() => optionsFrom('render: () => 1')).to.throw(TypeError, /"render" cannot be/);
  });

  it('takes __proto__ for an unknown option', () => {
    const options = optionsFrom('__proto__: {polluted: 1}; constructor: 1');
    expect([options.polluted, {}.polluted]).to.eql([undefined, undefined]);
    expect(world.warnings.join()).to.match(
      /unknown option "__proto__".*unknown option "constructor"/,
    );
    expect(() => optionsFrom('throw: {__proto__: {friction: 1}}')).to.throw(TypeError, /"throw"/);
  });

  function expectOptionsOrClearError(text) {
    try {
      expect(optionsFrom(text)).to.include.keys('axis');
    } catch (error) {
      expect(error).to.be.instanceOf(TypeError);
      expect(error.message).to.match(/^Tugkit draggable: /);
    }
  }

  it('gives options or a clear error for any string', () => {
    const names = Object.keys($.fn.draggable.defaults).map((name) => `${name}:`);
    const piece = fc.oneof(
      fc.constantFrom(...names, ...`;:,'"[]{}() \\-.1x`),
      fc.string({ unit: 'binary' }),
    );
    const text = fc.array(piece, { maxLength: 20 }).map((pieces) => pieces.join(''));
    fc.assert(fc.property(text, expectOptionsOrClearError), { ...SEEDED, numRuns: 1000 });
  });

  // Anything quadratic in these would not end.
  for (const unit of ['[', '[1,', '{a:', ' ', '1 ', "'", 'a', '-', ';', 'zz:1;']) {
    it(`gets through 200,000 times ${JSON.stringify(unit)}`, () => {
      const closer = { '[': ']', '{': '}' }[unit[0]] ?? '';
      expectOptionsOrClearError(`snap: ${unit.repeat(200_000)}1${closer.repeat(200_000)}`);
    });
  }
});

import { expect } from 'chai';
import fc from 'fast-check';
import $ from '../../../plugins/entries/index.js';
import { expectAt, expectNear, mount, on, record } from '../../support/page.js';
import { drag, flick, key, press } from '../../support/pointer.js';
import { SEEDED } from '../../support/seeded.js';
import { rendered, settle, world } from '../../support/world.js';

const nextTask = () => new Promise((done) => setTimeout(done));

const FIELDS =
  '<label>From<input id="from" value="20"></label><label>To<input id="to" value="80"></label>';

/** Thumbs a, b and so on of 20 px, with 200 px of room: from 0 to 100, two pixels a unit. */
function setUp(options = {}, { count = 2, track = '', after = '', opt = '' } = {}) {
  const thumbs = [...'abc'.slice(0, count)].map(
    (id) =>
      `<div id="${id}" class="handle" style="position:absolute;width:20px;height:20px"></div>`,
  );
  const elements = mount(`<form id="form">
    <div id="track" data-opt="${opt}" style="position:relative;width:220px;height:220px;${track}">
      <div id="fill"></div>${thumbs.join('')}</div>${after}</form>`);
  const log = record(elements.track, 'slider', 'input change');
  const given = opt
    ? {}
    : { range: true, max: 100, ...(after ? { input: 'input' } : { value: [20, 80] }), ...options };
  const { slider } = $(elements.track).slider(given);
  const told = (name) => log.of(name).map(({ value, index }) => [index, value]);
  return { ...elements, slider, log, told };
}

function type(field, ...texts) {
  for (const text of texts) {
    Reflect.set(HTMLInputElement.prototype, 'value', text, field);
    field.dispatchEvent(new Event('input', { bubbles: true }));
  }
}
const commit = (field) => field.dispatchEvent(new Event('change', { bubbles: true }));

function extentOf(element, [start, end] = ['left', 'right']) {
  const box = element.getBoundingClientRect();
  return [box[start], box[end]];
}

describe('slider with range', () => {
  it('stops a thumb at its neighbour, and says which moved', () => {
    const { a, b, slider, told } = setUp({ minGap: 10 });
    drag(a, 160, 0);
    expect(told('input')).to.eql([
      [0, [40, 80]],
      [0, [60, 80]],
      [0, [70, 80]],
    ]);
    expectAt(a, [140, 0]);
    drag(b, 20, 0);
    expect([told('change'), slider.value()]).to.eql([
      [
        [0, [70, 80]],
        [1, [70, 90]],
      ],
      [70, 90],
    ]);
  });

  it('meets a neighbour at its exact value', () => {
    const { a, slider } = setUp({ max: 900, value: [0, 250], minGap: 0.07 });
    drag(a, 200, 0);
    expect(slider.value()).to.eql([249.93, 250]);
  });

  for (const [name, options, track, [x, y]] of [
    ['to the right', {}, '', [1, 0]],
    ['right to left', {}, 'direction:rtl', [-1, 0]],
    ['downwards', { axis: 'y' }, '', [0, 1]],
    ['upwards', { axis: 'y', min: 100, max: 0 }, '', [0, -1]],
    ['turned and scaled', {}, 'rotate:90deg;scale:.5', [0, 0.5]],
  ]) {
    const along = (value) => [110 + (value - 50) * 2 * x, 110 + (value - 50) * 2 * y];

    it(`parts thumbs that have met, whichever is pressed (${name})`, () => {
      const elements = setUp(options, { track });
      const { slider } = elements;
      for (const pressed of [elements.a, elements.b]) {
        for (const [met, ways, parted] of [
          [50, [-20], [40, 50]],
          [50, [20], [50, 60]],
          [50, [20, -60], [50, 50]],
          [100, [20, -40], [90, 100]],
          [0, [-20, 40], [0, 10]],
        ]) {
          slider.value([met, met]);
          const pointer = press(pressed).by(6 * y, 6 * x);
          for (const way of ways) pointer.by(way * x, way * y);
          pointer.pause().release();
          expectNear(slider.value(), parted, 0.001);
        }
      }
    });

    it(`brings the nearest thumb to a press on the track (${name})`, () => {
      const { track: element, slider } = setUp(options, { track });
      for (const [before, at, after] of [
        [[20, 80], 45, [45, 80]],
        [[20, 80], 55, [20, 55]],
        [[50, 50], 90, [50, 90]],
        [[50, 50], 10, [10, 50]],
      ]) {
        slider.value(before);
        press(element, { at: along(at) }).release();
        expectNear(slider.value(), after, 0.001);
      }
    });

    it(`stretches the fill between the thumbs, or from min to a single one (${name})`, () => {
      const sides = x ? ['left', 'right'] : ['top', 'bottom'];
      const between = (...values) =>
        values.map((value) => along(value)[x ? 0 : 1]).sort((a, b) => a - b);
      const { a, fill, slider } = setUp({ ...options, fill: '#fill' }, { track });
      press(a)
        .by(20 * x, 20 * y)
        .pause()
        .release();
      expectNear(extentOf(fill, sides), between(30, 80), 0.1);
      slider.option({ range: false, value: 60 });
      expectNear(extentOf(fill, sides), between(-5, 60), 0.1);
      slider.deinit();
      expect(fill.getAttributeNames()).to.eql(['id']);
    });
  }

  it('keeps the fill right in a rail, once shown, and after a resize', async () => {
    const { track, fill, slider } = setUp({}, { track: 'display:none' });
    $(fill).css('marginLeft', 7).wrap('<div style="margin:0 10px;position:relative"></div>');
    slider.option('fill', fill);
    for (const [width, extent] of [
      [220, [50, 170]],
      [420, [90, 330]],
    ]) {
      Object.assign(track.style, { display: '', width: `${width}px` });
      await rendered();
      expectNear(extentOf(fill), extent, 0.1);
    }
  });

  it('parts three that have met from the outside', () => {
    const { c, slider } = setUp({ value: [50, 50, 50] }, { count: 3 });
    drag(c, -40, 0);
    drag(c, -20, 0);
    expect(slider.value()).to.eql([30, 40, 50]);
  });

  it('keeps minGap at a press between the thumbs, and rounds it up to whole steps', () => {
    const { track, slider } = setUp({ steps: 11, minGap: 25, value: [20, 60] });
    press(track, { at: [86, 100] }).release();
    settle();
    expect([slider.value(), slider.step()]).to.eql([
      [30, 60],
      [3, 6],
    ]);
    slider.option({ max: 2000, steps: 200_001, minGap: 1221.64, value: [0, 0] });
    expect(slider.value()).to.eql([0, 1221.64]);
  });

  it('puts any value in order, and tells of it only whole', () => {
    const { slider, told } = setUp({ minGap: 10 });
    slider.value([85, 95]);
    expect(told('input')).to.eql([
      [0, [85, 95]],
      [1, [85, 95]],
    ]);
    const set = (value) => slider.value(value).slider.value();
    expect([set([70, 30]), set([100, 100]), set([-9, -9]), set([50, 52])]).to.eql([
      [30, 70],
      [90, 100],
      [0, 10],
      [50, 60],
    ]);
    expect(slider.option('max', 40).slider.value()).to.eql([30, 40]);
    expect(slider.option({ min: 35, max: 1000 }).slider.value()).to.eql([35, 45]);
    expect(slider.option({ min: 5, max: 5 }).slider.value()).to.eql([5, 5]);
  });

  for (const options of [
    {},
    { steps: 6, throw: { collision: 'bounce' } },
    { steps: 21, snap: true, min: 100, max: 0 },
    { overshoot: 0.5, throw: true, minGap: 0 },
  ]) {
    it(`never shows a crossed value under two pointers, keys and scripts: ${JSON.stringify(options)}`, () => {
      const after = `${FIELDS}<input id="last" value="100">`;
      const { track, form, a, b, c, slider } = setUp(
        { minGap: 7, ...options },
        { count: 3, after },
      );
      const gap = slider.option('minGap');
      const crossed = [];
      const judge = (list) =>
        list.some((each, index) => each - list[index - 1] < gap - 1e-9) && crossed.push(list);
      on(track, 'sliderinput', ({ value }) => judge(value));
      on(track, 'sliderchange', ({ value }) => judge(value));
      on(form, 'input', () => judge([...form.elements].map(({ value }) => +value)));
      const numbers = fc.sample(fc.noBias(fc.nat(999)), { ...SEEDED, numRuns: 500 });
      const random = () => numbers.pop() / 1000;
      const any = (list) => list[Math.floor(random() * list.length)];
      const way = () => Math.round(random() * 300 - 150);
      for (let turn = 0; turn < 25; turn++) {
        const pointers = [1, 2].map((pointerId) => press(any([a, b, c]), { pointerId }));
        for (const pointer of [...pointers, ...pointers]) pointer.by(way(), 0, { steps: 2 });
        for (const pointer of pointers) pointer[any(['release', 'release', 'cancel'])]();
        world.clock.advance(any([0, 30]));
        key(any([a, b, c]), any(['Home', 'End', 'PageUp']));
        if (turn % 3 === 0) slider.value([way(), 50, way()], { animate: true });
        world.clock.advance(any([0, 30, 100]));
      }
      settle();
      expect(crossed).to.eql([]);
      const places = slider.value().map((value) => (options.min ? 100 - value : value) * 2);
      expectNear(
        [a, b, c].map((thumb) => extentOf(thumb)[0]),
        places,
        0.1,
      );
    });
  }

  it('a throw ends at the neighbour', () => {
    const { a, told } = setUp({ throw: true, minGap: 5 });
    flick(a, 80, 0);
    settle();
    expect(told('change')).to.eql([[0, [75, 80]]]);
    expectAt(a, [150, 0]);
  });

  it('follows the WAI-ARIA multi-thumb pattern', () => {
    const valueText = (value, index) => `${['from', 'to'][index]} $${value}`;
    const { a, b, slider } = setUp({ minGap: 5, valueText }, { after: FIELDS });
    const described = (thumb) =>
      [
        thumb.role,
        thumb.tabIndex,
        ...['label', 'valuemin', 'valuemax', 'valuenow', 'valuetext'].map((name) =>
          thumb.getAttribute(`aria-${name}`),
        ),
      ].join();
    key(a, 'PageUp');
    expect([a, b].map(described)).to.eql([
      'slider,0,From,0,75,30,from $30',
      'slider,0,To,35,100,80,to $80',
    ]);
    for (const name of ['Home', 'ArrowLeft']) key(b, name);
    expect(slider.value()).to.eql([30, 35]);
    slider.option('label', ['Least', 'Most']);
    expect(b.ariaLabel).to.equal('Most');
    slider.option('label', 'Price');
    expect(b.ariaLabel).to.equal('Price 2');
  });

  it('starts from data-opt, and from end to end without a value', () => {
    const opt = 'range; max: 100; min-gap: 10; fill: #fill; input: #from, #to';
    const { to, slider } = setUp({}, { opt, after: '<input id="from"><input id="to">' });
    expect([slider.value(), to.value]).to.eql([[0, 100], '100']);
    expect(setUp({}, { opt: 'range; max: 100; value: 20, 30' }).slider.value()).to.eql([20, 30]);
  });

  it('names what does not fit, and stays as it was', () => {
    const { a, slider } = setUp({}, { after: FIELDS });
    for (const [options, message] of [
      [{ axis: 'xy' }, /"axis".*"range"/],
      [{ minGap: 101 }, /"minGap" \(101\) leaves no room for 2 thumbs/],
      [{ input: '#from' }, /"input".*a field for each of 2 thumbs/],
      [{ input: ['#from', '#none'] }, /"input".*no form field/],
      [{ fill: '#none' }, /"fill".*matches nothing/],
      [{ value: [1, 2, 3] }, /"value".*a list of 2/],
    ])
      expect(() => slider.option(options)).to.throw(TypeError, message);
    expect(() => slider.value(5)).to.throw(TypeError, /a list of 2/);
    drag(a, 20, 0);
    expect(slider.value()).to.eql([30, 80]);
  });

  describe('and fields', () => {
    it('only the moved thumb’s field speaks', () => {
      const { b, form } = setUp({ input: ['#from', '#to'] }, { after: FIELDS });
      const log = record(form, '', 'input change');
      key(b, 'End');
      expect(log.events.map(({ type: name, target }) => `${name} ${target.id}`)).to.eql([
        'input to',
        'change to',
      ]);
    });

    it('leaves typing alone, and judges it when it is committed', async () => {
      const { form, from, to, slider, told } = setUp({ max: 1000, minGap: 10 }, { after: FIELDS });
      type(to, '', '2', '25');
      // As a framework does that binds the field.
      to.value = '25';
      await nextTask();
      expect([to.value, told('input')]).to.eql(['25', []]);
      type(to, '250');
      commit(to);
      expect(slider.value()).to.eql([20, 250]);
      type(from, '900');
      const heard = [];
      for (const name of ['input', 'change'])
        on(form, name, () => heard.push(`${name} ${from.value}`));
      commit(from);
      expect([slider.value(), heard]).to.eql([
        [240, 250],
        ['input 240', 'change 240'],
      ]);
    });

    it('takes values that a script sets one by one, and keeps a single one in order', async () => {
      const { from, to, slider } = setUp({}, { after: FIELDS });
      from.value = 90;
      to.value = 95;
      expect(slider.value()).to.eql([90, 95]);
      to.value = 10;
      await nextTask();
      expect([slider.value(), to.value]).to.eql([[90, 90], '90']);
    });

    it('follows a reset', async () => {
      const { form, to, slider } = setUp(
        {},
        { after: FIELDS.replace('id="to"', 'id="to" type="hidden"') },
      );
      slider.value([85, 99]);
      form.reset();
      await nextTask();
      expect([slider.value(), to.value]).to.eql([[20, 80], '80']);
    });

    it('a disabled field locks its own thumb', async () => {
      const { track, a, b, to, slider } = setUp({}, { after: FIELDS });
      to.disabled = true;
      await nextTask();
      drag(b, -20, 0);
      press(track, { at: [150, 100] }).release();
      expect([slider.value(), a.ariaDisabled, b.ariaDisabled]).to.eql([[70, 80], null, 'true']);
    });
  });

  it('may be removed from its own handler, and leaves nothing', () => {
    const { track, a, slider, told } = setUp({ fill: '#fill' });
    on(track, 'sliderinput', () => slider.deinit());
    slider.value([1, 2]);
    drag(a, 50, 0);
    expect([told('input').length, track.style.touchAction, a.role]).to.eql([1, '', null]);
  });
});

import { expect } from 'chai';
import { cornerOf, expectAt, expectNear, on, record } from '../../support/page.js';
import { drag, flick, key, press } from '../../support/pointer.js';
import { rendered, settle, world } from '../../support/world.js';
import { CAROUSEL, setUp } from './set-up.js';

describe('slider', () => {
  it('tells every visible value, and the last one once', () => {
    const { handle, slider, values } = setUp({ min: 10, max: 30 });
    drag(handle, 80, 50);
    expect([values('input'), values('change'), slider.value()]).to.eql([
      [12, 14, 16, 18],
      [18],
      18,
    ]);
    expectAt(handle, [80, 0]);
    drag(handle, 900, 0);
    expect(slider.value()).to.equal(30);
  });

  it('starts at its value, and is set by value(), at once or gliding', () => {
    const { handle, slider, values } = setUp({ value: 0.25 });
    expectAt(handle, [50, 0]);
    slider.value(7);
    expectAt(handle, [200, 0]);
    slider.value(0.5, { animate: true });
    world.clock.advance(60);
    expect(cornerOf(handle)[0]).to.be.within(110, 195);
    expect(slider.value()).to.equal(0.5);
    settle();
    expect([values('input').at(-1), values('change')]).to.eql([0.5, []]);
    expect(() => slider.value('far')).to.throw(TypeError, /value cannot be "far"/);
  });

  it('glides to the nearest step, and says at release which', () => {
    const { handle, slider, values } = setUp({ steps: 5, max: 8 });
    drag(handle, 80, 0);
    expect([values('change'), slider.step()]).to.eql([[4], 2]);
    expectAt(handle, [80, 0]);
    settle();
    expectAt(handle, [100, 0]);
    expect(slider.step(3).slider('value')).to.equal(6);
  });

  it('snap jumps between the steps while dragging', () => {
    const { handle, values } = setUp({ steps: 5, snap: true });
    press(handle).by(80, 0, { steps: 16 });
    expectAt(handle, [100, 0]);
    expect(values('input')).to.eql([0.25, 0.5]);
  });

  it('goes to a tap on the track, unless tap is off', () => {
    const { track, slider, values } = setUp();
    press(track, { at: [160, 100] }).release();
    slider.option('tap', false);
    press(track, { at: [60, 100] }).release();
    settle();
    expect([slider.value(), values('change')]).to.eql([0.75, [0.75]]);
  });

  it('works on y and on both axes', () => {
    const { handle, slider } = setUp({ axis: 'y' });
    drag(handle, 30, 50);
    expect(slider.value()).to.equal(0.25);
    slider.option({ axis: 'xy', value: [0.5, 1] });
    drag(handle, 50, -50);
    expect(slider.value()).to.eql([0.75, 0.75]);
  });

  it('starts on the right in right-to-left text', () => {
    const { handle, slider } = setUp({}, { track: 'direction:rtl' });
    expectAt(handle, [200, 0]);
    drag(handle, -50, 0);
    key(handle, 'ArrowLeft');
    expect(slider.value()).to.equal(0.26);
  });

  it('is right in a turned and scaled track, with padding', () => {
    const { handle, slider } = setUp({ padding: 50 }, { track: 'rotate:90deg;scale:.5' });
    drag(handle, 0, 25);
    expect(slider.value()).to.be.closeTo(0.5, 1e-4);
  });

  it('overshoots with its value in range, and springs back', () => {
    const { handle, values } = setUp({ overshoot: 0.5, value: 0.5 });
    drag(handle, 140, 0);
    expectAt(handle, [220, 0]);
    settle();
    expectAt(handle, [200, 0]);
    expect(Math.max(...values('input'))).to.equal(1);
  });

  it('a throw tells at release the value that it will rest at', () => {
    const { handle, values } = setUp({ throw: { friction: 0.5 } });
    flick(handle, 100, 0);
    const rest = (100 + 1000 / 60 / Math.LN2) / 200;
    expectNear(values('change'), [rest], 1e-4);
    settle();
    expect(values('change')).to.eql([values('input').at(-1)]);
  });

  it('Escape gives the value back', () => {
    const { handle, slider, values } = setUp({ value: 0.5 });
    const pointer = press(handle).by(50, 0);
    key(document.body, 'Escape');
    pointer.release();
    expect([slider.value(), values('input').at(-1), values('change')]).to.eql([0.5, 0.5, []]);
  });

  it('a larger handle pans, and any flick turns one page', () => {
    const { handle, slider } = setUp({ steps: 4, throw: true }, CAROUSEL);
    for (const [distance, step] of [
      [-30, 1],
      [-190, 2],
      [30, 1],
    ]) {
      flick(handle, distance, 0, { at: [195, 20] });
      settle();
      expect(slider.step()).to.equal(step);
      expectAt(handle, [-200 * step, 0]);
    }
    drag(handle, -30, 0);
    settle();
    expectAt(handle, [-200, 0]);
  });

  it('turns a page for each flick, also one that catches it gliding', () => {
    const { handle, values } = setUp({ steps: 4, max: 3, throw: true }, CAROUSEL);
    flick(handle, -30, 0);
    world.clock.advance(30);
    flick(handle, -30, 0);
    settle();
    expect(values('change')).to.eql([1, 2]);
    expectAt(handle, [-400, 0]);
  });

  it('is content, not a thumb, to keys and screen readers when it pans', () => {
    const { handle, slider } = setUp({}, CAROUSEL);
    key(handle, 'PageDown');
    key(handle, 'ArrowRight');
    expect([slider.value(), handle.role, handle.ariaValueNow]).to.eql([0.15, 'group', null]);
  });

  it('keeps its value when the track resizes or first shows, and then runs nothing', async () => {
    const { track, handle, slider, values } = setUp({ value: 0.5 }, { track: 'display:none' });
    expect(slider.value()).to.equal(0.5);
    track.style.display = '';
    await rendered();
    expectAt(handle, [100, 0]);
    track.style.width = '420px';
    await rendered();
    expectAt(handle, [200, 0]);
    expect([slider.value(), values('input'), world.clock.running]).to.eql([0.5, [], false]);
  });

  it('keeps a form field in step both ways, with its native events', () => {
    const after = '<input id="field" type="number" value="25">';
    const { handle, field, form } = setUp({ max: 100, input: '#field' }, { after });
    const log = record(form, '', 'input change');
    expectAt(handle, [50, 0]);
    press(handle).by(20, 0, { steps: 2 }).release();
    expect([field.value, log.names()]).to.eql(['35', ['input', 'input', 'change']]);
    field.value = '80';
    field.dispatchEvent(new Event('input'));
    expectAt(handle, [160, 0]);
  });

  for (const [after, first] of [
    ['<input id="field" value="3">', 3],
    ['<input id="field">', 0],
    ['<select id="field"><option>0<option selected>1<option>4</select>', 1],
  ]) {
    it(`follows the reset of ${after}`, async () => {
      const { field, form, slider } = setUp({ max: 4, input: '#field' }, { after });
      slider.value(4);
      form.reset();
      await new Promise((nextTask) => setTimeout(nextTask));
      expect([slider.value(), field.value]).to.eql([first, `${first}`]);
    });
  }

  it('has no rounding noise around zero', () => {
    const { handle, slider } = setUp({ min: -50, max: 50 });
    for (let count = 0; count < 50; count++) key(handle, 'ArrowRight');
    expect(slider.value()).to.equal(0);
    expect(slider.option({ min: -15, max: 40, steps: 56 }).slider.step(15).slider.value()).to.equal(
      0,
    );
  });

  it('a finger stops a flung list', () => {
    const { handle, slider, values } = setUp({ throw: true }, CAROUSEL);
    flick(handle, -100, 0);
    world.clock.advance(100);
    const [left] = cornerOf(handle);
    press(handle).pause().release();
    settle();
    expectAt(handle, [left, 0]);
    expectNear([slider.value(), values('change')[1]], [-left / 600, -left / 600], 1e-3);
  });

  it('disabled takes no pointer and no key, but still shows values', () => {
    const { handle, slider } = setUp({ disabled: true });
    drag(handle, 50, 0);
    key(handle, 'End');
    expect([slider.value(), handle.getAttribute('aria-disabled')]).to.eql([0, 'true']);
    slider.value(0.5);
    slider.enable();
    drag(handle, 50, 0);
    expect(slider.value()).to.equal(0.75);
  });

  it("leaves a formatter's second parameter to its default", () => {
    const { handle } = setUp({
      value: 0.5,
      valueText: (value, digits = 2) => value.toFixed(digits),
    });
    expect(handle.getAttribute('aria-valuetext')).to.equal('0.50');
  });

  it('follows the WAI-ARIA pattern', () => {
    const { handle, slider, values } = setUp({
      max: 100,
      value: 50,
      label: 'Volume',
      valueText: (value) => `${value}%`,
    });
    const aria = (name) => handle.getAttribute(`aria-${name}`);
    expect([handle.getAttribute('role'), handle.tabIndex]).to.eql(['slider', 0]);
    expect(
      ['label', 'valuemin', 'valuemax', 'valuenow', 'valuetext', 'orientation'].map(aria),
    ).to.eql(['Volume', '0', '100', '50', '50%', 'horizontal']);
    for (const name of [
      'ArrowRight',
      'ArrowUp',
      'ArrowLeft',
      'ArrowDown',
      'PageUp',
      'PageDown',
      'Home',
      'End',
      'End',
      'a',
    ])
      key(handle, name);
    expect([values('change'), aria('valuenow')]).to.eql([[51, 52, 51, 50, 60, 50, 0, 100], '100']);
    slider.deinit();
    expect(handle.getAttributeNames()).to.eql(['id', 'class', 'style']);
  });

  it('leaves links inside its handle visible to screen readers', () => {
    const { handle } = setUp({}, { inside: '<a href="#a">a</a>' });
    expect(handle.getAttribute('role')).to.equal('group');
  });

  it('may be set or removed from its own handlers', () => {
    const { track, handle, slider } = setUp({ steps: 5 });
    on(track, 'sliderchange', () => slider.value(1), { once: true });
    drag(handle, 60, 0);
    settle();
    expectAt(handle, [200, 0]);
    on(track, 'sliderinput', () => slider.deinit());
    drag(handle, -80, 0);
    expectAt(handle, [180, 0]);
  });

  it('names a missing handle or field, and keeps the options that it had', () => {
    expect(() => setUp({ handle: '.knob' })).to.throw(TypeError, /"handle".*matches nothing/);
    const { slider, handle } = setUp();
    expect(() => slider.option('input', '#none')).to.throw(TypeError, /"input".*no form field/);
    expect(slider.option('input')).to.equal(null);
    drag(handle, 50, 0);
    expect(slider.value()).to.equal(0.25);
    expect(() => slider.step()).to.throw(/needs the option "steps"/);
  });
});

import { expect } from 'chai';
import jQuery from 'jquery';
import { createElement, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { install } from '../../../plugins/entries/core.js';
import $ from '../../../plugins/entries/index.js';
import { cornerOf, expectAt, mount, on, record } from '../../support/page.js';
import { drag, flick, key, press } from '../../support/pointer.js';
import { rendered, settle, world } from '../../support/world.js';
import { CAROUSEL, setUp } from './set-up.js';

const nextTask = () => new Promise((done) => setTimeout(done));

const TRACK = `<div id="track" style="width:220px">
  <div id="handle" class="handle" style="width:20px;height:20px"></div></div>`;
const FIELD = '<input id="field" value="25">';

/** A slider from 0 to 100, at two pixels a unit. */
function setUpIn(html, options = {}) {
  const elements = mount(`<form id="form">${html}</form>`);
  const { slider } = $(elements.track).slider({ max: 100, input: elements.field, ...options });
  return { ...elements, slider, log: record(elements.form, '', 'input change') };
}

describe('slider as a form control', () => {
  describe('disabled by the form', () => {
    for (const [where, html] of Object.entries({
      'its field is disabled': `${TRACK}<input id="field" value="25" data-switch disabled>`,
      'its field is in a disabled fieldset': `${TRACK}<fieldset data-switch disabled>${FIELD}</fieldset>`,
      'it has no field, in a disabled fieldset': `<fieldset data-switch disabled><fieldset>${TRACK}</fieldset></fieldset>`,
    })) {
      it(`takes no input while ${where}`, async () => {
        const { form, handle, slider } = setUpIn(html, { value: 25 });
        const tryIt = () => {
          drag(handle, 20, 0);
          key(handle, 'ArrowRight');
          return slider.value();
        };
        const states = [];
        for (let turn = 0; turn < 3; turn++) {
          states.push([tryIt(), handle.ariaDisabled, handle.tabIndex]);
          form.querySelector('[data-switch]').toggleAttribute('disabled');
          await nextTask();
        }
        expect(states).to.eql([
          [25, 'true', -1],
          [36, null, 0],
          [36, 'true', -1],
        ]);
        expect(slider.option('disabled')).to.equal(false);
      });
    }

    for (const [where, html] of Object.entries({
      "in a disabled fieldset's legend": `<fieldset disabled><legend>${TRACK}${FIELD}</legend></fieldset>`,
      'with a read-only field, as a range input does': `${TRACK}<input id="field" value="25" readonly>`,
    })) {
      it(`works ${where}`, () => {
        const { handle, field } = setUpIn(html);
        drag(handle, 20, 0);
        expect(field.value).to.equal('35');
      });
    }

    it('a carousel in a disabled fieldset still pans', () => {
      const { handle, slider } = setUpIn(
        `<fieldset disabled><div id="track" style="${CAROUSEL.track}"><div id="handle" class="handle" style="${CAROUSEL.handle}"></div></div></fieldset>`,
      );
      drag(handle, -60, 0);
      expect(slider.value()).to.equal(10);
    });
  });

  describe('follows its field', () => {
    const SELECT = '<select id="field"><option>25<option>75</select>';
    for (const [how, html, change] of [
      ["jQuery's trigger", FIELD, (field) => jQuery(field).val(75).trigger('change')],
      ["jQuery's trigger on a select", SELECT, (field) => jQuery(field).val(75).trigger('change')],
      ["cash's trigger on a select", SELECT, (field) => $(field).val('75').trigger('change')],
      ['a plain assignment', FIELD, (field) => Object.assign(field, { value: 75 })],
    ]) {
      it(`through ${how}`, () => {
        install(jQuery);
        const { field, handle, slider } = setUpIn(TRACK + html);
        change(field);
        expect(slider.value()).to.equal(75);
        expectAt(handle, [150, 0]);
        slider.deinit();
        expect([Object.hasOwn(field, 'value'), jQuery._data(field, 'events')]).to.eql([
          false,
          undefined,
        ]);
      });
    }

    it('but not where the page only formats the value', async () => {
      const { field, handle, slider } = setUpIn(TRACK + FIELD, { max: 10_000, value: 0 });
      on(field, 'input', () =>
        Object.assign(field, { value: Number(field.value).toLocaleString('en') }),
      );
      drag(handle, 50, 0);
      await nextTask();
      expect([slider.value(), field.value]).to.eql([2500, '2,500']);
    });

    it('and glides on while the page copies each value into it', () => {
      const { track, field, slider } = setUpIn(TRACK + FIELD);
      on(track, 'sliderinput', ({ value }) => Object.assign(field, { value: Math.round(value) }));
      slider.value(90, { animate: true });
      settle();
      expect([slider.value(), field.value]).to.eql([90, '90']);
    });
  });

  describe('never misreads a number', () => {
    const commit = (field, text) => {
      Reflect.set(HTMLInputElement.prototype, 'value', text, field);
      for (const type of ['input', 'change']) field.dispatchEvent(new Event(type));
    };

    it('leaves text that is none as it is', () => {
      const { field, slider } = setUpIn(TRACK + FIELD, { max: 10_000 });
      for (const text of [
        '1,250',
        '1 250',
        '1,5',
        '1.250,5',
        '0x10',
        '12 kg',
        '$5',
        '1e999',
        '-',
      ]) {
        commit(field, text);
        expect([slider.value(), field.value]).to.eql([25, text]);
      }
    });

    it('also at set-up, and on two axes', () => {
      const one = setUpIn(`${TRACK}<input id="field" value="1,250">`, { max: 10_000 });
      expect([one.slider.value(), one.field.value]).to.eql([0, '1,250']);
      const { field, slider } = setUpIn(`${TRACK}<input id="field" value="3, 4">`, { axis: 'xy' });
      for (const text of ['1,250,7', '5']) commit(field, text);
      expect([slider.value(), field.value]).to.eql([[3, 4], '5']);
    });

    it('reads what is one, and fills an emptied field again', () => {
      const { field } = setUpIn(TRACK + FIELD, { min: -100 });
      const after = [' 7\u00a0', '+8', '.5', '9.', '1e1', '\u22123', '007', '900', ''].map(
        (text) => {
          commit(field, text);
          return field.value;
        },
      );
      expect(after).to.eql(['7', '8', '0.5', '9', '10', '-3', '7', '100', '100']);
    });
  });

  describe('called again after a render', () => {
    it('restores all that a morph has stripped', () => {
      const { track, handle } = setUpIn(TRACK + FIELD, { label: 'Volume' });
      const written = () =>
        [track, handle].map((element) =>
          element
            .getAttributeNames()
            .sort()
            .map((name) =>
              name === 'style' ? element.style.touchAction : element.getAttribute(name),
            ),
        );
      const before = written();
      for (const name of handle.getAttributeNames())
        if (!/^(id|class)$/.test(name)) handle.removeAttribute(name);
      track.style.cssText = 'width:220px';
      handle.style.cssText = 'width:20px;height:20px';
      $(track).slider();
      expect(written()).to.eql(before);
      expectAt(handle, [50, 0]);
    });

    it('finds a new handle, and takes the value of a new or changed field', () => {
      const { form, track, handle, field } = setUpIn(TRACK + FIELD, { input: '#field' });
      handle.outerHTML = '<div class="handle" style="width:20px;height:20px"></div>';
      $(track).slider();
      expectAt(track.lastChild, [50, 0]);
      field.outerHTML = '<input id="field" type="hidden" value="60">';
      $(track).slider({ input: '#field' });
      drag(track.lastChild, 20, 0);
      expect([form.lastChild.value, field.value]).to.eql(['70', '25']);
      form.lastChild.setAttribute('value', '10');
      expect($(track).slider().slider.value()).to.equal(10);
    });
  });

  describe('reset', () => {
    it('reaches a slider that was set up before it joined its form', async () => {
      const { form } = mount('<form id="form"></form>');
      const part = $(`<div>${TRACK}${FIELD}</div>`);
      const { slider } = part.find('#track').slider({ max: 100, input: part.find('input') });
      slider.value(60);
      part.appendTo(form);
      form.reset();
      await nextTask();
      expect(slider.value()).to.equal(25);
    });

    for (const [attribute, first] of [
      ['value="25"', 25],
      ['', 0],
    ]) {
      it(`brings back a hidden field with ${attribute || 'no value'}`, async () => {
        const html = `${TRACK}<input id="field" type="hidden" ${attribute}>`;
        const { form, field, handle, slider, log } = setUpIn(html);
        drag(handle, 40, 0);
        slider.refresh();
        log.events.length = 0;
        form.reset();
        await nextTask();
        expect([slider.value(), field.value, log.names()]).to.eql([first, `${first}`, []]);
      });
    }

    it('does nothing when it is cancelled', async () => {
      const { form, slider } = setUpIn(`${TRACK}<input id="field" type="hidden" value="25">`);
      on(document, 'reset', (event) => event.preventDefault());
      slider.value(60);
      form.reset();
      await nextTask();
      expect(slider.value()).to.equal(60);
    });
  });

  describe("the field's events", () => {
    it('have the flags of a range input', () => {
      const { handle, log } = setUpIn(TRACK + FIELD);
      key(handle, 'End');
      const flags = ({ type, bubbles, composed, cancelable }) => [
        type,
        bubbles,
        composed,
        cancelable,
      ];
      expect(log.events.map(flags)).to.eql([
        ['input', true, true, false],
        ['change', true, false, false],
      ]);
    });

    it('do not tell of what a script sets', () => {
      const { field, slider, log } = setUpIn(TRACK + FIELD, { steps: 11 });
      slider.value(60).slider.step(7).slider({ max: 50 });
      expect([field.value, log.names()]).to.eql(['50', []]);
    });

    it('have no change after a drag that ends where it began', () => {
      const { handle, log } = setUpIn(TRACK + FIELD);
      press(handle).by(20, 0, { steps: 1 }).by(-20, 0, { steps: 1 }).pause().release();
      expect(log.names()).to.eql(['input', 'input']);
    });

    it('come only from the one of two fields that changes', () => {
      const after = '<input id="x" value="0"><input id="y" value="0">';
      const { handle, form } = setUp({ axis: 'xy', input: 'input' }, { after });
      const log = record(form, '', 'input change');
      key(handle, 'ArrowDown');
      expect(log.events.map(({ type, target }) => `${type} ${target.id}`)).to.eql([
        'input y',
        'change y',
      ]);
    });
  });

  describe('with React', () => {
    function setUpControlled(limit = 100) {
      const { root: page, app, track, handle } = mount(`${TRACK}<div id="app"></div>`);
      const state = { heard: [] };
      function Field() {
        [state.value, state.set] = useState(25);
        const onChange = ({ target }) => {
          state.heard.push(target.value);
          state.set(Math.min(limit, target.value));
        };
        return createElement('input', { type: 'range', value: state.value, onChange });
      }
      const root = createRoot(app);
      flushSync(() => root.render(createElement(Field)));
      world.cleanUps.push(() => root.unmount());
      const { slider } = $(track).slider({ max: 100, input: page.querySelector('input') });
      return { handle, slider, state };
    }

    it('onChange hears each value once', () => {
      const { handle, state } = setUpControlled();
      press(handle).by(20, 0, { steps: 2 }).release();
      expect([state.heard, state.value]).to.eql([['30', '35'], 35]);
    });

    it('the handle follows the state, and onChange hears the way back', () => {
      const { handle, state } = setUpControlled();
      flushSync(() => state.set(26));
      expectAt(handle, [52, 0]);
      key(handle, 'ArrowLeft');
      expect(state.heard).to.eql(['25']);
    });

    it('the state may overrule the user', async () => {
      const { handle, slider } = setUpControlled(50);
      drag(handle, 120, 0);
      await nextTask();
      settle();
      expect(slider.value()).to.equal(50);
      expectAt(handle, [100, 0]);
    });
  });

  for (const field of ['type="hidden"', 'type="range" hidden']) {
    it(`takes the label of <input ${field}>, and its click`, () => {
      const { handle, label } = setUpIn(
        `<label id="label" for="field">Volume</label>${TRACK}<input id="field" ${field}>`,
      );
      label.click();
      expect([handle.ariaLabel, document.activeElement]).to.eql(['Volume', handle]);
    });
  }

  for (const [sizing, before, after, left] of [
    ['content-box', '0', '0 50px', 150],
    ['border-box', '0', '0 0 0 50px', 100],
    ['content-box', '0 40px 0 0', '0 0 0 40px', 120],
  ]) {
    it(`keeps its place when a ${sizing} track's padding becomes ${after}`, async () => {
      const track = `box-sizing:${sizing};padding:${before}`;
      const elements = setUp({ value: 0.5 }, { track });
      await rendered();
      elements.track.style.padding = after;
      await rendered();
      expectAt(elements.handle, [left, 0]);
    });
  }

  describe('rests on device pixels', () => {
    const expectSharp = (handle) => {
      const left = cornerOf(handle)[0] * devicePixelRatio;
      expect(left).to.be.closeTo(Math.round(left), 0.02).and.below(-1);
    };

    it('as a thrown carousel', () => {
      const { handle, slider, values } = setUp({ throw: { friction: 0.77 } }, CAROUSEL);
      flick(handle, -53, 0);
      settle();
      expectSharp(handle);
      expect([values('input').at(-1), ...values('change')]).to.eql([
        slider.value(),
        slider.value(),
      ]);
    });

    it('at a value or a step, which stay exact', () => {
      const { handle, slider, values } = setUp({}, CAROUSEL);
      slider.value(0.1234);
      expectSharp(handle);
      expect([slider.value(), values('input')]).to.eql([0.1234, [0.1234]]);
      slider.option({ steps: 8, max: 7 });
      drag(handle, -90, 0);
      settle();
      expectSharp(handle);
      expect([slider.value(), values('input').at(-1)]).to.eql([1, 1]);
    });
  });
});

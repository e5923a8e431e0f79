import { expect } from 'chai';
import { jQueryInput, mouseEventOf, scriptedInput } from '../../../src/input/index.js';
import { mountBox, openFrame } from '../../support/page.js';
import { drag } from '../../support/pointer.js';
import { world } from '../../support/world.js';
import { follow } from './follow.js';

const DRAG = ['box start 10,0', 'box move 30,0', 'box end 30,0'];

function followed(element, options, log?) {
  const made = follow(element, options, log);
  world.cleanUps.push(() => made.listener.destroy());
  return made.log;
}

const send = (target, type, clientX, init = {}) => {
  const Kind = type.startsWith('pointer') ? PointerEvent : MouseEvent;
  target.dispatchEvent(new Kind(type, { bubbles: true, clientX, clientY: 5, ...init }));
};

const touch = (target, type, lists = {}) =>
  target.dispatchEvent(Object.assign(new Event(type, { bubbles: true, cancelable: true }), lists));
const at = (clientX, identifier?) => [{ clientX, clientY: 5, identifier }];

/** Each step of a drag, as an event of each of the kinds. */
function dragWith(kinds, target, pressInit?) {
  for (const kind of kinds) send(target, `${kind}down`, 0, pressInit);
  for (const x of [10, 30]) for (const kind of kinds) send(document, `${kind}move`, x);
  for (const kind of kinds) send(document, `${kind}up`, 30);
}

describe('script-made mouse and touch events', () => {
  const input = scriptedInput;

  it('are heard only where they are asked for', () => {
    const { box } = mountBox();
    const log = followed(box, {});
    dragWith(['mouse'], box);
    expect(log).to.eql([]);
  });

  for (const buttons of [0, 1]) {
    it(`drag, with buttons ${buttons} at the press and unset afterwards`, () => {
      const { box } = mountBox();
      const log = followed(box, { input });
      dragWith(['mouse'], box, { buttons });
      expect(log).to.eql(DRAG);
    });
  }

  it('leave script-made pointer events working', () => {
    const { box } = mountBox();
    const log = followed(box, { input });
    drag(box, 40, 0);
    expect(log.at(-1)).to.equal('box end 40,0');
  });

  for (const kinds of [['mouse'], ['pointer', 'mouse'], ['mouse', 'pointer']]) {
    it(`${kinds.join(' and ')} events drive the innermost element, once`, () => {
      const { box, area } = mountBox();
      const log = followed(area, { input }, followed(box, { input }));
      dragWith(kinds, box);
      dragWith(kinds, box);
      expect(log).to.eql([...DRAG, ...DRAG]);
    });
  }

  it('do not move an outer element along with one that took the pointer events', () => {
    const { box, area } = mountBox();
    const log = followed(area, { input }, followed(box, {}));
    dragWith(['pointer', 'mouse'], box);
    expect(log).to.eql(DRAG);
  });

  it('carry on a press that was a pointer event', () => {
    const { box } = mountBox();
    const log = followed(box, { input });
    send(box, 'pointerdown', 0);
    dragWith(['mouse'], box);
    expect(log).to.eql(DRAG);
  });

  it('take no other button, no press on a field, and no press without a position', () => {
    const { box, field } = mountBox({ inside: '<input id="field">' });
    const log = followed(box, { input });
    dragWith(['mouse'], box, { button: 2 });
    dragWith(['mouse'], field);
    touch(box, 'mousedown', { which: 3, clientX: 0, clientY: 5 });
    send(document, 'mousemove', 30);
    box.dispatchEvent(new Event('mousedown'));
    send(document, 'mouseup', 0);
    expect(log).to.eql([]);
  });

  it('end a drag that was never released at the next press, which may be the same event', () => {
    const { box } = mountBox();
    const log = followed(box, { input });
    const press = new MouseEvent('mousedown', { clientY: 5 });
    for (const x of [10, 20]) {
      box.dispatchEvent(press);
      send(document, 'mousemove', x);
    }
    expect(log).to.eql(['box start 10,0', 'box end 10,0', 'box start 20,0']);
  });

  it('drag by touches that have only a position, and a touchend that has none', () => {
    const { box } = mountBox();
    const log = followed(box, { input });
    touch(box, 'touchstart', { touches: at(0) });
    const uncancelled = [10, 30].map((x) => touch(box, 'touchmove', { touches: at(x) }));
    touch(box, 'touchend');
    expect([log, uncancelled]).to.eql([DRAG, [false, false]]);
  });

  it('follow their own touch among several, and can be cancelled', () => {
    const { box } = mountBox();
    const log = followed(box, { input });
    touch(box, 'touchstart', { changedTouches: at(0, 1) });
    touch(box, 'touchmove', { changedTouches: [...at(99, 2), ...at(10, 1)] });
    touch(box, 'touchend', { changedTouches: at(99, 2) });
    touch(box, 'touchcancel', { changedTouches: at(10, 1) });
    expect(log).to.eql(['box start 10,0', 'box cancel 10,0']);
  });
});

for (const name of ['jquery1', 'jquery', 'jquery4']) {
  describe(`mouse events that ${name} triggers`, () => {
    async function setUp(options = {}) {
      const html = '<p id="box">box</p><p id="other" style="height:3000px">other</p>';
      const { $, box, other } = await openFrame(html, [`node_modules/${name}/dist/jquery.js`]);
      const log = followed(box, { input: jQueryInput($, 'draggable'), ...options });
      const trigger = (target, type, pageX) =>
        $(target).trigger($.Event(type, { which: 1, pageX, pageY: 500 }));
      return { $, box, other, log, trigger, page: box.ownerDocument };
    }

    it('drag by their position on the page, and are handed on as they are', async () => {
      const seen = [];
      const onStep = (_step, event) => seen.push([mouseEventOf(event).type, event.clientY]);
      const { $, box, log, trigger, page } = await setUp({ onStep });
      page.defaultView.scrollTo(0, 400);
      trigger(box, 'mousedown.draggable', 0);
      for (const x of [10, 30]) trigger(page, 'mousemove', x);
      $(box).trigger('mouseup');
      expect(log).to.eql(DRAG);
      expect(seen[0]).to.eql(['mousemove', 100]);
      expect($._data(page, 'events')).to.equal(undefined);
    });

    it('start nothing without the left button', async () => {
      const { $, box, log, trigger, page } = await setUp();
      $(box).trigger('mousedown');
      trigger(page, 'mousemove', 10);
      expect(log).to.eql([]);
    });

    it('pass a press on to another element', async () => {
      const { $, box, other, log, page } = await setUp();
      $(other).on('mousedown', (event) => void $(box).trigger(event));
      send(other, 'mousedown', 0);
      for (const x of [10, 30]) send(page, 'mousemove', x);
      send(page, 'mouseup', 30);
      expect(log).to.eql(DRAG);
    });
  });
}

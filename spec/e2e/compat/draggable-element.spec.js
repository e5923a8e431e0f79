import { expect } from 'chai';
import { expectNear, openPage, spec } from '../support/tab.js';
import { expectIdle, itDragsAnywhere } from './draggable-element.support.js';

const SCRIPT = 'dist/compat/draggable-element.min.js';

/** A 100 px `#myElement` at (100, 100). `heard` lists the callbacks, and `last` their latest events. */
async function open(options, { inside = '', stage = '', context } = {}) {
  const tab = await openPage(
    `<div style="position:relative;width:600px;height:500px;${stage}">
      <div id="myElement" style="position:absolute;left:100px;top:100px;width:100px;height:100px">${inside}</div>
    </div>`,
    { scripts: [SCRIPT], context },
  );
  await tab.run((given) => {
    Object.assign(window, { heard: [], last: {} });
    for (const name of ['init', 'start', 'move', 'end', 'frame', 'done']) {
      given[name] = (event) => {
        last[name] = event;
        if (heard.at(-1) !== name) heard.push(name);
      };
    }
    document.getElementById('myElement').draggableElement(given);
  }, options);
  return tab;
}

describe('DraggableElement with real input', () => {
  itDragsAnywhere(SCRIPT, 'box.draggableElement()');

  for (const pointer of ['mouse', 'finger']) {
    spec(`a flick of the ${pointer} under a scaled ancestor, and then no cost`, async () => {
      const options = { inertia: true, inertiaResistance: 2, bounds: 'parent' };
      const tab = await open(options, { stage: 'scale:1.2;transform-origin:0 0' });
      await expectIdle(tab);
      await tab[pointer].flick('#myElement', 160, 0, { steps: 5, pace: 32 });
      await tab.until(() => last.done);
      expect(await tab.run(() => heard)).to.eql(['init', 'start', 'move', 'end', 'frame', 'done']);
      // 25 px a frame, of which each frame keeps 0.8.
      await tab.expectAt('#myElement', [120 + 160 + 99.6, 120], 2);
      expect(await tab.run(() => last.done.coordinates.frame.length)).to.equal(25);
      await expectIdle(tab);
    });
  }

  spec('a pause before the release throws nothing', async () => {
    const tab = await open({ inertia: true });
    await tab.mouse.drag('#myElement', 160, 0);
    expect(await tab.run(() => heard)).to.eql(['init', 'start', 'move', 'end', 'done']);
    expect(await tab.run(() => last.done.brokeThreshold)).to.equal(false);
  });

  spec('with reduced motion, a throw is at its end in one go, with all its frames', async () => {
    const tab = await open({ inertia: true }, { context: { reducedMotion: 'reduce' } });
    await tab.mouse.flick('#myElement', 80, 0);
    await tab.until(() => last.done);
    await tab.expectAt('#myElement', [196.6, 100]);
    expect(await tab.run(() => last.done.coordinates.frame.length)).to.equal(7);
  });

  spec('keeps inside a turned parent', async () => {
    const tab = await open({ bounds: 'parent' }, { stage: 'margin:100px;rotate:20deg' });
    await tab.mouse.press('#myElement');
    await tab.mouse.to([200, 2]);
    await tab.mouse.release();
    expectNear(await tab.run(() => [myElement.offsetLeft, myElement.offsetTop]), [0, 0]);
  });

  spec('a button inside still takes a click and a tap, and a field the focus', async () => {
    const inside = '<button onclick="this.value++">b</button><input size="4">';
    const tab = await open({}, { inside });
    await tab.mouse.tap('button');
    await tab.finger.tap('button');
    await tab.until(() => document.querySelector('button').value === '2');
    await tab.mouse.tap('input');
    expect(await tab.run(() => document.activeElement.localName)).to.equal('input');
  });

  spec('works under a strict Content-Security-Policy', async () => {
    const headers = { 'content-security-policy': "default-src 'self'" };
    const tab = await openPage('<p id="text">text</p>', { scripts: [SCRIPT], headers });
    await tab.run(() => void text.draggableElement({ css: { color: 'red' } }));
    const [x, y] = await tab.cornerOf('#text');
    await tab.mouse.drag('#text', -5, 40);
    await tab.expectAt('#text', [x - 5, y + 40]);
  });
});

it('the draggable-element drop-in loads without a DOM, and sets no global', async () => {
  await import(`../../../${SCRIPT}`);
  expect(globalThis.DraggableElement).to.equal(undefined);
});

import { expect } from 'chai';
import { CASH, openPage, spec } from './support/tab.js';

const COUNT = 10_000;

/** Collects garbage, lets the finalizers run, and gives what is left. */
async function survivors(tab) {
  for (let round = 0; round < 4; round++) {
    await tab.cdp.send('HeapProfiler.collectGarbage');
    await tab.run(
      () => new Promise((idle) => requestAnimationFrame(() => requestIdleCallback(idle))),
    );
  }
  const { jsEventListeners } = await tab.cdp.send('Memory.getDOMCounters');
  const elements = await tab.run(() => references.flatMap((each) => each.deref()?.outerHTML ?? []));
  return { listeners: jsEventListeners, elements };
}

describe('leaks', () => {
  for (const deinit of [true, false]) {
    spec(`${COUNT} elements are collected ${deinit ? 'with' : 'without'} deinit()`, async () => {
      const scripts = [CASH, 'dist/tugkit.all.min.js'];
      const tab = await openPage(
        '<div id="area" style="position:relative;height:600px;overflow:auto"></div>',
        {
          scripts,
        },
      );
      // Playwright adds listeners of its own at its first wait.
      await tab.until(() => Object.assign(window, { references: [] }).closed === false);
      await tab.run(() => {
        window.settled = 0;
        addEventListener('draggablesettle', () => settled++);
      });
      const before = await survivors(tab);
      await tab.run((count) => {
        const cell = (_, index) =>
          `<p id="p${index}" style="position:absolute;margin:0;width:40px;height:40px;
            left:${(index % 20) * 40}px;top:${Math.floor(index / 20) * 40}px"></p>`;
        area.innerHTML = Array.from({ length: count }, cell).join('');
        references = [...area.children].map((element) => new WeakRef(element));
        $('p:nth-child(2n)').draggable({
          containment: 'parent',
          throw: { friction: 0.5 },
          stack: 'p',
        });
        $('p:nth-child(2n+1)').draggable({ containment: 'viewport', ghost: true, keyboard: true });
        $('p:nth-child(100n)').droppable();
        $('p:nth-child(7n)').resizable({ keyboard: true });
        $('p:nth-child(700n)').resizable({ handleClass: 'grip' });
        $('p:nth-child(999n)').append('<b class="handle">o</b>').slider();
      }, COUNT);
      for (const x of [20, 60, 100, 140]) await tab.mouse.flick([x, 20], 0, 100, { steps: 2 });
      await tab.finger.drag([300, 20], 0, 100, { steps: 2 });
      await tab.until(() => window.settled === 5);
      expect((await survivors(tab)).elements).to.have.length(COUNT);
      await tab.run((callsDeinit) => {
        if (callsDeinit) $('p').deinit();
        area.replaceChildren();
      }, deinit);
      // The browser remembers the last elements that were hovered and pressed.
      await tab.mouse.tap([500, 650]);
      await tab.finger.tap([500, 650]);
      expect(await survivors(tab)).to.eql(before);
    });
  }
});

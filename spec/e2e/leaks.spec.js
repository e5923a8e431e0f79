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

const ITEMS = '<p id="a" class="selected">a</p><p id="b">b</p><p id="c">c</p>';
const THUMBS = '<p id="a" class="handle">a</p><p class="handle">b</p>';

/** Each is set up on `#root`, or on `#a` in it. What stays on the page must not hold on to them. */
const PLUGINS = {
  draggable: [
    ITEMS,
    `$('#a').draggable({ keyboard: true, ghost: true, ghostAt: 'center', scroll: true,
      containment: '#area', dependents: '#stays', stack: 'p' })`,
  ],
  droppable: [ITEMS, `$('#b').droppable(); $('#a').draggable({ keyboard: true })`],
  align: [ITEMS, `$('#a').draggable({ keyboard: true }).resizable().align({ to: 'p' })`],
  resizable: [
    `<img id="a" alt="" width="200" height="40">${ITEMS.replace(' id="a"', '')}`,
    `$('#root>*').resizable({ keyboard: true, handleClass: 'grip', containment: '#area' })`,
    [200, 40],
  ],
  slider: [THUMBS, `$('#root').slider({ input: '#field', label: 'Size' })`],
  'range slider': [
    THUMBS,
    `$('#root').slider({ range: true, input: ['#field', '#second'].map((id) => $(id)[0]) })`,
  ],
  sortable: [
    ITEMS,
    `$('#root,#list').sortable({ group: 'all', keyboard: true }); $('#root').sortable({ input: '#field' })`,
  ],
  selectable: [ITEMS, `$('#root').selectable({ keyboard: true, input: '#field' })`],
};

describe('leaks without deinit()', () => {
  const PAGE = `<style>p { margin: 0; width: 200px; height: 40px }</style>
    <div id="area" style="height:500px"></div><p id="stays"></p><div id="list"><p id="z">z</p></div>
    <form><input id="field"><input id="second"></form>`;

  for (const [name, [inside, setUp, grip = '#a']] of Object.entries(PLUGINS)) {
    spec(`${name} is collected after use, and in mid-drag`, async () => {
      const tab = await openPage(PAGE, { scripts: ['dist/tugkit.all.min.js'] });
      for (const isHeld of [false, true]) {
        await tab.run(`(() => {
          // Announcements are made inside a dialog.
          area.innerHTML = '<div id="root" role="dialog" style="position:relative">${inside}</div>';
          window.references = [...area.querySelectorAll('*')].map((each) => new WeakRef(each));
          ${setUp};
          document.getElementById('a').focus();
        })()`);
        await tab.mouse.press(grip);
        await tab.mouse.by(30, 45, { steps: 2 });
        if (!isHeld) {
          await tab.mouse.release();
          for (const key of ['Space', 'ArrowDown', 'Enter']) await tab.page.keyboard.press(key);
        }
        await tab.run(() => area.replaceChildren());
        if (isHeld) await tab.mouse.release();
        await tab.mouse.tap([900, 650]);
        await tab.until(() => !document.querySelector('[data-tugkit-ghost]'));
        expect((await survivors(tab)).elements, isHeld ? 'in mid-drag' : 'after use').to.eql([]);
      }
    });
  }
});

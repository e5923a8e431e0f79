import { expect } from 'chai';
import { read } from '../support/files.js';
import { openPage, spec } from './support/tab.js';

const [, EXAMPLE] = /## Several thumbs\s+```html\n(.*?)```/s.exec(read('docs/slider.md'));

/** The manual's price filter, from 100 to 400, made half a pixel a unit on a page that scrolls. */
async function openFilter(context) {
  const tab = await openPage(
    `<meta name="viewport" content="width=device-width"><script src="/dist/tugkit.all.min.js"></script>
    <form method="dialog" style="margin:200px 40px 2000px">${EXAMPLE}</form><style>div.prices { width: 274px }</style>`,
    { scripts: [], context },
  );
  await tab.frames();
  const state = () =>
    tab.run(() => [$('.prices').slider('value'), [+from.value, +to.value]].map(String));
  const expectValue = async (...value) => expect(await state()).to.eql([`${value}`, `${value}`]);
  return Object.assign(tab, { expectValue });
}

const [FIRST, SECOND] = ['.fill + .handle', '.handle + .handle'];

describe('a slider with range', () => {
  spec('takes two fingers at once, which neither cross nor zoom the page', async () => {
    const tab = await openFilter({ isMobile: true });
    const [left, right] = [tab.finger, tab.newFinger()];
    await left.press(FIRST);
    await right.press(SECOND);
    for (let turn = 0; turn < 2; turn++) {
      await left.by(-20, 0, { steps: 2 });
      await right.by(20, 0, { steps: 2 });
    }
    await tab.expectValue(20, 480);
    await left.by(140, 0, { steps: 2 });
    await right.by(-200, 0, { steps: 2 });
    await tab.expectValue(300, 310);
    await right.release();
    // The thumb that a finger holds is not the other finger's to bring.
    await right.press([left.point[0] + 50, left.point[1]]);
    await left.by(-50, 0, { steps: 2 });
    await right.release();
    await left.release();
    await tab.expectValue(200, 400);
    expect(await tab.run(() => [visualViewport.scale, scrollY])).to.eql([1, 0]);
  });

  spec('lets a finger scroll the page from the track, and keeps its value', async () => {
    const tab = await openFilter();
    await tab.finger.drag('.prices', 0, -120);
    await tab.until(() => scrollY > 50);
    await tab.expectValue(100, 400);
  });

  for (const pointer of ['mouse', 'finger']) {
    spec(`parts thumbs that have met, and focuses the one that moved (${pointer})`, async () => {
      const tab = await openFilter();
      await tab.run(() => void $('.prices').slider({ minGap: 0, value: [300, 300] }));
      await tab.page.focus('#to');
      await tab[pointer].drag(SECOND, -50, 0);
      await tab.page.keyboard.press('ArrowLeft');
      await tab.expectValue(199, 300);
    });
  }

  spec('does not clamp 250 at its 2, and judges a typed value at Enter', async () => {
    const tab = await openFilter();
    await tab.page.fill('#to', '');
    await tab.page.keyboard.type('250\n');
    await tab.expectValue(100, 250);
    await tab.page.fill('#from', '');
    await tab.page.keyboard.type('300\n');
    await tab.expectValue(240, 250);
  });

  spec('is collected when it is removed from a form whose fields stay', async () => {
    const tab = await openFilter();
    await tab.run(() => {
      $('form').wrapInner('<fieldset>');
      const [track] = $('.prices').slider();
      window.reference = new WeakRef(track);
      track.remove();
    });
    await tab.page.fill('#to', '50');
    await tab.page.keyboard.press('Enter');
    for (let round = 0; round < 3; round++) {
      await tab.frames();
      await tab.cdp.send('HeapProfiler.collectGarbage');
    }
    expect(await tab.run(() => [!!reference.deref(), to.value])).to.eql([false, '50']);
  });
});

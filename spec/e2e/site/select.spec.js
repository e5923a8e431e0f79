import { expect } from 'chai';
import { spec } from '../support/tab.js';
import { DEVICES, expectText, openDemo, PHONE, pointIn, textOf } from './support.js';

const nth = (list, place) => `${list} > :nth-child(${place})`;
const isLifted = () => !!document.querySelector('[data-tugkit-ghost]');
const hasLanded = () => !document.querySelector('[data-tugkit-ghost]');

/** The first word of each row. */
const rowsOf = (tab, list) =>
  tab.run(
    (all) =>
      [...document.querySelectorAll(all)].map((row) => /\w+/.exec(row.textContent)[0]).join(' '),
    `${list} > *`,
  );

async function selectRows(tab, pointer, list, places) {
  for (const [index, place] of places.entries()) {
    if (pointer === 'finger') await tab.finger.tap(nth(list, place));
    else await tab.page.click(nth(list, place), { modifiers: ['Control'] });
    await tab.until(
      ([all, count]) => document.querySelectorAll(all).length === count,
      [`${list} .selected`, index + 1],
    );
  }
}

async function type(tab, keys) {
  for (const key of keys.split(' ')) await tab.page.keyboard.press(key);
}

describe('site: selecting', () => {
  spec('a marquee fills the field', async () => {
    const tab = await openDemo('select', 'files');
    await tab.mouse.press(await pointIn(tab, '.files', 0.01, 0.02));
    await tab.mouse.to(await tab.centreOf(nth('.files', 2)));
    await tab.mouse.release();
    expect(await tab.page.inputValue('#chosen-files')).to.equal('Alps.jpg,Beach.jpg');
  });

  for (const [pointer, context] of DEVICES) {
    spec(`three messages go to a folder behind a small ghost (${pointer})`, async () => {
      const tab = await openDemo('select', 'mail', context);
      await selectRows(tab, pointer, '.inbox', [1, 3, 4]);
      await tab[pointer].press(await pointIn(tab, nth('.inbox', 3), 0.9));
      if (pointer === 'finger') await tab.until(isLifted);
      await tab[pointer].to(await tab.centreOf('.folder'));
      expect(await textOf(tab, '.envelope')).to.equal('3 messages');
      await tab.expectAt(
        '.envelope',
        tab[pointer].point.map((part) => part - 16),
      );
      await tab[pointer].release();
      await expectText(tab, '.folder b', '3');
      expect(await rowsOf(tab, '.inbox')).to.match(/^Library Garage /);
    });

    spec(`two songs land side by side (${pointer})`, async () => {
      const tab = await openDemo('select', 'playlist', context);
      await selectRows(tab, pointer, '.playlist', [1, 3]);
      await tab[pointer].drag(`${nth('.playlist', 3)} i`, 0, 150);
      await tab.until(hasLanded);
      expect(await rowsOf(tab, '.playlist')).to.equal('Paper Kite Night Last Morning Slow');
    });
  }

  spec('a swipe scrolls the mail, and selects and lifts nothing', async () => {
    const tab = await openDemo('select', 'mail', PHONE);
    await tab.finger.drag(nth('.inbox', 5), 0, -100, { steps: 3 });
    await tab.until(() => document.querySelector('.inbox').scrollTop > 30);
    expect(await tab.page.locator('.inbox .selected, .envelope').count()).to.equal(0);
  });

  spec('keys select, and take the selection to a folder or down the list', async () => {
    const tab = await openDemo('select', 'mail');
    await tab.page.focus(nth('.inbox', 1));
    await type(tab, 'Space Shift+ArrowDown Enter ArrowLeft Enter');
    await expectText(tab, '.folder b', '2');
    expect(await textOf(tab, ':focus b')).to.equal('Railway');
    await tab.until(hasLanded);
    await tab.page.focus(nth('.playlist', 1));
    await type(tab, 'Space ArrowDown ArrowDown Space Enter ArrowDown Enter');
    await tab.until(hasLanded);
    expect(await rowsOf(tab, '.playlist')).to.equal('Paper Kite Morning Slow Night Last');
  });
});

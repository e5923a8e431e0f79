import { expect } from 'chai';
import { spec } from '../support/tab.js';
import { DEVICES, expectText, openDemo, PHONE } from './support.js';

const planned = (tab, zone) => tab.page.locator(`${zone} li`).allTextContents();

describe('site: the palette', () => {
  for (const [pointer, context] of DEVICES) {
    spec(
      `a card lands in a zone that accepts it, and the palette keeps its own (${pointer})`,
      async () => {
        const tab = await openDemo('drop', 'palette', context);
        const carry = async (card, zone, lights) => {
          const home = await tab.cornerOf(card);
          await tab[pointer].press(card);
          await tab[pointer].to(await tab.centreOf(zone));
          await tab.expectAt(card, home);
          expect(await tab.page.isVisible(`${zone}.ready.over`)).to.equal(lights);
          await tab[pointer].release();
          await tab.until(() => document.querySelectorAll('.card').length === 6);
          await tab.expectAt(card, home);
        };
        await carry('.card.work', '.afternoon', true);
        await carry('.card.work', '.evening', false);
        await carry('.card.fun', '.evening', true);
        expect(await planned(tab, '.afternoon')).to.eql(['Write×']);
        expect(await planned(tab, '.evening')).to.eql(['Swim×']);
        expect(await tab.page.locator('[aria-pressed=true], .ready').count()).to.equal(0);
      },
    );
  }

  spec('taps alone add and remove a card', async () => {
    const tab = await openDemo('drop', 'palette', PHONE);
    await tab.finger.tap('.card.work');
    await tab.finger.tap('.evening .add');
    await expectText(tab, '.plan-status', 'The evening takes no work.');
    await tab.finger.tap('.morning .add');
    await expectText(tab, '.morning li', 'Write×');
    await tab.finger.tap('.morning li button');
    await tab.until(() => !document.querySelector('.zone li'));
  });

  spec('keys carry a card', async () => {
    const tab = await openDemo('drop', 'palette');
    await tab.page.focus('.card.fun');
    for (const key of ['Shift+ArrowDown', 'Shift+ArrowDown', 'Enter'])
      await tab.page.keyboard.press(key);
    expect(await planned(tab, '.morning')).to.eql(['Swim×']);
    await expectText(tab, 'body > [aria-live]', 'Dropped on Morning.');
  });
});

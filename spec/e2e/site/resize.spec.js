import { expect } from 'chai';
import { expectNear, spec } from '../support/tab.js';
import { DEVICES, expectText, openDemo, pointIn, textOf } from './support.js';

async function rectOf(tab, selector) {
  const { x, y, width, height } = await tab.rectOf(selector);
  return [x, y, width, height];
}

const topmostAt = (tab, point) =>
  tab.run((at) => document.elementFromPoint(...at).closest('.window').ariaLabel, point);

describe('site: resizing', () => {
  for (const [pointer, context] of DEVICES) {
    spec(`a window resizes, comes to the front and drags (${pointer})`, async () => {
      const tab = await openDemo('resize', 'windows', context);
      const [x, y, width, height] = await rectOf(tab, '.notes');
      const shared = await pointIn(tab, '.notes', 0.95, 0.85);
      expect(await topmostAt(tab, shared)).to.equal('Weather');
      await tab[pointer].drag([x + width + 3, y + 40], 30, 0);
      expect(await topmostAt(tab, shared)).to.equal('Notes');
      await tab[pointer].drag('.notes h3', 20, 30);
      expectNear(await rectOf(tab, '.notes'), [x + 20, y + 30, width + 30, height]);
    });

    spec(`the split follows its edge and a button, up to its limit (${pointer})`, async () => {
      const tab = await openDemo('resize', 'split', context);
      const [x, y, width, height] = await rectOf(tab, '.side');
      await tab[pointer].drag([x + width, y + 100], 50, 0);
      await tab.page.click('.step');
      expectNear(await rectOf(tab, '.side'), [x, y, width + 10, height]);
      await tab[pointer].drag([x + width + 10, y + 100], 190, 0);
      const [, , whole] = await rectOf(tab, '.split');
      expectNear(await rectOf(tab, '.side'), [x, y, (whole - 2) * 0.7, height]);
    });

    spec(`the crop box stops at the turned picture's corner (${pointer})`, async () => {
      const tab = await openDemo('resize', 'crop', context);
      const opposite = await tab.centreOf('[data-handle=nw]');
      await tab[pointer].drag('[data-handle=se]', 60, 90);
      await expectText(tab, '.crop-size', '160 × 160');
      expectNear(await tab.centreOf('[data-handle=nw]'), opposite);
    });
  }

  spec('keys resize the crop box, which can be kept square', async () => {
    const tab = await openDemo('resize', 'crop');
    await tab.page.check('.square');
    await tab.page.focus('.crop');
    await tab.page.keyboard.press('Alt+ArrowLeft');
    expect(await textOf(tab, '.crop-size')).to.equal('120 × 120');
    await expectText(tab, 'body > [aria-live]', 'Resized to 120 by 120.');
  });
});

describe('site: the page designer', () => {
  const boxOf = (tab, selector) =>
    tab.run((where) => {
      const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = document.querySelector(where);
      return [offsetLeft, offsetTop, offsetWidth, offsetHeight];
    }, selector);
  const zoomTo = (tab, zoom) => tab.page.locator('.zoom input').fill(`${zoom}`);

  for (const [pointer, context] of DEVICES) {
    spec(`a block clings when it is moved and resized at half size (${pointer})`, async () => {
      const tab = await openDemo('resize', 'designer', context);
      await zoomTo(tab, 0.5);
      await (await tab[pointer].press('.photo')).by(-13, 0);
      await tab.expectAt('.guide[data-axis=x]', await tab.cornerOf('.title'));
      await tab[pointer].release();
      await tab[pointer].drag(await pointIn(tab, '.photo', 1), 47, 0);
      // Its middle has found the sheet's too.
      expect(await boxOf(tab, '.photo')).to.eql([20, 115, 240, 130]);
      expect(await tab.page.locator('.guide').count()).to.equal(0);
    });
  }

  spec('a selection moves together, and is restored at another zoom', async () => {
    const tab = await openDemo('resize', 'designer');
    const layout = async () => [await boxOf(tab, '.photo'), await boxOf(tab, '.ticket')];
    await zoomTo(tab, 0.75);
    await tab.mouse.drag(await pointIn(tab, '.sheet', 0.02, 0.5), 90, 100);
    await tab.mouse.drag('.photo', 26, 12);
    const moved = [
      [70, 130, 140, 130],
      [100, 310, 120, 44],
    ];
    expect(await layout()).to.eql(moved);
    await tab.page.click('.save');
    await zoomTo(tab, 1.25);
    await tab.mouse.drag('.photo', 40, -40);
    await tab.mouse.drag('.photo [data-handle=nw]', -30, -30);
    expect(await layout()).not.to.eql(moved);
    await tab.page.click('.restore');
    expect(await layout()).to.eql(moved);
  });
});

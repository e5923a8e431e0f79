import { expect } from 'chai';
import { expectNear, spec } from '../support/tab.js';
import { openDemo, pointIn, textOf } from './support.js';

describe('site: hard pages', () => {
  for (const thing of ['.crate', '.dot']) {
    spec(`${thing} stays under one finger while another works the sliders`, async () => {
      const tab = await openDemo('hard-pages', 'warp');
      await tab.page.uncheck('#sway');
      await tab.finger.press(thing);
      await tab.finger.by(0, 20);
      const other = tab.newFinger();
      for (const slider of ['.scale', '.rotate', '.zoom']) {
        const { width } = await tab.rectOf('.warped');
        await other.drag(`${slider} .handle`, -35, 0);
        await tab.atRest(thing);
        expect((await tab.rectOf('.warped')).width).not.to.be.closeTo(width, 3);
        expectNear(await tab.centreOf(thing), tab.finger.point);
      }
      await tab.finger.release();
    });
  }

  spec('the sliders move by themselves for as long as a drag lasts', async () => {
    const tab = await openDemo('hard-pages', 'warp');
    await tab.mouse.press('.crate');
    await tab.mouse.to(await pointIn(tab, '.hold', 0.55, 0.55));
    await tab.until(() => document.querySelector('.rotate .handle').ariaValueNow > 0);
    await tab.mouse.release();
    const angle = await textOf(tab, '.rotate + b');
    await tab.atRest('.warped');
    expect(await textOf(tab, '.rotate + b')).to.equal(angle);
  });
});

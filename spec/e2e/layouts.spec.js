import { expect } from 'chai';
import { LAYOUTS } from '../support/layouts.js';
import { DEVICES } from './support/engine.js';
import { expectNear, openPage, spec } from './support/tab.js';

const WAYS = { mouse: [70, 40], finger: [-45, 30], pen: [20, -25] };

const ZOOMED_AND_SCROLLED = Object.fromEntries(
  ['absolute', 'fixed'].map((position) => [
    `${position}, zoomed, on a scrolled page`,
    {
      body: `<div style="zoom:2;height:900px"><p id="box" style="position:${position};top:150px;left:90px;padding:30px"></div>`,
      prepare: () => void scrollTo(0, 120),
    },
  ]),
);

describe('real input in any layout', () => {
  for (const [name, { body, prepare }] of Object.entries({ ...LAYOUTS, ...ZOOMED_AND_SCROLLED })) {
    spec(`${name}: ${DEVICES.join(', then ')}`, async () => {
      const tab = await openPage(body);
      await tab.run(`$((${prepare})?.() ?? '#box').draggable().length`);
      const { width, height } = await tab.rectOf('#box');
      let [x, y] = await tab.cornerOf('#box');
      for (const device of DEVICES) {
        const [pointer, [byX, byY]] = [tab[device], WAYS[device]];
        await pointer.press('#box');
        await tab.expectAt('#box', [x, y]);
        await pointer.by(byX, byY, { steps: 3 });
        x += byX;
        y += byY;
        await tab.expectAt('#box', [x, y]);
        await pointer.release();
        const rect = await tab.rectOf('#box');
        expectNear([rect.x, rect.y, rect.width, rect.height], [x, y, width, height]);
      }
      expect(await tab.run(() => `${location.hash}${getSelection()}`)).to.equal('');
    });
  }
});

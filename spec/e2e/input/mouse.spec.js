import { expect } from 'chai';
import { openBox } from '../support/box.js';
import { spec } from '../support/tab.js';

describe('a mouse and the browser’s own controls', () => {
  spec('a drag on the second press of a double click is no double click', async () => {
    const tab = await openBox();
    await tab.run(() => addEventListener('dblclick', () => heard.push('dblclick')));
    const { mouse } = tab.page;
    await mouse.click(150, 150);
    await mouse.down({ clickCount: 2 });
    await mouse.move(200, 150, { steps: 3 });
    await mouse.up({ clickCount: 2 });
    expect(await tab.run(() => heard.splice(0))).to.eql(['click box', 'start', 'end', 'settle']);
    await mouse.dblclick(200, 150);
    expect(await tab.heard()).to.eql(['click box', 'click box', 'dblclick']);
  });

  spec('right to left, the resize grip is at the bottom left', async () => {
    const tab = await openBox({}, { style: 'direction:rtl;overflow:auto;resize:vertical' });
    await tab.mouse.drag([196, 196], 20, 0);
    await tab.mouse.drag([124, 196], 0, 30);
    expect(await tab.rectOf('#box')).to.include({ x: 120, y: 100, height: 130 });
  });

  spec('right to left, the scrollbar is on the left', async () => {
    const style = 'direction:rtl;overflow-y:scroll';
    const tab = await openBox({}, { style, inside: '<p style="height:200px;width:0">' });
    await tab.mouse.drag([195, 150], 20, 0);
    await tab.mouse.drag([127, 125], 0, 30);
    await tab.until(() => box.scrollTop > 0);
    await tab.expectAt('#box', [120, 100]);
  });
});

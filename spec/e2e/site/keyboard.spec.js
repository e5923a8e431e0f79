import { expect } from 'chai';
import { expectNear, spec } from '../support/tab.js';
import { expectText, openDemo, pointIn } from './support.js';

describe('site: without a mouse', () => {
  spec('keys deliver the parcel, and Escape puts it back', async () => {
    const tab = await openDemo('keyboard', 'keys');
    await tab.page.focus('.parcel');
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowUp']) await tab.page.keyboard.press(key);
    await expectText(tab, '.heard q', 'Over Bakery.');
    await tab.page.keyboard.press('Enter');
    await expectText(tab, '.heard q', 'Delivered to Bakery.');
    for (const key of ['ArrowLeft', 'Escape']) await tab.page.keyboard.press(key);
    await expectText(tab, '.heard q', 'Put back.');
    await tab.expectAt('.parcel', await tab.cornerOf('.bakery'));
  });

  spec('a tap places the marker', async () => {
    const tab = await openDemo('keyboard', 'tap-to-place');
    const spot = await pointIn(tab, '.colours', 0.25, 0.8);
    await tab.finger.tap(spot);
    expectNear(await tab.centreOf('.marker'), spot);
    await expectText(tab, '.picked', 'hsl(90 100% 60%)');
  });

  spec('a tap, or a key, sets the slider', async () => {
    const tab = await openDemo('keyboard', 'tap-to-set');
    await tab.mouse.tap(await pointIn(tab, '.thermostat', 0.98));
    await expectText(tab, '.room b', '25.0 °C');
    await tab.page.keyboard.press('ArrowLeft');
    await expectText(tab, '.room b', '24.5 °C');
    expect(await tab.page.getAttribute('[role=slider]', 'aria-valuetext')).to.equal(
      '24.5 degrees Celsius',
    );
  });
});

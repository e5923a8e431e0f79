import { expect } from 'chai';
import { expectNear, spec } from '../support/tab.js';
import { DEVICES, expectText, openDemo, pointIn, textOf, travel } from './support.js';

const valueNow = async (tab, handle) =>
  Number(await tab.page.getAttribute(handle, 'aria-valuenow'));

describe('site: throw and slide', () => {
  spec('throw playground: the controls change the throw, and the plot falls to rest', async () => {
    const tab = await openDemo('throw', 'throw-lab');
    await tab.page.fill('#friction', '0.8');
    const [short] = await travel(tab, '.puck', () => tab.mouse.flick('.puck', -40, 0));
    expect(short).to.be.within(-100, -60);
    await tab.page.fill('#friction', '0.98');
    await tab.page.selectOption('#collision', 'stop');
    await travel(tab, '.puck', () => tab.mouse.flick('.puck', 80, 0));
    expect((await tab.rectOf('.puck')).right).to.be.closeTo((await tab.rectOf('.rink')).right, 1);
    await tab.page.fill('#friction', '0.94');
    await travel(tab, '.puck', () => tab.mouse.flick('.puck', -80, 0));
    const speeds = await tab.run(() =>
      [...document.querySelector('.thrown').points].map(({ y }) => 1 - y),
    );
    expect(Math.max(...speeds)).to.be.above(speeds.at(-1) * 5);
  });

  spec('slider', async () => {
    const tab = await openDemo('throw', 'slider');
    await tab.mouse.drag('.volume .handle', 400, 0);
    expect(await tab.page.inputValue('#volume')).to.equal('100');
    await tab.page.fill('#volume', '50');
    expectNear(await tab.centreOf('.volume .handle'), await tab.centreOf('.volume'));
    await tab.finger.tap(await pointIn(tab, '.guests', 0.75));
    await expectText(tab, '.guest-count', '5');
  });

  spec('price filter: thumbs, typing and reset choose the goods', async () => {
    const tab = await openDemo('throw', 'price');
    await expectText(tab, '.matches', '4 of 6');
    await tab.mouse.drag('.prices .handle', 600, 0);
    expect(await tab.page.inputValue('#price-from')).to.equal('290');
    await expectText(tab, '.matches', '0 of 6');
    await tab.page.fill('#price-to', '');
    await tab.page.keyboard.type('450\n');
    await expectText(tab, '.matches', '1 of 6');
    await tab.page.click('.filter [type=reset]');
    await expectText(tab, '.matches', '4 of 6');
  });

  spec('content scroller: list, thumb and wheel agree', async () => {
    const tab = await openDemo('throw', 'scroller');
    const [, flown] = await travel(tab, '.pane .handle', () => tab.finger.flick('.pane', 0, -80));
    expect(flown).to.be.below(-300);
    const room = (await tab.rectOf('.pane .handle')).height - (await tab.rectOf('.pane')).height;
    expect(await valueNow(tab, '.rail .handle')).to.be.closeTo(-flown / room, 0.01);
    await tab.mouse.drag('.rail .handle', 0, -300);
    await tab.expectAt('.pane .handle', await tab.cornerOf('.pane'));
    await tab.page.hover('.pane');
    const wheeled = await travel(tab, '.pane .handle', async () => {
      await tab.page.mouse.wheel(0, 120);
      await tab.until(() => document.querySelector('.rail .handle').ariaValueNow > 0);
    });
    expectNear(wheeled, [0, -120]);
    const [, paged] = await travel(tab, '.pane .handle', () =>
      tab.page.press('.pane .handle', 'PageDown'),
    );
    expect(paged).to.be.below(-100);
  });

  spec('slide to unlock', async () => {
    const tab = await openDemo('throw', 'unlock');
    const handle = '.latch .handle';
    expectNear(await travel(tab, handle, () => tab.finger.drag(handle, 70, 0)), [0, 0]);
    expectNear(
      await travel(tab, handle, async () => tab.finger.tap(await pointIn(tab, '.latch', 0.9))),
      [0, 0],
    );
    await expectText(tab, '.lock output', 'Locked');
    await tab.finger.drag(handle, 200, 0);
    await expectText(tab, '.lock output', 'Unlocked');
    await tab.page.click('.turn-key');
    await expectText(tab, '.lock output', 'Locked');
  });

  for (const [pointer, context] of DEVICES) {
    spec(
      `carousel: a short quick flick turns one slide, and so does a hard one (${pointer})`,
      async () => {
        const tab = await openDemo('throw', 'carousel', context);
        const { width } = await tab.rectOf('.carousel');
        const flicked = (x) =>
          travel(tab, '.carousel .handle', () =>
            tab[pointer].flick('.carousel', x, 0, { steps: 3 }),
          );
        expectNear(await flicked(-30), [-width, 0]);
        expectNear(await flicked(-160), [-width, 0]);
        await expectText(tab, '.slide-count', '3 of 4');
        expectNear(await flicked(30), [width, 0]);
        expectNear(
          await travel(tab, '.carousel .handle', () => tab[pointer].drag('.carousel', 40, 0)),
          [0, 0],
        );
      },
    );

    spec(`carousel: a link clicks, but not after a drag (${pointer})`, async () => {
      const tab = await openDemo('throw', 'carousel', context);
      await tab[pointer].press('.slide a');
      await tab[pointer].by(-40, 0);
      expect((await tab.rectOf('.slide')).x).to.be.closeTo(
        (await tab.rectOf('.carousel')).x - 40,
        1,
      );
      await tab[pointer].release();
      await tab.atRest('.slide');
      expect(await tab.run(() => location.hash)).to.equal('');
      await tab[pointer].tap('.slide a');
      await tab.until(() => location.hash === '#canvas');
    });
  }

  spec('carousel: two flicks in a row turn two slides', async () => {
    const tab = await openDemo('throw', 'carousel');
    const middle = await tab.centreOf('.carousel');
    await tab.mouse.flick(middle, -30, 0, { steps: 3 });
    await tab.mouse.flick(middle, -30, 0, { steps: 3 });
    await expectText(tab, '.slide-count', '3 of 4');
  });

  spec('carousel: the buttons turn it, and Tab shows the slide with the focus', async () => {
    const tab = await openDemo('throw', 'carousel');
    await tab.page.click('.next');
    await expectText(tab, '.slide-count', '2 of 4');
    await tab.page.focus('.previous');
    await tab.page.keyboard.press('Shift+Tab');
    await tab.atRest('.slide');
    await tab.expectAt('.slide:last-child', await tab.cornerOf('.carousel'));
  });

  spec('pannable canvas', async () => {
    const tab = await openDemo('throw', 'canvas');
    expectNear(
      await travel(tab, '.map .handle', () => tab.finger.drag('.map', -70, 50)),
      [-70, 50],
    );
    await travel(tab, '.map .handle', () => tab.mouse.flick('.map', 200, 140));
    await tab.expectAt('.map .handle', await tab.cornerOf('.map'));
    await travel(tab, '.map .handle', () => tab.page.click('.visit:last-child'));
    expectNear(await pointIn(tab, '.map .handle', 1, 1), await pointIn(tab, '.map', 1, 1));
  });

  spec('rotary knob: follows the hand round, and spins on to a notch', async () => {
    const tab = await openDemo('throw', 'dial');
    const [x, y] = await tab.centreOf('.dial');
    await tab.mouse.press([x, y - 90]);
    for (const point of [
      [x + 90, y],
      [x, y + 90],
      [x - 90, y],
    ])
      await tab.mouse.to(point);
    await tab.mouse.release();
    await expectText(tab, '.dial b', '270°');
    expectNear(await tab.centreOf('.dial'), [x, y]);
    await tab.page.click('.nudge:first-child');
    await expectText(tab, '.dial b', '255°');
    await travel(tab, '.dial-face', () => tab.finger.flick([x - 30, y - 90], 60, 0));
    const angle = await tab.run(() =>
      Number.parseFloat(document.querySelector('.dial-face').style.rotate),
    );
    expect(angle).to.be.above(255 + 90);
    expect(angle % 15).to.equal(0);
  });

  spec('wrapping strip: goes round, and rests on a month', async () => {
    const tab = await openDemo('throw', 'strip');
    const middle = await tab.centreOf('.strip');
    await travel(tab, '.chosen', () => tab.mouse.drag('.strip', 190, 0));
    await expectText(tab, '.chosen', 'Nov');
    await travel(tab, '.chosen', () => tab.finger.flick('.strip', -100, 0));
    expect(await textOf(tab, '.chosen')).to.be.oneOf(['Mar', 'Apr', 'May', 'Jun']);
    expectNear(await tab.centreOf('.chosen'), middle);
    const next = await textOf(tab, '.chosen + li');
    await travel(tab, '.chosen', () => tab.mouse.tap('.chosen + li'));
    await expectText(tab, '.chosen', next);
    await travel(tab, '.chosen', () => tab.page.press('.strip', 'ArrowRight'));
    await expectText(tab, '.chosen + li', next);
  });
});

import { expect } from 'chai';
import { expectNear, spec } from '../support/tab.js';
import { expectText, openDemo, PHONE, pointIn, travel } from './support.js';

/** Drags from `from`, and gives how far `selector` went. */
const dragged = (tab, selector, x, y, from = selector) =>
  travel(tab, selector, () => tab.mouse.drag(from, x, y));

describe('site: the front page', () => {
  spec('a letter flies on after a flick, and stays on the table', async () => {
    const tab = await openDemo('index');
    const [x] = await travel(tab, '.letter', () => tab.mouse.flick('.letter', 60, 0));
    expect(x).to.be.above(150);
    await travel(tab, '.letter', () => tab.mouse.flick('.letter', 250, 200, { pace: 8 }));
    const [table, letter] = [await tab.rectOf('.table'), await tab.rectOf('.letter')];
    expect(letter.left).to.be.within(table.left - 1, table.right - letter.width + 1);
    expect(letter.top).to.be.within(table.top - 1, table.bottom - letter.height + 1);
  });

  spec('a finger moves a letter on a phone', async () => {
    const tab = await openDemo('index', null, PHONE);
    expectNear(await travel(tab, '.letter', () => tab.finger.drag('.letter', 50, 40)), [50, 40]);
  });
});

describe('site: the basics', () => {
  spec('axis', async () => {
    const tab = await openDemo('basics', 'axis');
    const home = await tab.cornerOf('.free');
    expectNear(await dragged(tab, '.free', -40, -90), [-40, -90]);
    expectNear(await dragged(tab, '.across', -40, -50), [-40, 0]);
    expectNear(await dragged(tab, '.upright', 40, -50), [0, -50]);
    await tab.page.click('.tidy');
    await tab.expectAt('.free', home);
    expectNear(await travel(tab, '.free', () => tab.page.press('.free', 'ArrowLeft')), [-10, 0]);
  });

  spec('containment', async () => {
    const tab = await openDemo('basics', 'containment');
    for (const [box, walls] of [
      ['.in-parent', '.pen'],
      ['.in-garden', '.garden'],
    ]) {
      await tab.mouse.press(box);
      await tab.mouse.to([5, 5]);
      await tab.mouse.release();
      await tab.expectAt(box, await tab.cornerOf(walls));
    }
  });

  spec('scroll', async () => {
    const tab = await openDemo('basics', 'scroll');
    await tab.mouse.press('.diver');
    await tab.mouse.to(await pointIn(tab, '.shaft', 0.5, 0.98));
    await tab.until(() => document.querySelector('.shaft').scrollTop > 400);
    await tab.mouse.release();
    const before = await tab.run(() => scrollY);
    await tab.mouse.press('.climber');
    await tab.mouse.to([tab.mouse.point[0], 895]);
    await tab.until((from) => scrollY > from + 200, before);
    await tab.mouse.release();
  });

  spec('revert', async () => {
    const tab = await openDemo('basics', 'revert');
    for (const box of ['.jumps-back', '.glides-back', '.springs-back']) {
      const [x, y] = await tab.cornerOf(box);
      await tab.mouse.press(box);
      await tab.mouse.by(30, 100);
      await tab.expectAt(box, [x + 30, y + 100]);
      await tab.mouse.release();
      await tab.atRest(box);
      await tab.expectAt(box, [x, y]);
    }
  });

  spec('stack', async () => {
    const tab = await openDemo('basics', 'stack');
    const spot = await tab.centreOf('.note:nth-child(3)');
    for (const note of ['.note:nth-child(2)', '.note:nth-child(1)']) {
      await tab.mouse.press(note);
      await tab.mouse.to(spot);
      await tab.mouse.release();
      expect(
        await tab.run(
          ([[x, y], top]) => document.elementFromPoint(x, y).matches(top),
          [spot, note],
        ),
      ).to.equal(true);
    }
  });

  spec('handle', async () => {
    const tab = await openDemo('basics', 'handle');
    expectNear(await dragged(tab, '.by-bar', -30, 10, '.by-bar .text'), [0, 0]);
    expectNear(await dragged(tab, '.by-bar', -30, 10, '.by-bar .title'), [-30, 10]);
    expectNear(await dragged(tab, '.not-by-text', 30, 10, '.not-by-text .text'), [0, 0]);
    const edge = await pointIn(tab, '.not-by-text', 0.5, 0.15);
    expectNear(await dragged(tab, '.not-by-text', 30, 10, edge), [30, 10]);
    expectNear(await dragged(tab, '.puppet', 30, 10), [0, 0]);
    expectNear(await dragged(tab, '.puppet', 30, 10, '.remote'), [30, 10]);
  });

  spec('grid', async () => {
    const tab = await openDemo('basics', 'grid');
    expectNear(await dragged(tab, '.piece', 70, -300), [56, -112]);
  });

  spec('circle', async () => {
    const tab = await openDemo('basics', 'circle');
    const [x, y] = await tab.centreOf('.orbit');
    await tab.mouse.press('.moon');
    await tab.mouse.to([x + 200, y]);
    await tab.mouse.release();
    expectNear(await tab.centreOf('.moon'), [x + 100, y]);
    await expectText(tab, '.orbit output', '90°');
    await tab.finger.tap([x - 90, y + 120]);
    expectNear(await tab.centreOf('.moon'), [x - 60, y + 80]);
  });

  spec('states', async () => {
    const tab = await openDemo('basics', 'states');
    await tab.mouse.press('.moody');
    await tab.mouse.by(0, -40);
    expect(await tab.page.isVisible('.moody.lifted')).to.equal(true);
    await tab.mouse.release();
    for (const checkbox of ['#refuse', '#installed']) {
      await tab.page.click(checkbox);
      expectNear(await dragged(tab, '.moody', 30, 0), [0, 0]);
      await tab.page.click(checkbox);
      expectNear(await dragged(tab, '.moody', 30, 0), [30, 0]);
    }
  });

  spec('the plain page, with jQuery and a script tag', async () => {
    const tab = await openDemo('legacy');
    await tab.mouse.drag('.box', 120, 40);
    await expectText(tab, 'output', '120, 40');
    await tab.finger.drag('.box', -30, 20);
    await expectText(tab, 'output', '90, 60');
  });
});

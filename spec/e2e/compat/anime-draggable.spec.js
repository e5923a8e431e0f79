import { expect } from 'chai';
import { openPage, spec } from '../support/tab.js';

const scripts = ['dist/compat/anime-draggable.min.js'];

async function open(parameters = {}, { inside = '', stage = '', ...options } = {}) {
  const tab = await openPage(
    `<div id="stage" style="margin:100px;height:2000px;${stage}">
      <div id="box" style="width:150px;height:150px">${inside}</div>
    </div>`,
    { scripts, ...options },
  );
  await tab.run((given) => {
    window.draggable = anime.createDraggable('#box', given);
  }, parameters);
  return tab;
}

describe('anime-draggable with real input', () => {
  spec('follows a mouse and a finger under the `rotate` and `zoom` properties', async () => {
    const tab = await open({}, { stage: 'height:300px;width:300px;rotate:30deg;zoom:.8' });
    const [x, y] = await tab.cornerOf('#box');
    await tab.mouse.drag('#box', 70, 40);
    await tab.finger.drag('#box', -30, 50);
    await tab.expectAt('#box', [x + 40, y + 90]);
  });

  spec('a flick goes on for 150 ms of its speed, and then nothing runs', async () => {
    const tab = await open();
    await tab.mouse.flick('#box', 160, 0, { steps: 10 });
    await tab.until(() => !draggable.released);
    expect(await tab.run(() => draggable.x)).to.be.closeTo(310, 3);
    await tab.expectNoTimers();
  });

  spec('a click gets through, but not after a drag', async () => {
    const tab = await open({}, { inside: '<button onclick="this.value += 1">go</button>' });
    for (const pointer of [tab.mouse, tab.finger]) await pointer.drag('button', 60, 0);
    await tab.mouse.tap('button');
    expect(await tab.run(() => [document.querySelector('button').value, draggable.x])).to.eql([
      '1',
      120,
    ]);
  });

  spec('a finger scrolls the page along an axis that is off', async () => {
    const tab = await open({ y: false });
    await tab.finger.drag('#box', 0, -120);
    await tab.until(() => scrollY > 0);
    expect(await tab.run(() => [draggable.x, draggable.grabbed])).to.eql([0, false]);
  });

  spec(
    'a finger scrolls a pane inside the target, and drags where that is at its end',
    async () => {
      const inside =
        '<div id="pane" style="height:100%;overflow:auto"><p style="height:900px"></div>';
      const tab = await open({ x: false }, { inside });
      await tab.finger.drag('#pane', 0, 100);
      await tab.finger.drag('#pane', 0, -100);
      await tab.until(() => pane.scrollTop > 0);
      expect(await tab.run(() => [draggable.y, draggable.grabbed])).to.eql([100, false]);
    },
  );

  spec('shows the hover cursor again after a drag', async () => {
    const tab = await open({}, { context: { hasTouch: false } });
    const cursor = () => tab.run(() => getComputedStyle(box).cursor);
    await tab.mouse.press('#box');
    await tab.mouse.by(40, 0);
    expect(await cursor()).to.equal('grabbing');
    await tab.mouse.release();
    expect(await cursor()).to.equal('grab');
  });

  spec('counts the drags of a row by its trigger, until a button reverts it', async () => {
    const row = '<div class="row"><p>row</p><p class="circle">grip</p></div>';
    const tab = await openPage(`<button class="revert">0</button>${row}`, { scripts });
    await tab.run(() => {
      const [button] = anime.utils.$('.revert');
      const onDrag = () => button.textContent++;
      const draggable = anime.createDraggable('.row', { trigger: '.circle', onDrag });
      button.addEventListener('click', () => draggable.revert());
    });
    const [x, y] = await tab.cornerOf('.row');
    await tab.mouse.drag('.circle', 0, 100);
    await tab.expectAt('.row', [x, y + 100]);
    await tab.mouse.tap('.revert');
    await tab.mouse.drag('.circle', 0, 100);
    await tab.expectAt('.row', [x, y]);
    expect(await tab.page.textContent('.revert')).to.equal('5');
  });

  spec('works under a strict Content-Security-Policy', async () => {
    const headers = { 'content-security-policy': "default-src 'self'" };
    const tab = await openPage('<p id="box">text</p>', { scripts, headers });
    await tab.run(() => void anime.createDraggable('#box'));
    const [x, y] = await tab.cornerOf('#box');
    await tab.mouse.drag('#box', 30, 40);
    await tab.expectAt('#box', [x + 30, y + 40]);
  });
});

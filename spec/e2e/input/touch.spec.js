import { expect } from 'chai';
import { openBox } from '../support/box.js';
import { spec } from '../support/tab.js';

const DRAG = ['start', 'end', 'settle'];
const LARGE = 'top:300px;width:400px;height:200px';
const TALL = '<div style="height:3000px"></div>';

async function open(options, how) {
  const tab = await openBox(options, { style: LARGE, after: TALL, ...how });
  // A page that has not been drawn yet does not scroll.
  await tab.atRest('#box');
  return tab;
}

const pane = (style = '', size = 'height:900px') =>
  `<div id="pane" style="overflow:auto;height:200px;${style}"><div style="flex:none;${size}"></div></div>`;

/** Spreads two fingers from their points, level with each other. */
async function pinch(tab, left, right) {
  const [first, second] = [tab.newFinger(), tab.newFinger()];
  await first.press(left);
  await second.press(right);
  for (let step = 0; step < 8; step++) {
    await first.by(-10, 0, { steps: 1 });
    await second.by(10, 0, { steps: 1 });
  }
  await first.release();
  await second.release();
}

describe('a finger keeps what belongs to the page', () => {
  for (const [name, options, inside] of [
    ['a cancel area', { cancel: 'p' }, '<p id="part" style="margin:0;height:60px"></p>'],
    ['a cancel area, along the axis', { cancel: 'p', axis: 'y' }, '<p id="part">text</p>'],
    ['a field', {}, '<input id="part" style="height:60px">'],
    ['editable text', {}, '<p id="part" contenteditable style="margin:0">text</p>'],
  ]) {
    spec(`a swipe on ${name} scrolls the page, and one beside it drags`, async () => {
      const tab = await open(options, { inside });
      await tab.finger.drag('#part', 0, -200);
      await tab.until(() => scrollY > 100);
      await tab.atRest('#box');
      const scrolled = await tab.run(() => scrollY);
      await tab.finger.drag('#box', 0, 100);
      await tab.expectAt('#box', [100, 400 - scrolled]);
      expect([await tab.run(() => scrollY), await tab.heard()]).to.eql([scrolled, DRAG]);
    });
  }

  spec('beside a cancel area, a drag outlasts a high threshold and the pressed child', async () => {
    const inside = '<div id="child" style="height:200px"></div>';
    const tab = await open({ cancel: 'p', axis: 'y', threshold: 50 }, { inside });
    await tab.finger.press('#box');
    await tab.finger.by(0, -60, { steps: 10 });
    await tab.run(() => child.remove());
    await tab.finger.by(0, -100);
    await tab.finger.release();
    await tab.expectAt('#box', [100, 140]);
    expect([await tab.run(() => scrollY), await tab.heard()]).to.eql([0, DRAG]);
  });

  for (const [name, inside, [x, y]] of [
    ['a pane', pane(), [0, -80]],
    ['a reversed column', pane('display:flex;flex-direction:column-reverse'), [0, 80]],
    ['a right-to-left row', pane('direction:rtl', 'width:900px;height:9px'), [80, 0]],
  ]) {
    spec(`${name} inside scrolls where it can, and else the element moves`, async () => {
      const tab = await open({}, { inside });
      await tab.finger.drag('#pane', x, y);
      await tab.until(() => pane.scrollTop || pane.scrollLeft);
      await tab.atRest('#pane > div');
      expect(await tab.heard()).to.eql([]);
      await tab.finger.drag('#pane', y, x);
      await tab.run(() => pane.scrollTo(0, 0));
      await tab.finger.drag('#pane', -x, -y);
      await tab.expectAt('#box', [100 + y - x, 300 + x - y]);
      expect(await tab.run(() => [pane.scrollLeft, pane.scrollTop])).to.eql([0, 0]);
    });
  }

  for (const [name, setUp] of Object.entries({
    draggable: (delay) => void $(box).draggable({ delay }),
    trackDrag: (delay) => {
      $(box).draggable('deinit');
      const start = () => heard.push('start');
      const end = ({ travel }) => (box.style.top = `${box.offsetTop + travel.y}px`);
      window.untrack?.();
      window.untrack = Tugkit.trackDrag(box, { delay, start, end });
    },
  })) {
    spec(
      `${name}, with a delay for fingers: a swipe scrolls, a hold and a mouse drag`,
      async () => {
        const tab = await open();
        await tab.run(setUp, { touch: 60_000 });
        await tab.mouse.drag('#box', 0, 50);
        await tab.finger.drag('#box', 0, -100);
        await tab.until(() => scrollY > 50);
        await tab.atRest('#box');
        const scrolled = await tab.run(() => heard.splice(0) && scrollY);
        await tab.run(setUp, { touch: 50 });
        await tab.finger.press('#box');
        await tab.until(() => heard.length);
        await tab.finger.by(0, -100);
        await tab.finger.release();
        expect(await tab.run(() => [box.offsetTop, scrollY])).to.eql([250, scrolled]);
      },
    );
  }

  spec('a pane that the page keeps from fingers drags the element', async () => {
    const tab = await open({}, { inside: pane('touch-action:none') });
    await tab.finger.drag('#pane', 0, -80);
    await tab.expectAt('#box', [100, 220]);
  });

  spec('a handle inside a pane drags, and so does a mouse on the pane', async () => {
    const inside = pane().replace('<div style="flex', '<p id="grip">grip</p><div style="flex');
    const tab = await open({}, { inside });
    await tab.mouse.drag('#pane', 0, -50);
    await tab.run(() => void $(box).draggable({ handle: '#grip' }));
    await tab.finger.drag('#grip', 0, -50);
    await tab.expectAt('#box', [100, 200]);
  });

  for (const [name, options, left, right] of [
    ['on an element with an axis', { axis: 'x' }, [250, 400], [350, 400]],
    ['with one of them beside it', { axis: 'x' }, [450, 400], [550, 400]],
    ['on an element with a delay', { delay: 60_000 }, [250, 400], [350, 400]],
  ]) {
    spec(`two fingers zoom the page ${name}`, async () => {
      const tab = await open(options, { context: { isMobile: true } });
      await tab.run(() => {
        const content = 'width=device-width,initial-scale=1';
        document.head.append(
          Object.assign(document.createElement('meta'), { name: 'viewport', content }),
        );
      });
      await tab.atRest('#box');
      await pinch(tab, left, right);
      await tab.until(() => visualViewport.scale > 1.2);
      expect(await tab.heard()).to.eql([]);
    });
  }

  spec('two fingers on two elements with an axis drag them, and do not zoom', async () => {
    const after = '<p id="other" style="margin:0;height:100px"></p>';
    const tab = await open({ axis: 'x' }, { after });
    await tab.run(() => void $(other).draggable({ axis: 'x' }));
    await pinch(tab, [200, 400], [500, 50]);
    await tab.expectAt('#box', [20, 300]);
    await tab.expectAt('#other', [80, 0]);
    expect(await tab.run(() => visualViewport.scale)).to.equal(1);
  });

  spec('a second finger does not take a drag along an axis away', async () => {
    const tab = await open({ axis: 'x' });
    await tab.finger.press([250, 400]);
    await tab.finger.by(-20, 0);
    await tab.newFinger().drag([350, 400], 100, 0);
    await tab.finger.by(-20, 0);
    await tab.finger.release();
    await tab.expectAt('#box', [60, 300]);
    expect(await tab.heard()).to.eql(DRAG);
  });
});

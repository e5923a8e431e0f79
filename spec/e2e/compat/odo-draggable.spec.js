import { expect } from 'chai';
import { expectNear, spec } from '../support/tab.js';
import { ORIGINAL, OURS, openWith, settled, stage } from './odo-draggable-pages.js';

describe('OdoDraggable with real input', () => {
  for (const parent of [
    'scale:.6',
    'rotate:20deg',
    'zoom:1.2',
    'border:9px solid;display:grid;place-items:center',
  ]) {
    spec(`follows the pointer under ${parent}`, async () => {
      const tab = await openWith(OURS, stage({ parent }), { axis: 'xy' });
      for (const pointer of [tab.mouse, tab.finger]) {
        const [x, y] = await tab.cornerOf('#box');
        await pointer.drag('#box', 50, 40);
        await tab.expectAt('#box', [x + 50, y + 40]);
      }
    });
  }

  for (const device of ['mouse', 'finger']) {
    spec(`is thrown by ${device}, and then asks for no frame`, async () => {
      const settings = { axis: 'xy', isThrowable: true, limits: [0, 0, 500, 300] };
      const tab = await openWith(OURS, stage(), settings);
      await tab[device].flick('#box', 160, 40, { pace: 16 });
      await settled(tab);
      expectNear(await tab.cornerOf('#box'), [600, 340], 3);
      await tab.expectNoTimers();
    });
  }

  spec('lets a finger scroll the page across the axis', async () => {
    const tab = await openWith(OURS, stage({ parent: 'height:3000px' }));
    await tab.finger.drag([150, 190], 0, -150);
    await tab.until(() => scrollY > 50);
    const types = await tab.run(() => events.map(({ type }) => type));
    expect(types).to.eql(['ododraggable:start', 'ododraggable:end']);
  });

  spec('lets the click after a drag through', async () => {
    const tab = await openWith(OURS, stage({ inside: '<a href="#followed">a link</a>' }));
    await tab.mouse.drag('a', 30, 0);
    await tab.until(() => location.hash === '#followed');
    await tab.expectAt('#box', [130, 100]);
  });

  spec("works beside the original's helpers and pointer", async () => {
    const scripts = [...ORIGINAL.slice(0, -1), ...OURS];
    const tab = await openWith(scripts, stage(), { limits: [0, 0, 70, 0] });
    await tab.mouse.drag('#box', 100, 0);
    await tab.expectAt('#box', [170, 100]);
    expect(await tab.run(() => typeof OdoPointer + typeof OdoHelpers.clamp)).to.equal(
      'functionfunction',
    );
  });
});

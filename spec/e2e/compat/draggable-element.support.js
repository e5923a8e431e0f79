import { expect } from 'chai';
import { LAYOUTS } from '../../support/layouts.js';
import { openPage, spec } from '../support/tab.js';

const HARD_LAYOUTS = Object.entries(LAYOUTS).filter(([name]) =>
  /scaled|rotated|zoom|by right and bottom|with margins/.test(name),
);

/** Specs that hold for any drop-in that follows the pointer. `make`: code that takes `box`. */
export function itDragsAnywhere(script, make) {
  for (const [name, { body, prepare }] of HARD_LAYOUTS) {
    spec(`follows a mouse and a finger: ${name}`, async () => {
      const tab = await openPage(body, { scripts: [script] });
      await tab.run(
        `{ const box = (${prepare})?.() ?? document.getElementById('box'); ${make}; 0 }`,
      );
      const [x, y] = await tab.cornerOf('#box');
      await tab.mouse.drag('#box', 70, 40, { steps: 2 });
      await tab.expectAt('#box', [x + 70, y + 40]);
      await tab.finger.drag('#box', -45, 30, { steps: 2 });
      await tab.expectAt('#box', [x + 25, y + 70]);
    });
  }
}

/** Waits until the page asks for no more frames, and checks that nothing listens to the pointer. */
export async function expectIdle(tab) {
  await tab.run(async () => {
    const request = requestAnimationFrame;
    let quietFrames = 0;
    window.requestAnimationFrame = (callback) => {
      quietFrames = 0;
      return request(callback);
    };
    while (quietFrames++ < 10) await new Promise(request);
    window.requestAnimationFrame = request;
  });
  for (const expression of ['window', 'document']) {
    const { result } = await tab.cdp.send('Runtime.evaluate', { expression });
    const { listeners } = await tab.cdp.send('DOMDebugger.getEventListeners', result);
    const types = listeners.map(({ type }) => type);
    expect(types.filter((type) => /pointermove|scroll|keydown/.test(type))).to.eql([]);
  }
}

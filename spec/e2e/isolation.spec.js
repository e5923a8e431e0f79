// Specs share browser windows. Each case here leaves something behind, for a later spec to look for.

import { expect } from 'chai';
import { openBox } from './support/box.js';
import { closeTabs, openPath, spec } from './support/tab.js';

const TALL = '<div style="height:3000px"></div>';

const LEFTOVERS = {
  'globals, styles and scrolling': (tab) =>
    tab.run(() => {
      window.leftover = true;
      document.body.style.zoom = 2;
      scrollTo(0, 500);
    }),
  'an error at unload': (tab) => tab.run(() => addEventListener('pagehide', () => missing())),
  storage: (tab) => tab.run(() => localStorage.setItem('leftover', 1)),
  'a script for each new page': (tab) => tab.page.addInitScript('window.leftover = true'),
  'another window size': (tab) => tab.page.setViewportSize({ width: 300, height: 300 }),
  'emulated media': (tab) =>
    tab.cdp.send('Emulation.setEmulatedMedia', {
      features: [{ name: 'prefers-reduced-motion', value: 'reduce' }],
    }),
  'a key held down': (tab) => tab.page.keyboard.down('Shift'),
  'a finger held down': (tab) => tab.newFinger().press([500, 500]),
  'a mouse over the box': (tab) => tab.mouse.tap('#box'),
  'a fling, stamped in the future': (tab) => {
    tab.time = Date.now() + 5000;
    return tab.finger.flick([500, 600], 0, -300);
  },
};

describe('a spec finds nothing of the one before', () => {
  for (const [name, leave] of Object.entries(LEFTOVERS)) {
    spec(`leaving ${name}, and then looking`, async () => {
      await leave(await openBox({}, { after: TALL }));
      await closeTabs();
      const tab = await openBox({ keyboard: true }, { after: TALL });
      await tab.atRest('#box');
      const traces = await tab.run(() => [
        'leftover' in window,
        localStorage.length > 0,
        innerWidth !== 1000,
        matchMedia('(prefers-reduced-motion)').matches,
        box.matches(':hover'),
      ]);
      expect(traces).not.to.include(true);
      await tab.finger.tap('#box');
      await tab.until(() => heard.includes('click box'));
      await tab.page.press('#box', 'ArrowRight');
      await tab.expectAt('#box', [110, 100]);
      await tab.finger.drag([500, 600], 0, -100);
      await tab.until(() => scrollY > 50);
    });
  }

  spec('the same address loads afresh, in the same window', async () => {
    const first = await openBox({}, { after: TALL });
    const { page } = first;
    await first.run(() => scrollTo(0, 500));
    await closeTabs();
    const tab = await openPath(`${page.url()}#`);
    expect(tab.page === page).to.equal(true);
    expect(await tab.run(() => ['heard' in window, scrollY])).to.eql([false, 0]);
  });
});

import { expect } from 'chai';
import { expectNear, spec } from '../support/tab.js';
import { dragSlowly, glided, OURS, openWith, track } from './dragdealer-pages.js';

const open = (...page) => openWith(OURS, ...page);
const create = (options) => {
  window.dealer = new Dragdealer('track', options);
};

describe("Dragdealer: the manual's examples", () => {
  spec('a slider that shows its value', async () => {
    const tab = await open(track('track', { inside: '<span class="value"></span>' }), () => {
      new Dragdealer('track', { animationCallback: (x) => $('.value').text(Math.round(x * 100)) });
    });
    expect(await tab.page.textContent('.value')).to.equal('0');
    await tab.mouse.drag('.handle', 100, 0);
    expect(await tab.page.textContent('.value')).to.equal('25');
  });

  spec('a scroller for other content', async () => {
    const tab = await open(`${track('track')}<div id="content"></div>`, () => {
      const animationCallback = (_x, y) => $('#content').css('margin-top', -y * 900);
      new Dragdealer('track', {
        horizontal: false,
        vertical: true,
        yPrecision: 900,
        animationCallback,
      });
    });
    await tab.finger.drag('.handle', 0, 100);
    expect(await tab.run(() => $('#content').css('margin-top'))).to.equal('-450px');
  });

  spec('slide to unlock', async () => {
    const tab = await open(track('track'), () => {
      function callback(x) {
        if (x) this.disable();
      }
      window.dealer = new Dragdealer('track', { steps: 2, callback });
    });
    for (const [way, left] of [
      [150, 100],
      [250, 500],
      [-300, 500],
    ]) {
      await tab.mouse.drag('.handle', way, 0);
      await glided(tab);
      await tab.expectAt('.handle', [left, 100]);
    }
  });

  spec('a carousel, turned by a flick', async () => {
    const options = { steps: 4, speed: 0.3, loose: true, requestAnimationFrame: true };
    const tab = await open(track('track', { handle: [2000, 300] }), create, options);
    await tab.finger.flick([500, 200], -200, 0);
    await glided(tab);
    await tab.expectAt('.handle', [-400, 100]);
  });

  spec('a canvas with links, which a drag does not click', async () => {
    const inside =
      '<a href="#a" data-x="1" style="position:absolute;left:200px;bottom:99px;padding:20px">go</a>';
    const tab = await open(track('track', { handle: [1000, 600], inside }), () => {
      window.dealer = new Dragdealer('track', {
        x: 0,
        y: 1,
        vertical: true,
        speed: 0.2,
        loose: true,
      });
      $('#track').on('click', 'a', (event) => {
        event.preventDefault();
        dealer.setValue($(event.currentTarget).data('x'), 0);
      });
    });
    await dragSlowly(tab, tab.mouse, 'a', -50, 30);
    expect(await tab.run(() => [...dealer.getValue(), location.hash])).to.eql([0.1, 0.9, '']);
    await tab.mouse.tap('a');
    await glided(tab);
    await tab.expectAt('.handle', [-400, 100]);
  });
});

describe('Dragdealer with real input', () => {
  for (const stage of ['scale:.6', 'rotate:20deg', 'zoom:1.2']) {
    spec(`follows the pointer under ${stage}`, async () => {
      const tab = await open(track('track', { stage }), create, { vertical: true });
      for (const pointer of [tab.mouse, tab.finger]) {
        const [x, y] = await tab.centreOf('.handle');
        await pointer.drag('.handle', 50, 40);
        expectNear(await tab.centreOf('.handle'), [x + 50, y + 40], 1.5);
      }
    });
  }

  spec('lets a finger scroll the page across the axis', async () => {
    const tab = await open(`${track('track')}<div style="height:3000px"></div>`, create, {});
    await tab.finger.drag([150, 190], 0, -150);
    await tab.until(() => scrollY > 50);
    expect(await tab.run(() => [dealer.dragging, ...dealer.getValue()])).to.eql([false, 0, 0]);
  });

  spec('asks for no frame or timer at rest', async () => {
    const tab = await open(track('track'), create, { steps: 3, speed: 0.6 });
    await tab.mouse.flick('.handle', 120, 0);
    await glided(tab);
    await tab.frames();
    await tab.expectNoTimers();
  });
});

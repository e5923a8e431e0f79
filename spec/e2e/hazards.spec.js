import { expect } from 'chai';
import { openBox } from './support/box.js';
import { needsFingerScrolling } from './support/engine.js';
import { expectNear, JQUERY, openPage, spec } from './support/tab.js';

const DRAG = ['start', 'end', 'settle'];
const TALL = '<div style="height:3000px"></div>';

describe('hazards, with real input', () => {
  spec('two fingers drag two elements, and a third on one of them changes nothing', async () => {
    const after =
      '<div id="other" style="position:absolute;left:400px;top:100px;width:99px;height:99px"></div>';
    const tab = await openBox({}, { after });
    await tab.run(() => void $('#other').draggable());
    const [first, second, third] = [tab.finger, tab.newFinger(), tab.newFinger()];
    await first.press('#box');
    await second.press('#other');
    await first.by(0, 60);
    await third.press([110, 170]);
    await third.by(80, 80);
    await third.release();
    await second.by(50, 0);
    await first.by(10, 0);
    await first.release();
    await second.by(50, 0);
    await second.release();
    await tab.expectAt('#box', [110, 160]);
    await tab.expectAt('#other', [500, 100]);
    expect((await tab.heard()).sort()).to.eql([...DRAG, ...DRAG].sort());
  });

  spec('a second finger elsewhere does not take the drag of a shape away', async () => {
    const tab = await openPage(`<svg><rect id="box" width="99" height="99"/></svg>${TALL}`);
    await tab.run(() => void $('#box').draggable());
    await tab.finger.press('#box');
    await tab.finger.by(20, 20);
    await tab.newFinger().drag([500, 500], 0, -200);
    await tab.finger.by(20, 20);
    await tab.expectAt('#box', [40, 40]);
  });

  spec('with an axis, a finger scrolls the page the other way', async () => {
    needsFingerScrolling();
    const tab = await openBox({ axis: 'x' }, { style: 'top:400px', after: TALL });
    await tab.finger.drag('#box', 10, -200);
    await tab.until(() => scrollY > 100);
    await tab.atRest('#box');
    await tab.finger.drag('#box', 80, 10);
    expect([await tab.run(() => box.style.left), await tab.heard()]).to.eql(['180px', DRAG]);
  });

  spec('with a delay, a quick finger scrolls and a patient one drags', async () => {
    needsFingerScrolling();
    const tab = await openBox({ delay: 60_000 }, { style: 'top:400px', after: TALL });
    await tab.finger.drag('#box', 0, -100);
    await tab.until(() => scrollY > 50);
    await tab.atRest('#box');
    await tab.run(() => void $(box).draggable({ delay: 100 }));
    await tab.finger.press('#box');
    await tab.until(() => heard.length);
    await tab.finger.by(0, -100);
    await tab.finger.release();
    expect([await tab.run(() => box.style.top), await tab.heard()]).to.eql(['300px', DRAG]);
  });

  for (const sandbox of ['', 'sandbox']) {
    spec(`the pointer jumps onto an iframe ${sandbox}, and is released there`, async () => {
      const after = `<iframe ${sandbox} style="position:absolute;left:201px;top:0;width:600px;height:600px" srcdoc="text"></iframe>`;
      const tab = await openBox({}, { after });
      await tab.mouse.press('#box');
      // DevTools routes input by the last frame drawn, and knows nothing of pointer capture.
      await tab.atRest('#box');
      await tab.mouse.by(400, 200, { steps: 2 });
      await tab.mouse.release();
      await tab.expectAt('#box', [500, 300]);
      expect(await tab.heard()).to.eql(DRAG);
    });
  }

  spec('the pointer leaves the window, and is released there', async () => {
    const tab = await openBox();
    await tab.desktop.mouse.drag('#box', 1000, 0);
    await tab.expectAt('#box', [1100, 100]);
    expect(await tab.heard()).to.eql(DRAG);
  });

  spec('the page stops every pointer event at the window, ahead of the drag', async () => {
    const tab = await openBox();
    await tab.run(() =>
      addEventListener('pointerup', (event) => event.stopImmediatePropagation(), true),
    );
    await tab.run(() => addEventListener('pointermove', (event) => event.stopPropagation(), true));
    await tab.mouse.drag('#box', 50, 0);
    await tab.expectAt('#box', [150, 100]);
    expect(await tab.heard()).to.eql(DRAG);
  });

  spec('a child stops the press from bubbling, and so keeps it', async () => {
    const tab = await openBox({}, { inside: '<p id="child">child</p>' });
    await tab.run(() => child.addEventListener('pointerdown', (event) => event.stopPropagation()));
    await tab.mouse.drag('#child', 50, 0);
    await tab.expectAt('#box', [100, 100]);
  });

  spec('the browser cancels a finger', async () => {
    const tab = await openBox();
    await tab.finger.press('#box');
    await tab.finger.by(50, 0);
    await tab.cdp.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
    await tab.until(() => heard.length === 3);
    expect(await tab.heard()).to.eql(['start', 'cancelled', 'settle']);
    await tab.expectAt('#box', [100, 100]);
  });

  spec('Escape cancels, closes no dialog, and leaves no click', async () => {
    const tab = await openBox(
      {},
      { after: '<dialog id="modal" style="margin:0;width:500px;height:500px;border:0">' },
    );
    await tab.run(() => {
      modal.append(box);
      modal.showModal();
    });
    await tab.mouse.press('#box');
    await tab.mouse.by(20, 20);
    await tab.page.keyboard.press('Escape');
    await tab.mouse.by(5, 5);
    await tab.mouse.release();
    await tab.expectAt('#box', [100, 100]);
    expect(await tab.heard()).to.eql(['start', 'cancelled', 'settle']);
  });

  spec('the wheel scrolls the page under a resting pointer', async () => {
    const tab = await openBox({}, { after: TALL });
    await tab.desktop.mouse.press('#box');
    await tab.desktop.mouse.by(50, 50);
    await tab.desktop.wheel(3);
    await tab.until(() => scrollY > 150);
    await tab.atRest('#box');
    await tab.expectAt('#box', [150, 150]);
  });

  for (const device of ['mouse', 'finger']) {
    for (const [name, change] of Object.entries({
      'is re-appended': () => document.body.append(box),
      'loses the child that was pressed': () => child.remove(),
    })) {
      spec(`${device}: the element ${name} in mid-drag`, async () => {
        const tab = await openBox(
          {},
          { inside: '<p id="child" style="margin:0;height:99px">', after: TALL },
        );
        await tab[device].press('#box');
        await tab[device].by(30, 30);
        await tab.run(change);
        await tab[device].by(200, -80);
        await tab[device].release();
        await tab.expectAt('#box', [330, 50]);
        expect(await tab.heard()).to.eql(DRAG);
      });
    }
  }

  spec('auto-scroll ends at the end of the page', async () => {
    const tab = await openBox({ scroll: true }, { after: '<div style="height:1200px"></div>' });
    await tab.mouse.press('#box');
    await tab.mouse.to([150, 698]);
    await tab.until(() => scrollY >= 500);
    await tab.atRest('body');
    expect(await tab.run(() => scrollY)).to.equal(500);
    expectNear(await tab.centreOf('#box'), [150, 698]);
  });

  spec('under zoom, containment holds and a zone is found', async () => {
    const zone = '<p id="zone" style="margin:0 0 0 150px;height:100px"></p>';
    const tab = await openPage(
      `<div id="area" style="zoom:2;position:relative;margin:20px;width:200px;height:100px">${zone}
        <div id="box" style="position:absolute;top:0;width:30px;height:30px"></div></div>`,
      { scripts: ['dist/tugkit.all.min.js'] },
    );
    await tab.run(() => {
      $(box).draggable({ containment: 'parent' });
      $(zone)
        .droppable()
        .on('droppabledrop', () => zone.append('took it'));
    });
    await tab.mouse.drag('#box', 350, 300);
    await tab.expectAt('#box', [380, 180]);
    await tab.mouse.drag('#box', 0, -50);
    expect(await tab.run(() => zone.textContent)).to.include('took it');
  });

  spec('drags inside a scaled iframe', async () => {
    const inner = `<div id=box style='width:100px;height:100px'></div><script src=/${JQUERY}></script><script src=/dist/tugkit.min.js></script><script>$('#box').draggable()</script>`;
    const tab = await openPage(
      `<iframe style="width:800px;height:600px;border:0;scale:.5;transform-origin:0 0" srcdoc="${inner}"></iframe>`,
    );
    await tab.mouse.drag([30, 30], 100, 50);
    expect(await tab.run(() => frames[0].box.style.cssText)).to.include('left: 200px; top: 100px');
  });

  spec('a real flick throws by its speed, but not under reduced motion', async () => {
    for (const reducedMotion of ['no-preference', 'reduce']) {
      const tab = await openBox({ throw: true }, { context: { reducedMotion } });
      await tab.run(() => {
        window.flown = 0;
        addEventListener('draggablemove', ({ thrown }) => (flown += thrown));
      });
      await tab.mouse.flick('#box', 160, 0, { steps: 10 });
      await tab.until(() => heard.includes('settle'));
      await tab.expectAt('#box', [260 - 1000 / 60 / Math.log(0.94), 100], 3);
      expect((await tab.run(() => flown)) === 1).to.equal(reducedMotion === 'reduce');
    }
  });

  spec("works under default-src 'self' with Trusted Types required", async () => {
    const tab = await openPage(
      `<p id="box" data-opt="ghost; keyboard; throw; drag-cursor: move; drag-style: {color: red}">box</p>
      <p id="zone">zone</p><div id="track"><button class="handle">o</button></div>`,
      {
        scripts: ['dist/tugkit.all.min.js'],
        headers: {
          'content-security-policy':
            "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'",
        },
      },
    );
    await tab.run(() => {
      $('#box').draggable();
      $('#track').slider();
      $('#zone')
        .droppable()
        .on('droppabledrop', () => zone.append(' took it'));
    });
    await tab.mouse.drag('#box', 0, 34);
    await tab.desktop.mouse.drag('.handle', 2000, 0);
    await tab.page.press('#box', 'ArrowUp');
    expect(await tab.run(() => [zone.textContent, $('#track').slider('value')])).to.eql([
      'zone took it',
      1,
    ]);
  });
});

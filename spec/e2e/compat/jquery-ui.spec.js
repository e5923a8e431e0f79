import { expect } from 'chai';
import { block, DROP_IN, HOSTS, stage } from '../../plugins/compat/jquery-ui/stage.js';
import { CASH, expectNear, JQUERY, openPage, spec } from '../support/tab.js';

const open = (page, host = JQUERY) => openPage(stage(page), { scripts: [host, DROP_IN] });
const TALL = { after: block('filler', 0, 0, 10, 3000) };

describe('jQuery UI drop-in, with real input', () => {
  for (const [name, host] of Object.entries(HOSTS)) {
    spec(`mouse, finger and pen drop a clone, on ${name}`, async () => {
      const tab = await open(TALL, host);
      await tab.run(() => {
        window.drops = [];
        $('#box').draggable({ helper: 'clone', revert: 'invalid' });
        $('#zone').droppable({ drop: (event, ui) => drops.push([event.pageX, ui.position.top]) });
      });
      for (const pointer of [tab.mouse, tab.finger, tab.pen]) await pointer.drag('#box', 200, 120);
      expect(await tab.run(() => drops)).to.eql(Array(3).fill([380, 150]));
      expect(await tab.run(() => [scrollY, area.children.length])).to.eql([0, 3]);
    });
  }

  for (const transform of ['scale(0.6)', 'rotate(25deg)']) {
    spec(`mouse and finger are followed under ${transform}`, async () => {
      const tab = await open({ area: `transform:${transform}` }, CASH);
      await tab.run(() => void $('#box').draggable());
      const [x, y] = await tab.cornerOf('#box');
      await tab.mouse.drag('#box', 80, 50);
      await tab.finger.drag('#box', -30, 40);
      await tab.expectAt('#box', [x + 50, y + 90]);
    });
  }

  spec('a tap that rolls a little clicks, and a drag does not', async () => {
    const tab = await open();
    await tab.run(() => {
      window.heard = [];
      $('#box')
        .draggable()
        .on('click dragstart', ({ type }) => void heard.push(type));
    });
    await tab.finger.flick('#box', 3, 2, { steps: 1 });
    await tab.until(() => heard.length);
    await tab.finger.drag('#box', 40, 0);
    await tab.mouse.drag('#box', 40, 0);
    await tab.mouse.tap('#box');
    expect(await tab.run(() => heard)).to.eql(['click', 'dragstart', 'dragstart', 'click']);
  });

  spec('a field inside takes a tap and typing, and a drag takes the focus out', async () => {
    const tab = await open({ box: 'width:200px;height:90px', inside: '<input id="field">' });
    await tab.run(() => void $('#box').draggable());
    await tab.finger.tap('#field');
    await tab.until(() => document.activeElement === field);
    await tab.page.keyboard.type('hello');
    await tab.mouse.drag('#box', 30, 0);
    expect(await tab.run(() => [field.value, document.activeElement.localName])).to.eql([
      'hello',
      'body',
    ]);
    await tab.expectAt('#box', [180, 130]);
  });

  spec('a link is dragged without being followed, and then has the focus', async () => {
    const tab = await open({ after: '<a id="link" href="#followed">a link</a>' }, CASH);
    await tab.run(() => void $('#link').draggable());
    await tab.mouse.drag('#link', 200, 20);
    await tab.expectAt('#link', [300, 120]);
    expect(await tab.run(() => [location.hash, document.activeElement.id])).to.eql(['', 'link']);
  });

  spec('with a delay, a finger that moves at once scrolls the page', async () => {
    const tab = await open({ ...TALL, box: 'top:280px' });
    await tab.run(() => void $('#box').draggable({ delay: 100_000 }));
    await tab.finger.drag('#box', 0, -200);
    await tab.until(() => scrollY > 0);
    expect(await tab.run(() => box.style.top)).to.equal('280px');
  });

  spec('two fingers drag two elements over one zone', async () => {
    const tab = await open({ after: block('other', 50, 200, 60, 40) });
    await tab.run(() => {
      window.drops = [];
      $('#box, #other').draggable();
      $('#zone').droppable({ drop: (_event, ui) => drops.push(ui.draggable[0].id) });
    });
    const second = tab.newFinger();
    await tab.finger.press('#box');
    await second.press('#other');
    await tab.finger.to([350, 250]);
    await second.to([400, 320]);
    await tab.finger.release();
    expect(await tab.run(() => zone.className)).to.contain('ui-droppable-hover');
    await second.release();
    expect(await tab.run(() => [drops, zone.className])).to.eql([['box', 'other'], 'ui-droppable']);
  });

  spec('at rest, it asks for no frame and listens to neither window nor document', async () => {
    const tab = await open({}, CASH);
    const listeners = async () => {
      const found = [];
      for (const expression of ['window', 'document']) {
        const { objectId } = (await tab.cdp.send('Runtime.evaluate', { expression })).result;
        const answer = await tab.cdp.send('DOMDebugger.getEventListeners', { objectId });
        found.push(...answer.listeners.map(({ type }) => type));
      }
      return found;
    };
    await tab.centreOf('#box');
    const before = await listeners();
    await tab.run(() => {
      $('#box').draggable({ revert: true, revertDuration: 50, containment: 'parent' });
      $('#zone').droppable();
    });
    await tab.mouse.drag('#box', 200, 120);
    await tab.atRest('#box');
    await tab.expectAt('#box', [150, 130]);
    await tab.expectNoTimers();
    expect(await listeners()).to.eql(before);
  });

  spec('works under a strict Content-Security-Policy', async () => {
    const tab = await openPage('<p id="box">text</p>', {
      scripts: [CASH, DROP_IN],
      headers: { 'content-security-policy': "default-src 'self'" },
    });
    await tab.run(() => void $('#box').draggable({ cursor: 'move', opacity: 0.5, zIndex: 3 }));
    const [x, y] = await tab.cornerOf('#box');
    await tab.mouse.drag('#box', 5, 60);
    expectNear(await tab.cornerOf('#box'), [x + 5, y + 60]);
  });
});

import { expect } from 'chai';
import { openPage, spec } from '../support/tab.js';

const ROWS = [...'abcdefgh'].map((id) => `<li id="${id}"><p>${id}</p></li>`).join('');
const PAGE = `<style>ul,p{margin:0}p,li{height:60px}</style>
  <div id="board"><ul id="list">${ROWS}</ul></div><div style="width:3000px;height:3000px"></div>`;

async function open(setUp) {
  const tab = await openPage(PAGE, { scripts: ['dist/tugkit.all.min.js'] });
  await tab.run(() => {
    window.heard = [];
    for (const type of ['pointercancel', 'click']) addEventListener(type, () => heard.push(type));
  });
  await tab.run(setUp);
  await tab.atRest('#list');
  return tab;
}

const call = ([plugin, method]) => void $(plugin === 'sortable' ? '#list' : '#g')[plugin](method);

const outcome = async (tab) => {
  await tab.frames();
  return tab.run(() => [scrollX, scrollY, heard]);
};

describe('a finger whose drag is cut short', () => {
  // In each, the browser would let the finger scroll.
  const PLUGINS = {
    draggable: () => void $('#g').draggable({ cancel: 'b' }),
    sortable: () => void $('#list').sortable({ handle: 'p' }),
    resizable: () => void $('#g').resizable(),
  };
  for (const [plugin, setUp] of Object.entries(PLUGINS)) {
    for (const [name, cut] of Object.entries({
      Escape: (tab) => tab.page.keyboard.press('Escape'),
      'a new board': (tab) => tab.run(() => board.replaceWith(board.cloneNode(true))),
      'disable()': (tab) => tab.run(call, [plugin, 'disable']),
      'deinit()': (tab) => tab.run(call, [plugin, 'deinit']),
    })) {
      spec(`${plugin}: does nothing after ${name}, and the next one scrolls`, async () => {
        const tab = await open(setUp);
        await tab.finger.press([500, 418]);
        await tab.finger.by(0, -30, { steps: 2 });
        await cut(tab);
        await tab.frames(2);
        await tab.finger.by(-200, -200, { steps: 3 });
        await tab.finger.release();
        expect(await outcome(tab)).to.eql([0, 0, []]);
        if (name !== 'deinit()') return;
        await tab.finger.drag([500, 390], 0, -200);
        await tab.until(() => scrollY > 100);
      });
    }
  }

  spec('is no tap, though it has not moved', async () => {
    const tab = await open(() => void $('#g').draggable({ delay: 1, dragClass: 'held' }));
    await tab.finger.press('#g');
    await tab.until(() => g.className);
    await tab.run(() => void $('#g').draggable('deinit'));
    await tab.finger.release({ flying: true });
    expect(await outcome(tab)).to.eql([0, 0, []]);
  });

  spec('but a sort goes on when what was pressed is replaced', async () => {
    const tab = await open(PLUGINS.sortable);
    await tab.finger.press('#g');
    await tab.finger.by(0, -30);
    await tab.run(() => document.querySelector('#list > #g').replaceChildren('new'));
    await tab.finger.by(0, -150);
    await tab.finger.release();
    expect(await outcome(tab)).to.eql([0, 0, []]);
    expect(await tab.run(() => $('#list').sortable('order').join(''))).to.equal('abcgdefh');
  });
});

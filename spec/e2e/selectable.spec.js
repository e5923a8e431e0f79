import { expect } from 'chai';
import { read } from '../support/files.js';
import { CASH, openPage, spec } from './support/tab.js';

const SCRIPTS = [CASH, 'dist/tugkit.min.js', 'dist/plugins/selectable.min.js'];
const STYLE = `<style>
  #list { width: 400px; height: 200px; margin: 50px; padding: 0 40px; overflow: scroll }
  #list p { height: 40px; margin: 0 }
</style>`;

const row = (id, inside = `some words in row ${id}`) => `<p id="${id}">${inside}</p>`;
const ROWS = [...'abcdefghijkl'].map((id) => row(id)).join('');

async function openList(options = {}, { rows = ROWS, after = '', more = [] } = {}) {
  const scripts = [...SCRIPTS, ...more];
  const tab = await openPage(`${STYLE}<div id="list">${rows}</div>${after}`, { scripts });
  await tab.run((given) => {
    window.ends = 0;
    $('#list')
      .selectable(given)
      .on('selectableend', () => ends++);
  }, options);
  return tab;
}

const chosen = (tab) =>
  tab.run(() =>
    $('.selected')
      .get()
      .map(({ id }) => id)
      .join(''),
  );
const selectedText = (tab) => tab.run(() => `${getSelection()}`);
const ON_TEXT = { position: { x: 20, y: 8 } };

describe('selectable: real input', () => {
  spec('clicks select items and no text, and the keys go on from there', async () => {
    const tab = await openList({ keyboard: true }, { after: '<input id="search">' });
    await tab.page.focus('#search');
    await tab.page.dblclick('#a', ON_TEXT);
    await tab.page.click('#c', { ...ON_TEXT, modifiers: ['Shift'] });
    await tab.page.click('#b', { modifiers: ['Control'] });
    expect([await chosen(tab), await selectedText(tab)]).to.eql(['ac', '']);
    await tab.page.keyboard.press('Space');
    expect([await chosen(tab), await tab.run(() => [ends, list.scrollTop])]).to.eql([
      'abc',
      [5, 0],
    ]);
    await tab.mouse.tap([60, 100]);
    expect(await chosen(tab)).to.equal('');
    await tab.page.keyboard.press('Control+a');
    expect([await chosen(tab), await selectedText(tab)]).to.eql(['abcdefghijkl', '']);
  });

  spec('Ctrl and Shift select table rows, and no cells or text', async () => {
    const rows = `<table>${[...'abc'].map((id) => `<tr id="${id}"><td>words</td></tr>`).join('')}</table>`;
    const tab = await openList(
      { items: 'tr', marquee: false },
      { rows, after: '<p id="x">text</p>' },
    );
    await tab.mouse.tap('#x');
    await tab.page.click('#a', { modifiers: ['Shift'] });
    await tab.page.click('#c', { modifiers: ['Control'] });
    expect([await chosen(tab), await selectedText(tab)]).to.eql(['ac', '']);
  });

  spec('links, buttons and fields in an item work, and keep the selection', async () => {
    const inside =
      '<a href="#there">go</a><button onclick="this.value=1">b</button><input type="checkbox"><input id="text" value="words">';
    const tab = await openList({ keyboard: true }, { rows: row('a') + row('b', inside) });
    for (const selector of ['#a', 'a', 'button', '[type=checkbox]']) await tab.mouse.tap(selector);
    await tab.page.dblclick('#text', ON_TEXT);
    await tab.page.keyboard.type('a b');
    const values = await tab.run(() => [
      location.hash,
      $('button').val(),
      $(':checked').length,
      text.value,
    ]);
    expect([values, await chosen(tab)]).to.eql([['#there', '1', 1, 'a b'], 'a']);
  });

  spec(
    'a marquee scrolls to the end, and neither its release nor the scrollbar clears it',
    async () => {
      const tab = await openList();
      await tab.mouse.press([60, 150]);
      await tab.mouse.to([200, 400]);
      await tab.until(() => l.className);
      await tab.mouse.to([200, 200]);
      await tab.mouse.to([200, 400]);
      await tab.mouse.release();
      await tab.mouse.drag([524, 200], 0, -60);
      expect([await chosen(tab), await selectedText(tab)]).to.eql(['cdefghijkl', '']);
      expect(await tab.run(() => ends)).to.equal(1);
      await tab.expectNoTimers();
    },
  );

  spec('after Escape, the release is no click', async () => {
    const tab = await openList({ keyboard: true });
    await tab.mouse.tap('#a');
    await tab.mouse.press([60, 150]);
    await tab.mouse.by(100, 40);
    await tab.page.keyboard.press('Escape');
    await tab.mouse.release();
    expect(await chosen(tab)).to.equal('a');
  });

  spec('a pen draws a marquee, a tap toggles, and a swipe scrolls', async () => {
    const tab = await openList();
    await tab.pen.drag([60, 70], 100, 40);
    for (const id of ['#a', '#d']) await tab.finger.tap(id);
    await tab.until(() => ends === 3);
    await tab.finger.drag('#e', 0, -120);
    await tab.until(() => list.scrollTop > 50);
    expect(await chosen(tab)).to.equal('bd');
  });

  spec('a finger that holds and lifts a selected item toggles nothing', async () => {
    const tab = await openList({}, { more: ['dist/plugins/sortable.min.js'] });
    await tab.run(() => void $('#list').sortable().selectable('select', '#a, #b'));
    await tab.finger.press('#b');
    await tab.until(() => document.querySelector('[data-tugkit-ghost]'));
    await tab.finger.release();
    await tab.until(() => !document.querySelector('[data-tugkit-ghost]'));
    expect(await chosen(tab)).to.equal('ab');
  });

  spec('the manual’s first example works under a strict CSP', async () => {
    const [, markup] = /<\/style>(.*?)<script>/s.exec(read('docs/selectable.md'));
    const headers = {
      'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
    };
    const tab = await openPage(markup, { scripts: SCRIPTS, headers });
    await tab.run(() => void $('#files').selectable({ keyboard: true }));
    await tab.mouse.drag('li', 30, 20);
    const states = await tab.run(() =>
      $('li')
        .get()
        .map((item) => item.ariaSelected),
    );
    expect(states).to.eql(['true', 'true', 'false']);
  });

  spec('the manual’s mail list takes the selection to a folder', async () => {
    const code = [...read('docs/selectable.md').matchAll(/```js\n(.*?)```/gs)].at(-1)[1];
    const markup = `<div id="inbox">${ROWS}</div><div class="folder">Archive</div>`;
    const tab = await openPage(markup, { scripts: [...SCRIPTS, 'dist/plugins/droppable.min.js'] });
    await tab.page.addScriptTag({ content: code });
    await tab.mouse.tap('#a');
    await tab.page.click('#c', { modifiers: ['Shift'] });
    await tab.mouse.press('#b');
    await tab.mouse.to(await tab.centreOf('.folder'));
    expect(await tab.run(() => $('.count').text())).to.equal('3 messages');
    await tab.expectAt(
      '.count',
      tab.mouse.point.map((part) => part - 12),
    );
    await tab.mouse.release();
    expect(await tab.run(() => inbox.firstChild.id)).to.equal('d');
  });
});

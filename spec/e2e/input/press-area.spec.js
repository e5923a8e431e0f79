import { expect } from 'chai';
import { openPage, spec } from '../support/tab.js';

const scripts = ['dist/tugkit.all.min.js'];
const STYLE = '<style>li{height:60px;width:300px}ul{margin:0;padding:0;list-style:none}</style>';
const list = (inside) =>
  openPage(`${STYLE}<ul id="list"><li id="a">${inside}</li><li id="b"></li><li id="c"></li></ul>`, {
    scripts,
  });
const orderIn = (tab) => tab.run(() => $('#list').sortable('order').join(''));

describe('what a press is on', () => {
  const TEXT = '<p id="text" style="margin:0">some words to select in a window of their own</p>';
  const PLACED = 'style="margin:10px;padding:0;border:0;height:200px"';
  for (const [name, markup, show] of [
    ['modal dialog', `<dialog id="over" ${PLACED}>${TEXT}</dialog>`, () => over.showModal()],
    ['popover', `<div id="over" popover ${PLACED}>${TEXT}</div>`, () => over.showPopover()],
  ]) {
    spec(`text in an item's open ${name} is selected, and nothing behind it moves`, async () => {
      const tab = await list(markup);
      await tab.run(() => void $('#list').sortable({ animate: false }).draggable());
      await tab.run(show);
      await tab.mouse.drag([12, 18], 150, 100);
      expect(await orderIn(tab)).to.equal('abc');
      await tab.expectAt('#list', [0, 0]);
      expect(await tab.run(() => `${getSelection()}`)).to.include('words');
    });

    spec(`a ${name} in an item can be dragged itself`, async () => {
      const tab = await list(markup);
      await tab.run(() => void [$('#list').sortable(), $(over).draggable()]);
      await tab.run(show);
      await tab.mouse.drag('#text', 50, 100);
      await tab.expectAt('#over', [60, 110]);
    });
  }

  spec("a box's edge is covered by its own modal dialog's backdrop", async () => {
    const tab = await list('<dialog id="over">words</dialog>');
    await tab.run(() => void [$('#a').resizable(), over.showModal()]);
    await tab.mouse.drag([299, 30], 50, 0);
    await tab.run(() => over.close());
    await tab.mouse.drag([299, 30], 20, 0);
    expect((await tab.rectOf('#a')).width).to.equal(320);
  });

  for (const device of ['mouse', 'finger']) {
    spec(`${device}: handle and cancel find parts of an item's open shadow root`, async () => {
      const tab = await list('<div id="card"></div>');
      await tab.run(() => {
        card.attachShadow({ mode: 'open' }).innerHTML = `<style>*{height:60px;width:100px}</style>
          <div class="grip" style="width:200px"><div class="lock"></div></div>`;
        $('#list').sortable({ handle: '.grip', cancel: '.lock', animate: false });
      });
      await tab[device].drag([50, 30], 0, 60);
      await tab[device].drag([250, 30], 0, 60);
      expect(await orderIn(tab)).to.equal('abc');
      await tab[device].drag([150, 30], 0, 60);
      expect(await orderIn(tab)).to.equal('bac');
    });
  }

  for (const [border, handles] of [
    [1, 'e'],
    [1, 'all'],
    [4, 'all'],
  ]) {
    spec(
      `a header cell resizes from all over its collapsed ${border} px border, with handles: ${handles}`,
      async () => {
        const cells = '<tr><th id="first">a</th><th>b</th></tr><tr><td>c</td><td>d</td></tr>';
        const tab = await openPage(
          `<style>th,td{border:${border}px solid;width:150.3px;height:40px}</style>
        <table style="border-collapse:collapse;margin:50px">${cells}</table>`,
          { scripts },
        );
        await tab.run((given) => void $('th').resizable(given), { handles });
        const gains = [];
        for (const past of [-3, -2, -1, 0, 1, 2, 3]) {
          const { right, width, y } = await tab.rectOf('#first');
          await tab.mouse.drag([Math.round(right) + past, y + 20], 20, 0, { steps: 2 });
          gains.push(Math.round((await tab.rectOf('#first')).width - width));
        }
        expect(gains).to.eql(Array(7).fill(20));
      },
    );
  }
});

// Ghosts, auto-scroll and walls with real input, on pages like those in other libraries' bug reports.

import { expect } from 'chai';
import { expectNear, openPage, spec } from './support/tab.js';

const CARD = `<style>#card{box-sizing:border-box;width:120px;height:60px;background:gold;padding:4px}
  #card::before{content:"★";color:red}.side .tag{background:navy;color:white;font:bold 14px serif}</style>`;
const ITEM = '<div id="card"><span class="tag">tag</span> text</div>';
const MAIN =
  '<main style="position:relative;z-index:9;margin-left:200px;height:600px;background:#eee">';

/** The picture of an element's box, less the edge where the background may show. */
async function pictureOf(tab, { x, y, width, height }) {
  const clip = { x: x + 1, y: y + 1, width: width - 2, height: height - 2 };
  return (await tab.page.screenshot({ clip })).toString('base64');
}

describe('a ghost on the screen is the picture of its original', () => {
  const side = (style, inside = ITEM) =>
    `<div class="side" style="position:absolute;left:20px;top:20px;width:160px;${style}">${inside}</div>`;
  for (const [name, body] of Object.entries({
    'from a transformed palette that scrolls': side('overflow:auto;transform:translateX(0)'),
    'from a fixed sidebar': side('position:fixed'),
    'from a clipped, contained palette': side('clip-path:inset(0);contain:strict;height:99px'),
    'out of a modal dialog': `<dialog class="side" style="margin:20px;padding:0;border:0;outline:0">${ITEM}</dialog>
      <style>::backdrop{background:#0008}</style><script>document.querySelector('dialog').showModal()</script>`,
    'from a numbered list': side(
      '',
      '<ol style="padding:0;margin:0;list-style:inside decimal"><li>a<li id="card">b</ol>',
    ),
    'from a list with a CSS counter': side(
      'counter-reset:step',
      `<style>p{counter-increment:step;margin:0}p::after{content:counter(step)}</style><p>a<p id="card">b</p>`,
    ),
    'out of a table cell': side('', '<table cellspacing="0"><tr><td id="card">b</table>'),
    'out of a drawing': side(
      '',
      `<svg width="160" height="80" viewBox="0 0 80 40"><g fill="teal">
      <g id="card"><rect width="60" height="30"/><rect x="9" y="9" width="9" height="9" fill="red"/></g></g></svg>`,
    ),
  })) {
    spec(name, async () => {
      const tab = await openPage(`${CARD}${body}${MAIN}</main>`);
      const rect = await tab.rectOf('#card');
      const picture = await pictureOf(tab, rect);
      await tab.run(() => void $('#card').draggable({ ghost: true }));
      await tab.mouse.press('#card');
      await tab.mouse.by(400, 100);
      const moved = await pictureOf(tab, { ...rect, x: rect.x + 400, y: rect.y + 100 });
      expect(moved === picture, 'the pictures are the same').to.equal(true);
    });
  }
});

describe('a board with real input', () => {
  const lane = (id, inside = '') =>
    `<div id="${id}" style="flex:none;width:200px;height:300px;overflow:auto;scroll-snap-align:start">
      <div style="height:500px">${inside}</div></div>`;
  const board = (style = '') =>
    `${CARD}<div id="board" style="display:flex;gap:20px;width:500px;overflow:auto;${style}">
      ${lane('a', ITEM)}${lane('b')}${lane('c')}</div>`;
  const scripts = ['dist/tugkit.all.min.js'];
  const setUp = () => {
    $('#card').draggable({ ghost: true, scroll: true });
    $('#b, #c').droppable({ tolerance: 'pointer' });
    addEventListener('droppabledrop', ({ target }) => Object.assign(window, { taker: target.id }));
  };

  for (const pointer of ['mouse', 'finger']) {
    spec(
      `the ${pointer} scrolls the lane it points at, and drops there without the original`,
      async () => {
        const tab = await openPage(board(), { scripts });
        await tab.run(setUp);
        await tab.run(() => void $('#card').one('draggablemove', ({ target }) => target.remove()));
        await tab[pointer].press('#card');
        await tab[pointer].by(100, 0);
        await tab[pointer].to([320, 295]);
        await tab.until(() => b.scrollTop === 200);
        expectNear(await tab.centreOf('[inert]'), [320, 295]);
        await tab[pointer].release();
        expect(await tab.run(() => [a.scrollTop, window.taker])).to.eql([0, 'b']);
      },
    );
  }

  spec(
    'a snapping board scrolls to its end, and the drop goes to the lane under the pointer',
    async () => {
      const tab = await openPage(board('scroll-snap-type:x mandatory'), { scripts });
      await tab.run(setUp);
      await tab.mouse.press('#card');
      await tab.mouse.to([490, 100]);
      await tab.until(() => board.scrollLeft === 140);
      await tab.mouse.to([330, 100]);
      await tab.mouse.release();
      expect(await tab.run(() => window.taker)).to.equal('c');
    },
  );

  spec('repeated drags into a corner of a bordered pane do not widen it', async () => {
    const tab = await openPage(`${CARD}<div id="pane" style="margin:50px;width:300px;height:200px;
      border:20px solid;padding:9px;overflow:auto">${ITEM}</div>`);
    await tab.run(
      () => void $('#card').css('margin', 5).draggable({ containment: 'parent', scroll: true }),
    );
    for (const _drag of [1, 2, 3]) {
      await tab.mouse.drag('#card', 300, 250);
      await tab.expectAt('#card', [268, 228]);
    }
    expect(await tab.run(() => [pane.scrollWidth, pane.scrollHeight])).to.eql([318, 218]);
  });

  spec('a fixed tab on the right stays there when the window narrows after a drag', async () => {
    const tab = await openPage(
      `${CARD}<style>#card{position:fixed;right:20px;top:0}</style>${ITEM}`,
      {
        context: { viewport: { width: 900, height: 600 } },
      },
    );
    await tab.run(() => void $('#card').draggable({ axis: 'y' }));
    await tab.finger.drag('#card', 0, 100);
    await tab.page.setViewportSize({ width: 500, height: 600 });
    await tab.expectAt('#card', [360, 100]);
  });
});

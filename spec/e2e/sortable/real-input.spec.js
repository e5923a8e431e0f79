import { expect } from 'chai';
import { needsFingerScrolling, skip } from '../support/engine.js';
import { expectNear, JQUERY, openPage, spec } from '../support/tab.js';

const UI = 'node_modules/jquery-ui/dist/jquery-ui.js';
const ALL = 'dist/tugkit.all.min.js';
const SCRIPTS = [JQUERY, 'dist/tugkit.min.js', 'dist/plugins/sortable.min.js'];
const STYLE = `<style>ul{margin:0;padding:0;width:200px;list-style:none}li{height:40px}</style>`;

const ul = (id, count, more = '') =>
  `<ul id="${id}" ${more}>${Array.from({ length: count }, (_, index) => `<li id="${id}${index}">Row</li>`).join('')}</ul>`;

async function open(html, options = {}, settings = {}) {
  const tab = await openPage(STYLE + html, { scripts: SCRIPTS, ...settings });
  await tab.run((given) => void $('ul').sortable(given), options);
  return tab;
}

const placeOf = (tab, id) =>
  tab.run((selector) => [$(selector).parent().attr('id'), $(selector).index()], id);
const isLifted = () => !!document.querySelector('[data-tugkit-ghost]');
const isOver = () => !document.querySelector('[data-tugkit-ghost]');

describe('sortable with real input', () => {
  spec('a finger scrolls with a swipe, and lifts after a hold', async () => {
    const tab = await open(ul('a', 40));
    await tab.finger.press('#a1');
    await tab.until(isLifted);
    await tab.finger.by(0, 80);
    await tab.finger.release();
    expect([await placeOf(tab, '#a1'), await tab.run(() => scrollY)]).to.eql([['a', 3], 0]);
    await tab.until(isOver);
    needsFingerScrolling();
    // However slow the machine, the swipe then begins before the hold is up.
    await tab.run(() => void $('ul').sortable({ delay: 60_000 }));
    await tab.finger.drag('#a10', 0, -200);
    await tab.until(() => scrollY > 50);
    expect(await placeOf(tab, '#a10')).to.eql(['a', 10]);
  });

  spec('a finger on a handle drags at once', async () => {
    const tab = await open(ul('a', 40).replaceAll('Row', '<b>Grip</b>'), { handle: 'b' });
    await tab.finger.drag('#a8 b', 0, -120);
    expect([await placeOf(tab, '#a8'), await tab.run(() => scrollY)]).to.eql([['a', 5], 0]);
  });

  spec('a board scrolls sideways and a lane down, under a resting pointer', async () => {
    const lanes = [...'abcde'].map((id) =>
      ul(id, 12, 'style="flex:none;height:300px;overflow:auto"'),
    );
    const html = `<div id="board" style="display:flex;width:500px;overflow:auto">${lanes.join('')}</div>`;
    const tab = await open(html, { group: 'lanes' });
    await tab.mouse.press('#a1');
    await tab.mouse.to([495, 150]);
    await tab.until(() => board.scrollLeft >= 500 && $('#e > [inert]').length);
    await tab.mouse.to([400, 295]);
    await tab.until(() => e.scrollTop >= 220);
    await tab.atRest('#e11');
    await tab.mouse.release();
    expect(await placeOf(tab, '#a1')).to.eql(['e', 12]);
  });

  for (const zoomed of ['html', 'main', 'main > ul']) {
    spec(`the ghost stays with the pointer where ${zoomed} is zoomed`, async () => {
      const tab = await open(`<style>${zoomed}{zoom:2}</style><main>${ul('a', 20)}</main>`, {
        animate: false,
      });
      await tab.run(() => scrollTo(0, 80));
      const [x, y] = await tab.cornerOf('#a2');
      await tab.mouse.press('#a2');
      await tab.mouse.by(30, 160);
      const ghost = await tab.rectOf('[data-tugkit-ghost]');
      expectNear([ghost.x, ghost.y, ghost.width, ghost.height], [x + 30, y + 160, 400, 80]);
      await tab.mouse.release();
      expect(await placeOf(tab, '#a2')).to.eql(['a', 4]);
    });
  }

  spec('the page does not scroll after the item that it had kept in place', async () => {
    const tab = await open(ul('a', 60));
    await tab.run(() => scrollTo(0, 400));
    await tab.mouse.drag([100, 435 - 400], 0, 200);
    await tab.atRest('#a10');
    await tab.run(() => void $('ul').sortable('move', '#a11', 20));
    await tab.atRest('#a11');
    expect([await placeOf(tab, '#a10'), await tab.run(() => scrollY)]).to.eql([['a', 14], 400]);
  });

  spec('an iframe in an item loads once, whatever list it goes to', async () => {
    const frame = `<iframe srcdoc="<script>parent.loads = (parent.loads ?? 0) + 1</script>" width="40" height="20"></iframe>`;
    const html = `<div style="display:flex">${ul('a', 3).replace('Row', frame)}${ul('b', 3)}</div>`;
    const tab = await open(`<style>#a1{margin:9px 0}</style>${html}`, { group: 'g' });
    if (await tab.run(() => !a.moveBefore)) skip('without moveBefore, a moved frame reloads');
    await tab.mouse.press('#a0');
    await tab.mouse.by(0, 90);
    await tab.mouse.to(await tab.centreOf('#b1'));
    await tab.mouse.release();
    await tab.atRest('#a0');
    expect([(await placeOf(tab, '#a0'))[0], await tab.run(() => loads)]).to.eql(['b', 1]);
  });

  spec('a link in an item takes a click, but not the end of a drag', async () => {
    const link = '<a href="#went" style="display:block;height:40px">Link</a>';
    const tab = await open(ul('a', 3).replace('Row', link));
    await tab.mouse.drag('#a0', 0, 40);
    expect([await placeOf(tab, '#a0'), await tab.run(() => location.hash)]).to.eql([['a', 1], '']);
    await tab.mouse.tap('#a0');
    expect(await tab.run(() => location.hash)).to.equal('#went');
  });

  spec('Tab stops once in each list, and Escape leaves a dialog open', async () => {
    const tab = await open(`<dialog>${ul('a', 3)}${ul('b', 3)}</dialog>`, {
      keyboard: true,
      group: 'g',
    });
    await tab.run(() => $('dialog')[0].showModal());
    for (const key of ['Tab', 'Space', 'ArrowUp', 'Escape', 'Enter', 'ArrowUp', 'ArrowUp', 'Space'])
      await tab.page.keyboard.press(key);
    expect(await placeOf(tab, '#b0')).to.eql(['a', 2]);
    expect(await tab.run(() => document.activeElement.id)).to.equal('b0');
  });

  spec('nothing slides or glides under reduced motion', async () => {
    const tab = await open(ul('a', 3), {}, { context: { reducedMotion: 'reduce' } });
    await tab.mouse.press('#a0');
    await tab.mouse.by(0, 40);
    expectNear(await tab.cornerOf('#a1'), [0, 0]);
    const durations = () =>
      document.getAnimations().map(({ effect }) => effect.getComputedTiming().duration);
    expect(new Set(await tab.run(durations))).to.eql(new Set([0]));
    await tab.mouse.release();
  });

  spec('it sorts under a strict Content-Security-Policy', async () => {
    const headers = { 'content-security-policy': "default-src 'self'" };
    const tab = await openPage(ul('a', 3) + ul('b', 3), { scripts: SCRIPTS, headers });
    await tab.run(() => void $('ul').sortable({ group: 'g' }).children().css('height', 40));
    await tab.mouse.press('#a0');
    await tab.mouse.to(await tab.centreOf('#b1'));
    await tab.mouse.release();
    expect((await placeOf(tab, '#a0'))[0]).to.equal('b');
  });

  for (const [scripts, isOurs] of [
    [[JQUERY, UI, ALL], false],
    [[JQUERY, ALL, UI], false],
    [[JQUERY, UI, ...SCRIPTS.slice(1)], true],
  ]) {
    spec(
      `$.fn.sortable is ${isOurs ? 'ours' : 'jQuery UI’s'} after ${scripts.slice(1)}`,
      async () => {
        const tab = await openPage(ul('a', 2), { scripts });
        expect(await tab.run(() => $('ul').sortable().hasClass('ui-sortable'))).to.equal(!isOurs);
        expect(tab.warnings.join().includes('sortable')).to.equal(isOurs);
      },
    );
  }
});

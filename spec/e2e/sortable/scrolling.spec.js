import { expect } from 'chai';
import { expectNear, JQUERY, openPage, spec } from '../support/tab.js';

const SCRIPTS = [JQUERY, 'dist/tugkit.min.js', 'dist/plugins/sortable.min.js'];
const STYLE = `<style>ul{margin:0;padding:0;width:240px;list-style:none}
  ul ul{width:auto;margin-left:30px}li>div{height:40px}</style>`;

const rows = (count, prefix = 'r') =>
  Array.from(
    { length: count },
    (_, index) => `<li id="${prefix}${index}"><div>Row</div></li>`,
  ).join('');

async function open(html, options) {
  const tab = await openPage(STYLE + html, { scripts: SCRIPTS });
  await tab.run((given) => void $('#list').sortable(given), options);
  return tab;
}

const isLifted = () => !!document.querySelector('[data-tugkit-ghost]');
const isOver = () => !document.querySelector('[data-tugkit-ghost]');

describe('sortable: scrolling, with real input', () => {
  for (const tree of [false, true]) {
    spec(
      `a ${tree ? 'tree' : 'list'} that is its own scroller stays still at the drop`,
      async () => {
        const tab = await open(
          `<ul id="list" style="height:400px;overflow:auto">${rows(60)}</ul>`,
          { tree },
        );
        await tab.mouse.press('#r3');
        await tab.mouse.by(0, 40);
        await tab.run(() => list.scrollTo(0, 600));
        await tab.frames();
        await tab.atRest('#r19');
        const shown = await tab.cornerOf('#r16');
        await tab.mouse.release();
        await tab.until(isOver);
        await tab.atRest('#r16');
        expect(await tab.run(() => [list.scrollTop, $('#r3').index()])).to.eql([600, 19]);
        await tab.expectAt('#r16', shown);
      },
    );
  }

  spec('the screen agrees with the DOM after a sort past a pinned row', async () => {
    const tab = await open(`<ul id="list">${rows(4)}</ul>`, { items: ':not(#r1)' });
    await tab.mouse.drag('#r0', 0, 80);
    await tab.until(isOver);
    const places = await tab.run(() =>
      [...list.children].map((row) => [row.id, row.getBoundingClientRect().y]),
    );
    expect(places).to.eql([
      ['r2', 0],
      ['r1', 40],
      ['r0', 80],
      ['r3', 120],
    ]);
  });

  spec('a tree scrolls at its edge, and keeps the level that the pointer asks for', async () => {
    const tab = await open(`<ul id="list" style="height:300px;overflow:auto">${rows(16)}</ul>`, {
      tree: true,
    });
    await tab.mouse.press([100, 60]);
    await tab.mouse.to([130, 295]);
    await tab.until(() => list.scrollTop >= 340);
    await tab.atRest('#r15');
    await tab.mouse.release();
    expect(await tab.run(() => [$('#r1').parent().parent().attr('id'), list.scrollTop])).to.eql([
      'r15',
      340,
    ]);
  });

  spec('a finger nests a row, and the page stays still', async () => {
    const tab = await open(`<ul id="list">${rows(40)}</ul>`, { tree: true });
    await tab.finger.press('#r5');
    await tab.until(isLifted);
    await tab.finger.by(30, -80);
    await tab.finger.release();
    expect(await tab.run(() => [$('#r5').parent().parent().attr('id'), scrollY])).to.eql(['r2', 0]);
  });

  spec('the page does not scroll as several items gather', async () => {
    const tab = await open(`<ul id="list">${rows(20)}</ul><p style="height:2000px">Footer</p>`, {
      together: '#r8,#r9,#r12',
    });
    await tab.run(() => scrollTo(0, 300));
    await tab.frames();
    await tab.mouse.press('#r8');
    await tab.mouse.by(0, 45);
    await tab.atRest('#r10');
    expectNear([await tab.run(() => scrollY)], [300]);
    await tab.mouse.release();
    await tab.until(isOver);
    expect(await tab.run(() => [scrollY, $('#r8').index()])).to.eql([300, 9]);
  });
});

// The page cancels `sortableend`, and a framework renders the list from its data.

import { expect } from 'chai';
import { expectNear, spec } from '../support/tab.js';
import { FRAMEWORKS, openBoard } from './boards.js';
import { announced, focusedId, idsIn, landed, pressKeys } from './support.js';

const item = (id) => `main [data-id=${id}]:not([data-tugkit-part])`;

const lanes = async (tab) =>
  `${await idsIn(tab, '[data-list=one]')} ${await idsIn(tab, '[data-list=two]')}`;

/** Lets go, and checks that the ghost heads for `corner` and nowhere else. */
async function expectGlide(tab, corner) {
  await tab.run(() => {
    window.path = [];
    const ghost = document.querySelector('.lifted');
    (function note() {
      if (!ghost.isConnected) return;
      const { x, y } = ghost.getBoundingClientRect();
      path.push([x, y]);
      requestAnimationFrame(note);
    })();
  });
  await tab.mouse.release();
  await landed(tab);
  const path = await tab.run(() => window.path);
  const [from] = path;
  const between = (point, axis) =>
    point[axis] >= Math.min(from[axis], corner[axis]) - 1 &&
    point[axis] <= Math.max(from[axis], corner[axis]) + 1;
  expect(
    path.filter((point) => !between(point, 0) || !between(point, 1)),
    'strays',
  ).to.eql([]);
}

async function expectDropByKeys(tab, id, keys, words) {
  await tab.page.focus(item(id));
  await pressKeys(tab, `Space ${keys} Space`);
  await landed(tab);
  await tab.frames();
  expect(await focusedId(tab)).to.equal(id);
  expect(await announced(tab)).to.match(words);
}

for (const framework of FRAMEWORKS) {
  describe(`a board that ${framework} renders`, () => {
    spec('glides to where the item is put, and home if it is refused', async () => {
      const tab = await openBoard(framework);
      await (await tab.mouse.press(item('a'))).by(20, 95);
      await expectGlide(tab, [0, 80]);
      await (await tab.mouse.press(item('b'))).by(230, 30);
      await expectGlide(tab, [200, 40]);
      expect(await lanes(tab)).to.equal('c,a,d x,b,y');
      await tab.run(() => Object.assign(window, { refuses: true }) && 0);
      await (await tab.mouse.press(item('c'))).by(230, 30);
      await expectGlide(tab, [0, 0]);
      expect([await lanes(tab), tab.warnings]).to.eql(['c,a,d x,b,y', []]);
    });

    spec('announces the new place, and keeps the focus, also between lists', async () => {
      const tab = await openBoard(framework);
      await expectDropByKeys(tab, 'a', 'ArrowDown', /^Dropped a, 2 of 4/);
      await expectDropByKeys(tab, 'a', 'ArrowRight', /^Dropped a, 2 of 3/);
      expect(await lanes(tab)).to.equal('b,c,d x,a,y');
      await tab.run(() => Object.assign(window, { refuses: true }) && 0);
      await expectDropByKeys(tab, 'b', 'ArrowRight', /^Put back, 1 of 3/);
    });

    spec('does the same for items that go together', async () => {
      const tab = await openBoard(framework, 'group: board; together: [data-id=a], [data-id=c]');
      await (await tab.mouse.press(item('a'))).by(230, 30);
      await expectGlide(tab, [200, 40]);
      expect(await lanes(tab)).to.equal('b,d x,a,c,y');
      await expectDropByKeys(tab, 'a', 'ArrowLeft', /^Dropped .*2 of 4/);
      expect(await lanes(tab)).to.equal('b,a,c,d x,y');
    });

    // Alpine's templates cannot nest themselves.
    if (framework !== 'Alpine') {
      spec('does the same in a tree', async () => {
        const tab = await openBoard(framework, 'tree');
        await (await tab.mouse.press(item('d'))).by(38, -75);
        await expectGlide(tab, [30, 40]);
        expect(await idsIn(tab, '[data-list=a]')).to.equal('d');
        await expectDropByKeys(tab, 'c', 'ArrowRight', /^Dropped c/);
        expect([await lanes(tab), await idsIn(tab, '[data-list=b]')]).to.eql(['a,b x,y', 'c']);
      });
    }

    spec('sorts on when the items are replaced in mid-drag', async () => {
      const tab = await openBoard(framework);
      await (await tab.mouse.press(item('a'))).by(0, 45);
      await tab.run(() => change({ itemKey: 1 }));
      await tab.frames();
      await tab.mouse.by(230, -15);
      await tab.run(() => change({ itemKey: 2 }));
      await tab.frames();
      expectNear(await tab.cornerOf('.lifted'), [230, 30]);
      await expectGlide(tab, [200, 40]);
      await tab.page.focus(item('b'));
      await pressKeys(tab, 'Space ArrowDown');
      await tab.run(() => change({ itemKey: 3 }));
      await tab.frames();
      await pressKeys(tab, 'ArrowDown Space');
      await landed(tab);
      await tab.frames();
      expect([await lanes(tab), await focusedId(tab)]).to.eql(['c,d,b x,a,y', 'b']);
      expect(await tab.run(() => heard.join(' '))).to.equal(
        'sortablestart sortableend sortablestart sortableend',
      );
    });

    spec('tells the document of one cancelled end when the lists are replaced', async () => {
      const tab = await openBoard(framework);
      await (await tab.mouse.press(item('a'))).by(230, 30);
      await tab.run(() => change({ listKey: 1 }));
      await landed(tab);
      await (await tab.mouse.by(0, 20)).release();
      expect([await lanes(tab), await tab.run(() => heard)]).to.eql([
        'a,b,c,d x,y',
        ['sortablestart', 'cancelled'],
      ]);
      await tab.mouse.drag(item('a'), 0, 45);
      await landed(tab);
      expect(await lanes(tab)).to.equal('b,a,c,d x,y');
    });
  });
}

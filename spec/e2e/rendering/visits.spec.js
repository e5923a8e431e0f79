import { expect } from 'chai';
import { openPath, spec } from '../support/tab.js';
import { idsIn, pageWith, serve, TUGKIT, tags } from './support.js';

const STYLESHEET = '<link rel="stylesheet" href="/node_modules/jquery-ui/themes/base/core.css">';

const list = (id, items) =>
  `<ul id="${id}" data-tugkit="sortable" data-opt="group: g; keyboard; drag-class: lifted">
    ${items.map((item) => `<li data-id="${item}">${item}</li>`).join('')}</ul>`;

const board = (next) => `<main hx-boost="true" hx-boost:inherited="true">
  ${list('one', ['a', 'b'])}${list('two', ['c', 'd'])}
  <div data-tugkit="resizable" data-opt="handle-class: grip" style="width:100px;height:60px"></div>
  <div id="box" data-tugkit="draggable" data-opt="ghost" style="width:100px;height:60px"></div>
  <a href="${next}">Next</a></main>`;

/** What a person sees of each element. */
const looks = () =>
  [...document.body.querySelectorAll(':not(script,[aria-live])')].map((element) => {
    const { x, y } = element.getBoundingClientRect();
    const { opacity, visibility, cursor } = getComputedStyle(element);
    return [element.localName, element.className, x, y, opacity, visibility, cursor].join(' ');
  });

describe('the back button', () => {
  for (const [library, inBody] of [['Turbo'], ['Turbo', true], ['htmx 2'], ['htmx 4']]) {
    const title = `${library}${inBody ? ', with the scripts in the body,' : ''}`;
    const page = (markup) =>
      inBody ? pageWith(library, markup + tags(TUGKIT), []) : pageWith(library, markup);

    spec(`of ${title} shows the page as it was before a drag that a visit cut short`, async () => {
      // While Turbo waits for a new head, it takes its snapshot of a page that is still live.
      const next = page('<h1>Next</h1>').replace('<head>', `<head>${STYLESHEET}`);
      const tab = await openPath(await serve(page(board(await serve(next)))));
      const before = await tab.run(looks);
      await tab.run(() => Object.assign(window, { isSamePage: true }) && undefined);
      for (const target of ['[data-id=a]', '#box']) {
        await (await tab.mouse.press(target)).by(0, 100);
        await tab.run(() => document.querySelector('a').click());
        await tab.page.waitForSelector('h1');
        await tab.mouse.release();
        await tab.page.goBack();
        await tab.page.waitForSelector('[data-id=a][tabindex]');
        await tab.atRest('[data-id=b]');
        expect(await tab.run(looks), target).to.eql(before);
      }
      await tab.run(() => {
        window.ends = 0;
        addEventListener('sortableend', () => window.ends++);
      });
      await tab.mouse.drag('[data-id=a]', 0, 45);
      expect([await idsIn(tab, '#one'), await tab.run(() => [isSamePage, ends])]).to.eql([
        'b,a',
        [true, 1],
      ]);
    });
  }
});

describe('a visit by Turbo', () => {
  spec('keeps the instance of a permanent element, until a page lacks it', async () => {
    const box =
      '<p id="box" data-turbo-permanent data-tugkit="draggable" data-opt="keyboard">Box</p>';
    const [first, second, third] = await Promise.all(
      [box, `${box}<h1>Two</h1>`, '<h2>Three</h2>'].map((markup) =>
        serve(pageWith('Turbo', markup)),
      ),
    );
    const tab = await openPath(first);
    const visit = (path) =>
      new Promise((done) => {
        addEventListener('turbo:load', () => done());
        Turbo.visit(path);
      });
    await tab.run(() => {
      window.kept = $('#box').draggable({ axis: 'x' });
    });
    await tab.run(visit, second);
    expect(await tab.run(() => $('#box').draggable('option', 'axis'))).to.equal('x');
    await tab.run(visit, third);
    expect(await tab.run(() => kept[0].hasAttribute('tabindex'))).to.equal(false);
  });
});

// The examples of docs/rendering.md, with the real libraries.

import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect } from 'chai';
import { build } from 'esbuild';
import { examples } from '../../support/examples.js';
import { startBrowser } from '../support/browser.js';
import { openPage, openPath, spec } from '../support/tab.js';
import {
  announced,
  focusedId,
  idsIn,
  landed,
  open,
  pageWith,
  pressKeys,
  TUGKIT,
  tags,
} from './support.js';

const example = (heading, language = 'html') => examples('docs/rendering.md', language, heading)[0];

async function bundled(contents) {
  const stdin = { contents, resolveDir: '.', loader: 'jsx' };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, jsx: 'automatic' });
  (await startBrowser()).server.pages.set('/rendering.js', { text: outputFiles[0].text });
  return 'rendering.js';
}

/** The server that the examples talk to. It renders `markup` with its items in the saved order. */
async function withServer(library, markup, use) {
  const { origin } = (await startBrowser()).server;
  const saved = [];
  const rows = markup.match(/<li.*/g);
  function render() {
    const order = (saved.at(-1) ?? '1,2,3').split(',');
    return markup
      .replace(/<li.*/g, () => rows[order.shift() - 1])
      .replace('<form', `<form data-saves="${saved.length}"`);
  }
  const server = createServer(async (request, response) => {
    const send = (html) => response.writeHead(200, { 'content-type': 'text/html' }).end(html);
    if (request.url === '/tasks') return send(pageWith(library, render()));
    if (request.url !== '/tasks/order')
      return response.writeHead(302, { location: origin + request.url }).end();
    saved.push(new URLSearchParams(await text(request)).get('order'));
    if (request.headers['hx-request']) send(render());
    else response.writeHead(303, { location: '/tasks' }).end();
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  try {
    await use(await openPath(`http://127.0.0.1:${server.address().port}/tasks`), saved);
  } finally {
    server.close().closeAllConnections();
  }
}

describe('the manual’s page on rendering again', () => {
  spec('starts from markup', async () => {
    const tab = await openPage(example('Starting from markup'), { scripts: [] });
    await tab.mouse.drag('li', 0, 20);
    await landed(tab);
    expect(await tab.page.innerText('li')).to.equal('Bake');
    const [x, y] = await tab.cornerOf('body>[data-tugkit~=draggable]');
    await tab.mouse.drag([x + 60, y + 40], 50, 30);
    await tab.expectAt('body>[data-tugkit~=draggable]', [x + 50, y + 30]);
  });

  spec('starts from a module', async () => {
    const tab = await openPage('<p data-tugkit="draggable" style="margin:0;height:40px"></p>', {
      scripts: [await bundled(example('Starting from markup', 'js'))],
    });
    await tab.mouse.drag('p', 0, 30);
    await tab.expectAt('p', [0, 30]);
  });

  spec('waits for a plugin in a later deferred script', async () => {
    const scripts = [
      'node_modules/cash-dom/dist/cash.js',
      'dist/tugkit.min.js',
      TUGKIT[1],
      'dist/plugins/sortable.min.js',
    ];
    const tab = await openPage(
      `${tags(scripts).replaceAll(' ', ' defer ')}<ul data-tugkit="sortable"><li id="a"></ul>`,
      { scripts: [] },
    );
    expect([await tab.run(() => $('ul').sortable('order')), tab.warnings]).to.eql([['a'], []]);
  });

  for (const [title, library, markup] of [
    ['htmx 2', 'htmx 2', example('htmx')],
    ['htmx 4', 'htmx 4', example('htmx')],
    ['htmx 4, morphing,', 'htmx 4', example('htmx').replace('outerHTML', 'outerMorph')],
    ['Turbo', 'Turbo', example('Turbo')],
  ]) {
    spec(`${title} saves each sort, by mouse and by keys`, () =>
      withServer(library, markup, async (tab, saved) => {
        async function rendered(count) {
          await tab.page.waitForSelector(`[data-saves="${count}"]:not(.htmx-settling)`);
          await landed(tab);
        }
        await tab.mouse.drag('#task-1', 0, 45);
        await rendered(1);
        await tab.mouse.drag('#task-3', 0, -85);
        await rendered(2);
        await tab.page.focus('#task-3');
        await pressKeys(tab, 'Space ArrowDown Space');
        await rendered(3);
        await tab.frames();
        expect(await focusedId(tab)).to.equal('3');
        await pressKeys(tab, 'Space ArrowDown Space');
        await rendered(4);
        expect(saved).to.eql(['2,1,3', '3,2,1', '2,3,1', '2,1,3']);
        expect([await idsIn(tab, 'ul'), tab.warnings]).to.eql(['2,1,3', []]);
      }),
    );
  }

  const RENDER = `import { createRoot } from 'react-dom/client'; import { StrictMode } from 'react';
    createRoot(document.querySelector('main')).render(<StrictMode><Tasks /></StrictMode>);`;

  for (const [name, openExample] of Object.entries({
    React: async () =>
      open('React', `<main></main>${tags([await bundled(example('React', 'jsx') + RENDER)])}`),
    Vue: () => open('Vue', example('Vue')),
    Alpine: () => open('Alpine', example('Alpine')),
  })) {
    spec(`${name} sorts its data, by mouse and by keys`, async () => {
      const tab = await openExample();
      await tab.page.waitForSelector('[data-id=Write][tabindex]');
      await tab.mouse.drag('[data-id=Write]', 0, 85);
      await landed(tab);
      expect(await idsIn(tab, 'ul')).to.equal('Book,Send,Write');
      await tab.page.focus('[data-id=Book]');
      await pressKeys(tab, 'Space ArrowDown Space');
      await landed(tab);
      await tab.frames();
      expect([await idsIn(tab, 'ul'), await focusedId(tab), await announced(tab)]).to.eql([
        'Send,Book,Write',
        'Book',
        'Dropped Book, 2 of 3.',
      ]);
      expect(tab.warnings).to.eql([]);
    });
  }
});

import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { build } from 'esbuild';
import { examples } from '../support/examples.js';
import { filesIn, read } from '../support/files.js';
import { startBrowser } from './support/browser.js';
import { CASH, expectNear, JQUERY, openPage, spec } from './support/tab.js';

const BOX = '<div class="box" style="width:80px;height:80px"></div>';
const ALL = ['dist/tugkit.all.min.js'];

/** The names in the first column of a page's tables. */
const namesInTables = (path) =>
  [...read(path).matchAll(/^\|([^|]+)\|/gm)].flatMap(([, cell]) =>
    [...cell.matchAll(/`(\w+)/g)].map(([, name]) => name),
  );

async function openModule(code) {
  const { outputFiles } = await build({
    stdin: { contents: code, resolveDir: '.' },
    bundle: true,
    write: false,
  });
  (await startBrowser()).server.pages.set('/example.js', { text: outputFiles[0].text });
  return openPage(`<div style="height:400px">${BOX}</div>`, { scripts: ['example.js'] });
}

async function expectDrags(tab) {
  const [x, y] = await tab.cornerOf('.box');
  await tab.mouse.drag('.box', 0, 60);
  await tab.expectAt('.box', [x, y + 60]);
}

describe('the docs', () => {
  for (const name of [
    'draggable',
    'slider',
    'droppable',
    'sortable',
    'resizable',
    'selectable',
    'align',
  ]) {
    spec(`list every option and event of ${name}`, async () => {
      const tab = await openPage('', { scripts: ALL });
      const options = await tab.run((plugin) => Object.keys($.fn[plugin].defaults), name);
      const sources = filesIn(`plugins/${name}`, '.ts').map((file) =>
        read(`plugins/${name}/${file}`),
      );
      const events = [...sources.join().matchAll(/\bemit\((?:[\w.]+, )?'(\w+)'/g)].map(
        ([, type]) => (type.startsWith(name) ? type : name + type),
      );
      expect(events.length > 0, 'has events').to.equal(name !== 'align');
      expect(namesInTables(`docs/${name}.md`)).to.include.members([...options, ...events]);
    });
  }

  it('link only to files that exist', () => {
    const pages = [
      'README.md',
      ...readdirSync('docs', { recursive: true }).map((file) => join('docs', file)),
    ];
    const targets = pages
      .filter((page) => page.endsWith('.md'))
      .flatMap((page) =>
        [...read(page).matchAll(/\]\(([\w./-]+)[)#]/g)].map(([, path]) =>
          join(dirname(page), path),
        ),
      );
    expect(targets).not.to.be.empty;
    expect(targets.filter((path) => !existsSync(path))).to.eql([]);
  });

  for (const path of ['README.md', 'docs/getting-started.md']) {
    spec(`${path}: the page with script tags drags`, async () => {
      const [markup] = examples(path, 'html');
      const tab = await openPage(markup.replace('"jquery.js"', `"${JQUERY}"`), { scripts: [] });
      await tab.run(() => document.body.style.setProperty('height', '400px'));
      await expectDrags(tab);
    });

    spec(`${path}: each module drags`, async () => {
      for (const code of examples(path, 'js')) await expectDrags(await openModule(code));
    });
  }

  const openExample = (path) =>
    openPage(`<script src="/${ALL}"></script>${examples(path, 'html')[0]}`, { scripts: [] });

  spec("the draggable's example stays in its parent", async () => {
    const tab = await openExample('docs/draggable.md');
    await tab.mouse.drag('.note', 50, -50);
    await tab.expectAt('.note', [51, 0]);
  });

  spec("the slider's example fills its field", async () => {
    const tab = await openExample('docs/slider.md');
    await tab.mouse.drag('.handle', 108, 0);
    expect(await tab.run(() => volume.value)).to.equal('80');
  });

  spec("the droppable's example moves the card", async () => {
    const tab = await openExample('docs/droppable.md');
    await tab.mouse.drag('.card', 0, 60);
    await tab.until(() => document.querySelector('.lane + .lane .card'));
  });

  spec(
    'the example plugin spins to rest, turns with the pointer, and stops at deinit',
    async () => {
      const tab = await openPage(`<div style="margin:100px">${BOX}</div>`, {
        scripts: [CASH, 'dist/tugkit.min.js'],
      });
      const angle = () => tab.run(() => Number.parseFloat($('.box')[0].style.rotate));
      await tab.run(() =>
        addEventListener('dialrest', (event) => Object.assign(window, { rest: event.angle })),
      );
      await tab.page.addScriptTag({ content: examples('docs/plugins.md', 'js')[0] });
      await tab.until(() => window.rest);
      const reach = (-2 * 1000) / 60 / Math.log(0.8);
      expectNear([await tab.run(() => rest), await angle()], [reach, reach]);
      await tab.mouse.drag([140, 110], 30, 30);
      expectNear([await angle()], [reach + 90]);
      await tab.run(() => void $('.box').dial.spin(2).deinit());
      await tab.mouse.drag([140, 110], 30, 30);
      await tab.atRest('.box');
      expectNear([await angle()], [reach + 90]);
    },
  );
});

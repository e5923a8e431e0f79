import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { filesIn, read } from '../../support/files.js';
import { expectNear, openPath, spec } from '../support/tab.js';
import { DESKTOP, expectText, openDemo, PHONE, SITE_PATH, travel, violations } from './support.js';

const PAGES = [...JSON.parse(read('site/pages.json')).map(({ name }) => name), 'legacy'];

describe('site: every page', () => {
  for (const page of PAGES) {
    for (const colorScheme of ['light', 'dark']) {
      spec(`${page} has no warning and no axe violation, ${colorScheme}`, async () => {
        const tab = await openDemo(page, null, { ...DESKTOP, colorScheme });
        expect(await violations(tab)).to.eql([]);
        expect(tab.warnings).to.eql([]);
      });
    }

    spec(`${page} fits 375 px, with no axe violation`, async () => {
      const tab = await openDemo(page, null, PHONE);
      expect(await tab.run(() => document.documentElement.scrollWidth)).to.equal(375);
      expect(await violations(tab)).to.eql([]);
    });

    spec(`${page} loads from, and links to, its own folder alone`, async () => {
      const tab = await openDemo(page);
      const urls = await tab.run(() => [
        ...performance.getEntriesByType('resource').map(({ name }) => name),
        ...[...document.links].map(({ href }) => href),
      ]);
      const folder = new URL(SITE_PATH, tab.page.url()).href;
      expect(urls).to.have.length.above(2);
      for (const url of urls) {
        expect(url.slice(0, folder.length)).to.equal(folder);
        const { pathname, hash } = new URL(url);
        expect(read(`.${pathname}`), url).to.include(hash && `id="${hash.slice(1)}"`);
      }
    });
  }

  spec('works when opened as a file', async () => {
    const tab = await openPath(pathToFileURL('dist/site/index.html').href, DESKTOP);
    expectNear(await travel(tab, '.letter', () => tab.mouse.drag('.letter', 30, -60)), [30, -60]);
  });

  spec('the skip link comes first, and shows its focus', async () => {
    const tab = await openDemo('basics');
    await tab.page.keyboard.press('Tab');
    const focused = await tab.run(() => {
      const { outlineStyle, clipPath } = getComputedStyle(document.activeElement);
      return [document.activeElement.hash, outlineStyle, clipPath];
    });
    expect(focused).to.eql(['#main', 'solid', 'none']);
  });
});

describe('site: source panels', () => {
  spec('show every file of every demo, letter for letter', async () => {
    const shown = new Set();
    for (const page of PAGES) {
      const tab = await openDemo(page);
      const panels = await tab.page
        .locator('[data-file]')
        .evaluateAll((nodes) => nodes.map((node) => [node.dataset.file, node.textContent]));
      for (const [file, text] of panels) {
        expect(text, file).to.equal(read(`site/${file}`));
        shown.add(file);
      }
    }
    const files = ['.ts', '.html', '.css']
      .flatMap((ending) => filesIn('site/demos', ending))
      .map((path) => `demos/${path}`);
    expect([...shown]).to.have.members([...files, 'legacy.html']);
  });

  spec('copy the file whose tab was chosen, by click or by arrow key', async () => {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const tab = await openDemo('basics', 'grid', { ...DESKTOP, permissions });
    const expectCopy = async (file) => {
      await tab.page.click('#grid .copy');
      await expectText(tab, '#grid .copy', 'Copied');
      expect(await tab.run(() => navigator.clipboard.readText())).to.equal(
        read(`site/demos/${file}`),
      );
      await expectText(tab, '#grid .copy', 'Copy');
    };
    await expectCopy('grid/demo.ts');
    await tab.page.click('#grid [role=tab]:text("demo.html")');
    await tab.page.keyboard.press('ArrowRight');
    await expectCopy('grid/demo.css');
  });

  spec('select the text where there is no clipboard', async () => {
    const tab = await openDemo('index');
    await tab.run(() => delete Navigator.prototype.clipboard);
    await tab.page.click('.copy');
    await expectText(tab, '.copy', 'Selected');
    expect(await tab.run(() => `${getSelection()}`)).to.include("$('.letter').draggable(");
  });
});

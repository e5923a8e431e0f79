import { existsSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { readChapter } from '../../../site/generate/chapters.js';
import { optionsIn } from '../../../site/generate/demos.js';
import { renderMarkdown } from '../../../site/generate/markdown.js';
import { filesIn, read } from '../../support/files.js';
import { spec } from '../support/tab.js';
import { DESKTOP, openDemo, PHONE, textOf, violations } from './support.js';

const namesIn = (folder, ending) =>
  filesIn(folder, ending).map((file) => file.slice(0, -ending.length));

const CHAPTERS = namesIn('docs', '.md');

const render = (name, markdown) =>
  renderMarkdown(readChapter(name, markdown), { afterTitle: '', afterOption: () => '' });

const valuesOf = (attribute, html) =>
  [...html.matchAll(new RegExp(`<\\w[^<>]* (?:${attribute})="([^"]*)"`, 'g'))].map(
    ([, text]) => text,
  );

async function follow(tab, selector, address) {
  await tab.page.click(selector);
  await tab.page.waitForURL(`**/${address}`);
}

describe('site: the manual', () => {
  it('has no link, anchor or picture that leads nowhere, nor has any other page', () => {
    const site = pathToFileURL('dist/site/');
    const ids = new Map(
      namesIn('dist/site', '.html').map((name) => {
        const path = fileURLToPath(new URL(`${name}.html`, site));
        return [path, valuesOf('id', read(path))];
      }),
    );
    const links = [...ids.keys()].flatMap((from) =>
      valuesOf('href|src', read(from))
        .map((href) => ({ from, href, url: new URL(href, pathToFileURL(from)) }))
        .filter(({ url }) => url.protocol === 'file:'),
    );
    const works = (url) =>
      url.href.startsWith(site.href) &&
      existsSync(url) &&
      (!url.hash || ids.get(fileURLToPath(url))?.includes(decodeURIComponent(url.hash.slice(1))));
    expect(links).to.have.length.above(500);
    const broken = links.filter(({ url }) => !works(url));
    expect(broken.map(({ from, href }) => `${from}: ${href}`)).to.eql([]);
  });

  it('lists every file of docs/ in its contents', () => {
    expect(valuesOf('href', read('dist/site/manual/index.html'))).to.include.members(
      CHAPTERS.map((name) => `../manual/${name}.html`),
    );
  });

  it('gives headings the anchors that GitHub does', () => {
    const markdown = "# A\n## What moves, and `how()`\n## It's über-fast\n## A";
    expect(valuesOf('id', render('a', markdown))).to.eql([
      'a',
      'what-moves-and-how',
      'its-über-fast',
      'a-1',
    ]);
    expect(() => render('a', 'No title')).to.throw('docs/a.md must start with');
  });

  it('leads links to the pages of the site, and leaves a file that it lacks as text', () => {
    const targets = [
      '../b.md#c',
      '#d',
      '../../README.md',
      'https://example.com/e.md',
      '../../LICENSE',
    ];
    const html = render('in/a', `# A\n${targets.map((to) => `[text](${to})`).join(' ')}`);
    expect(valuesOf('href', html)).to.eql([
      '../b.html#c',
      '#d',
      '../../index.html',
      'https://example.com/e.md',
    ]);
  });

  it("reads a demo's options from its calls, however they are written", () => {
    const found = optionsIn(`
      const shared: object = { axis: 'x' }, grid = 5, other = { speed: 2 };
      // $('a').draggable({ ghost: true });
      $('a').draggable({ ...shared, grid, 'throw': { friction: 1 } }).slider(shared).droppable();`);
    const namesOf = (subject) => [...found.get(subject)];
    expect(['draggable', 'throw', 'slider', 'droppable'].map(namesOf)).to.eql([
      ['axis', 'grid', 'throw'],
      ['friction'],
      ['axis'],
      [],
    ]);
  });

  it('is linked from every demo, and links to every demo', () => {
    const manual = CHAPTERS.map((name) => read(`dist/site/manual/${name}.html`)).join();
    for (const { name } of JSON.parse(read('site/pages.json'))) {
      const sections = read(`dist/site/${name}.html`).split('<section ');
      for (const section of sections.filter((html) => html.includes('data-file="demos/'))) {
        const id = /^id="(.+?)"/.exec(section)?.[1];
        const address = `${name}.html${id ? `#${id}` : ''}`;
        expect(section.includes('href="manual/'), `from ${address}`).to.equal(true);
        expect(manual.includes(`href="../${address}"`), `to ${address}`).to.equal(true);
      }
    }
  });

  spec('leads from the front page to an option, on to its demo, and back', async () => {
    const tab = await openDemo('index');
    await follow(tab, '.masthead a:text("Manual")', 'manual/index.html');
    await follow(tab, '.chapters a:text-is("draggable")', 'manual/draggable.html');
    await follow(tab, '.sidebar a:text-is("Options")', 'manual/draggable.html#options');
    await follow(tab, '#option-grid .see-also a >> nth=0', 'basics.html#grid');
    await follow(tab, '#grid .see-also a:has-text("grid")', 'manual/draggable.html#option-grid');
    expect(await textOf(tab, ':target code')).to.equal('grid');
  });

  spec("leads to its plugin's turn in the playground, and back", async () => {
    const tab = await openDemo('manual/slider');
    await follow(tab, 'article a:text-is("playground")', 'playground.html#slider');
    expect(await textOf(tab, '.call pre')).to.include('.slider(');
    await follow(tab, '.to-manual', 'manual/slider.html#options');
  });

  for (const name of CHAPTERS) {
    spec(`${name} shows its code letter for letter, fits 375 px, and passes axe`, async () => {
      const tab = await openDemo(`manual/${name}`, null, PHONE);
      const fences = [...read(`docs/${name}.md`).matchAll(/^```\w*\n(.*?)^```/gms)];
      const shown = await tab.run(() =>
        [...document.querySelectorAll('pre')].map((pre) => pre.textContent),
      );
      expect(shown).to.include.members(fences.map(([, code]) => code));
      expect(await tab.run(() => document.documentElement.scrollWidth)).to.equal(375);
      // The slowest rule, and the pages below have every colour.
      expect(await violations(tab, { 'color-contrast': { enabled: false } })).to.eql([]);
    });
  }

  for (const colorScheme of ['light', 'dark']) {
    for (const name of ['index', 'slider']) {
      spec(`${name} has no axe violation, ${colorScheme}`, async () => {
        const tab = await openDemo(`manual/${name}`, null, { ...DESKTOP, colorScheme });
        await tab.run(() => location.replace('#option-axis'));
        expect(await violations(tab)).to.eql([]);
      });
    }
  }
});

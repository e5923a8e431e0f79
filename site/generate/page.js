import { escapeHtml } from './code.js';
import { measuredComparison } from './comparison.js';
import { renderOptionsOfDemo } from './cross-links.js';
import { hasSiteFile, readSiteFile } from './files.js';
import { renderFrame } from './frame.js';
import { filesOfDemo, renderSource } from './source.js';

function renderContents(body) {
  const links = [...body.matchAll(/<section id="([\w-]+)">\s*<h2>(.+?)<\/h2>/g)].map(
    ([, id, title]) => `<a href="#${id}">${title}</a>`,
  );
  return `<nav class="contents" aria-label="On this page">${links.join('')}</nav>`;
}

const renderCard = ({ name, path, title, summary }) =>
  `<a class="page-card" href="${path}"><span class="art art-${name}"></span>
    <h3>${escapeHtml(title)}</h3><p>${escapeHtml(summary)}</p></a>`;

/**
 * Fills in the `<!-- part argument -->` comments of `pages/NAME.html`. Gives the page, and the files
 * to bundle for it: the very ones that it shows as source.
 */
export function renderPage(page, { menu, demos, chapters }) {
  const body = readSiteFile(`pages/${page.name}.html`);
  const own = [`pages/${page.name}.css`, `pages/${page.name}.ts`].filter(hasSiteFile);
  const imports = ['styles/site.css', 'scripts/source-panels.ts', ...own];
  const parts = {
    cards: () => `<div class="page-cards">${menu.map(renderCard).join('')}</div>`,
    comparison: measuredComparison,
    contents: () => renderContents(body),
    source: (path) => renderSource(path.replace(/\W/g, '-'), [path]),
    demo(name) {
      imports.push(`demos/${name}/demo.css`, `demos/${name}/demo.ts`);
      const stage = `<div class="stage">${readSiteFile(`demos/${name}/demo.html`)}</div>`;
      const demo = demos.find((each) => each.name === name);
      return `<div class="demo">${stage}${renderSource(name, filesOfDemo(name))}</div>
        ${renderOptionsOfDemo(demo, chapters)}`;
    },
  };
  const main = body.replace(/<!-- (\w+) ?(\S*) -->/g, (comment, part, argument) => {
    if (!Object.hasOwn(parts, part)) throw new Error(`pages/${page.name}.html: unknown ${comment}`);
    return parts[part](argument);
  });
  const next = menu[menu.indexOf(page) + 1];
  return { html: renderFrame(page, { menu, main, next, hasScript: true }), imports };
}

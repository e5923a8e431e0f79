import { measuredComparison } from './comparison.js';
import { hasSiteFile, readSiteFile } from './files.js';
import { escapeHtml } from './highlight.js';
import { filesOfDemo, renderSource } from './source.js';

function renderContents(body) {
  const links = [...body.matchAll(/<section id="([\w-]+)">\s*<h2>(.+?)<\/h2>/g)].map(
    ([, id, title]) => `<a href="#${id}">${title}</a>`,
  );
  return `<nav class="contents" aria-label="On this page">${links.join('')}</nav>`;
}

const renderCard = ({ name, title, summary }) =>
  `<a class="page-card" href="${name}.html"><span class="art art-${name}"></span>
    <h3>${escapeHtml(title)}</h3><p>${escapeHtml(summary)}</p></a>`;

function renderFrame(page, others, main) {
  const links = others.map(
    ({ name, title }) =>
      `<a href="${name}.html"${name === page.name ? ' aria-current="page"' : ''}>${escapeHtml(title)}</a>`,
  );
  const next = others[others.indexOf(page) + 1];
  return `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="description" content="${escapeHtml(page.summary)}">
  <title>${escapeHtml(page.title)} · Tugkit</title>
  <link rel="icon" href="icon.svg">
  <link rel="stylesheet" href="assets/${page.name}.css">
  <script defer src="assets/${page.name}.js"></script>
</head>
<body>
<a class="skip" href="#main">Skip to the content</a>
<header class="masthead">
  <a class="brand" href="index.html"><img src="icon.svg" alt="" width="32" height="32">Tugkit</a>
  <nav aria-label="Site">${links.join('')}</nav>
</header>
<main id="main">${main}</main>
<footer class="colophon">
  <p>Tugkit is under the MIT licence. The manual is in the project’s <code>docs</code> folder.</p>
  ${next ? `<a class="button" href="${next.name}.html">Next: ${escapeHtml(next.title)}</a>` : ''}
</footer>
</body>
</html>
`;
}

/**
 * Fills in the `<!-- part argument -->` comments of `pages/NAME.html`. Gives the page, and the files
 * to bundle for it: the very ones that it shows as source.
 */
export function renderPage(page, pages) {
  const others = pages.filter(({ name }) => name !== 'index');
  const body = readSiteFile(`pages/${page.name}.html`);
  const own = [`pages/${page.name}.css`, `pages/${page.name}.ts`].filter(hasSiteFile);
  const imports = ['styles/site.css', 'scripts/source-panels.ts', ...own];
  const parts = {
    cards: () => `<div class="page-cards">${others.map(renderCard).join('')}</div>`,
    comparison: measuredComparison,
    contents: () => renderContents(body),
    source: (path) => renderSource(path.replace(/\W/g, '-'), [path]),
    demo(name) {
      imports.push(`demos/${name}/demo.css`, `demos/${name}/demo.ts`);
      const stage = `<div class="stage">${readSiteFile(`demos/${name}/demo.html`)}</div>`;
      return `<div class="demo">${stage}${renderSource(name, filesOfDemo(name))}</div>`;
    },
  };
  const main = body.replace(/<!-- (\w+) ?(\S*) -->/g, (comment, part, argument) => {
    if (!Object.hasOwn(parts, part)) throw new Error(`pages/${page.name}.html: unknown ${comment}`);
    return parts[part](argument);
  });
  return { html: renderFrame(page, others, main), imports };
}

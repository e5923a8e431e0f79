import { escapeHtml } from './code.js';

/** The manual as the masthead and the front page list it, after the pages of demos. */
export const MANUAL = {
  name: 'manual',
  path: 'manual/index.html',
  title: 'Manual',
  summary: 'Every option, method and event, and how to move from another library.',
};

/** The way from the file at `path` up to the site's folder. */
export const rootFrom = (path) => '../'.repeat(path.split('/').length - 1);

export const renderLink = (href, html, current) =>
  `<a href="${href}"${current ? ` aria-current="${current}"` : ''}>${html}</a>`;

/**
 * A whole document. `page` has a `path`, a `title`, a `summary`, and the `name` of its style sheet
 * and of its entry in `menu`.
 */
export function renderFrame(page, { menu, main, next, hasScript }) {
  const root = rootFrom(page.path);
  const links = menu.map(({ name, path, title }) =>
    renderLink(root + path, escapeHtml(title), path === page.path ? 'page' : name === page.name),
  );
  return `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="description" content="${escapeHtml(page.summary)}">
  <title>${escapeHtml(page.title)} · Tugkit</title>
  <link rel="icon" href="${root}icon.svg">
  <link rel="stylesheet" href="${root}assets/${page.name}.css">
  ${hasScript ? `<script defer src="${root}assets/${page.name}.js"></script>` : ''}
</head>
<body>
<a class="skip" href="#main">Skip to the content</a>
<header class="masthead">
  <a class="brand" href="${root}index.html"><img src="${root}icon.svg" alt="" width="32" height="32">Tugkit</a>
  <nav aria-label="Site">${links.join('')}</nav>
</header>
<main id="main">${main}</main>
<footer class="colophon">
  <p>Tugkit is under the MIT licence.</p>
  ${next ? `<a class="button" href="${root}${next.path}">Next: ${escapeHtml(next.title)}</a>` : ''}
</footer>
</body>
</html>
`;
}

// Builds the site, with its demos and the manual: static files that work from any folder, with no network.

import { cp, mkdir, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { finishAll } from '../build/finish-all.js';
import { DOCS, readChapters } from './generate/chapters.js';
import { findDemos } from './generate/demos.js';
import { ROOT, readSiteFile, SITE } from './generate/files.js';
import { MANUAL } from './generate/frame.js';
import { renderManual } from './generate/manual.js';
import { renderPage } from './generate/page.js';

/** Not minified, so that the browser's source view and the playground's functions stay readable. */
function bundle(imports, outfile) {
  const contents = imports.map((path) => `import './${path}';`).join('\n');
  return build({ stdin: { contents, resolveDir: SITE }, outfile, bundle: true, target: 'es2022' });
}

function copyPlainFiles(outDir) {
  const files = {
    'legacy.html': join(SITE, 'legacy.html'),
    'icon.svg': join(SITE, 'icon.svg'),
    'jquery.min.js': createRequire(import.meta.url).resolve('jquery/dist/jquery.min.js'),
    'tugkit.min.js': join(ROOT, 'dist/tugkit.min.js'),
    'tugkit.min.js.map': join(ROOT, 'dist/tugkit.min.js.map'),
  };
  return Object.entries(files).map(([name, source]) => cp(source, join(outDir, name)));
}

async function buildManual(site, outDir) {
  // The pictures, and the folders for the pages.
  const filter = (path) => !path.endsWith('.md');
  await cp(DOCS, join(outDir, dirname(MANUAL.path)), { recursive: true, filter });
  const outfile = join(outDir, `assets/${MANUAL.name}.css`);
  await build({ entryPoints: [join(SITE, 'styles/manual.css')], outfile, bundle: true });
  for (const { path, html } of renderManual(site)) await writeFile(join(outDir, path), html);
}

export async function buildSite(outDir) {
  await mkdir(outDir, { recursive: true });
  const pages = JSON.parse(readSiteFile('pages.json')).map((page) => ({
    ...page,
    path: `${page.name}.html`,
  }));
  const menu = [...pages.filter(({ name }) => name !== 'index'), MANUAL];
  const site = { menu, demos: findDemos(pages), chapters: readChapters() };
  const jobs = pages.map(async (page) => {
    const { html, imports } = renderPage(page, site);
    await bundle(imports, join(outDir, `assets/${page.name}.js`));
    await writeFile(join(outDir, page.path), html);
  });
  await finishAll([...jobs, buildManual(site, outDir), ...copyPlainFiles(outDir)]);
}

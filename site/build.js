// Builds the demo site: static files that work from any folder, with no network.

import { cp, mkdir, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT, readSiteFile, SITE } from './generate/files.js';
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

export async function buildSite(outDir) {
  await mkdir(outDir, { recursive: true });
  const pages = JSON.parse(readSiteFile('pages.json'));
  const jobs = pages.map(async (page) => {
    const { html, imports } = renderPage(page, pages);
    await bundle(imports, join(outDir, `assets/${page.name}.js`));
    await writeFile(join(outDir, `${page.name}.html`), html);
  });
  await Promise.all([...jobs, ...copyPlainFiles(outDir)]);
}

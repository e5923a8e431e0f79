// Builds dist/. `--no-site` and `--no-modules` leave those out; `--serve` serves the site and
// rebuilds on change.

import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { build, transform } from 'esbuild';
import { engineForPage, engineFromPage } from './build/engine-from-page.js';
import { finishAll } from './build/finish-all.js';
import { minifyAgain } from './build/minify.js';
import { planSharing } from './build/plan-sharing.js';
import { shortNames } from './build/short-names.js';

const TARGET = 'es2022';
const MODULES = 'dist/modules';

/** In Node, cash-dom would throw as it reads `document`, and a plugin script has no engine. */
const onlyOnPage = {
  banner: { js: '"use strict";if(globalThis.document){' },
  footer: { js: '}' },
};

const pluginScripts = () =>
  readdirSync('plugins/entries').flatMap(
    (file) => /^script-(?!all)(\w+)\.ts$/.exec(file)?.[1] ?? [],
  );

const entryOf = (plugin) => `plugins/entries/script-${plugin}.ts`;

async function scripts() {
  const core = 'plugins/entries/script.ts';
  const sharing = await planSharing(core, pluginScripts().map(entryOf));
  const engine = { plugins: [engineForPage(sharing)], ...shortNames };
  return [
    { name: 'tugkit', entry: core, ...engine },
    { name: 'tugkit.all', entry: entryOf('all'), ...engine, mainFields: ['module'], ...onlyOnPage },
    ...pluginScripts().map((name) => ({
      name: `plugins/${name}`,
      entry: entryOf(name),
      plugins: [engineFromPage(sharing, entryOf(name))],
      ...shortNames,
      ...onlyOnPage,
    })),
  ];
}

const dropIns = () =>
  readdirSync('plugins/compat')
    .map((name) => ({ name: `compat/${name}`, entry: `plugins/compat/${name}/index.ts` }))
    .filter(({ entry }) => existsSync(entry));

async function bundleAll(wanted) {
  const jobs = wanted.flatMap(({ name, entry, ...settings }) =>
    [false, true].map(async (minify) => {
      const outfile = `dist/${name}${minify ? '.min' : ''}.js`;
      const common = { bundle: true, sourcemap: true, target: TARGET };
      await build({ entryPoints: [entry], outfile, minify, ...common, ...settings });
      if (minify) await minifyAgain(outfile);
    }),
  );
  await finishAll(jobs);
}

/** The drop-ins share nothing, so they need not wait for the plan. */
const buildScripts = () => finishAll([bundleAll(dropIns()), scripts().then(bundleAll)]);

async function write(path, text) {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, text);
}

const withCjsPaths = (code) => code.replace(/(['"]\.\.?\/[\w./-]+)\.js(['"])/g, '$1.cjs$2');

/**
 * Each type is declared once, for CommonJS, and passed on for ES modules: two copies of what extends
 * `JQuery` would clash in a program that uses both. Only a default export cannot be passed on.
 */
async function writeTypes(path) {
  const types = await readFile(path, 'utf8');
  await write(path.replace(/ts$/, 'cts'), withCjsPaths(types));
  if (!/^export (default|.* as default)\b/m.test(types))
    await write(path, `export * from './${basename(path, '.d.ts')}.cjs';\n`);
}

/** A module for each source file, so that the entry points share one engine and bundle only what they use. */
async function buildModules() {
  const tsc = ['node_modules/typescript/bin/tsc', '--project', 'plugins/tsconfig.json'];
  execFileSync(process.execPath, tsc, { stdio: 'inherit' });
  for (const file of readdirSync(MODULES, { recursive: true })) {
    const path = join(MODULES, file);
    if (file.endsWith('.d.ts')) {
      await writeTypes(path);
    } else if (file.endsWith('.js')) {
      const { code } = await transform(await readFile(path, 'utf8'), { format: 'cjs' });
      await write(path.replace(/js$/, 'cjs'), withCjsPaths(code));
    }
  }
}

async function buildSite() {
  await (await import('./site/build.js')).buildSite('dist/site');
}

process.chdir(import.meta.dirname);
await rm('dist', { recursive: true, force: true });
await buildScripts();
if (!process.argv.includes('--no-modules')) await buildModules();
if (!process.argv.includes('--no-site')) await buildSite();
if (process.argv.includes('--serve')) {
  const { serveSite } = await import('./site/serve.js');
  await serveSite('dist/site', async (changed) => {
    if (changed.includes('src') || changed.includes('plugins')) await buildScripts();
    await buildSite();
  });
}

// Runs the specs and prints the totals. `*.spec.ts` run in Karma; `*.spec.js` run in Node, and
// drive Chromium with real input. Arguments pick the files whose path contains one of them.
//
//   --engines          the Karma specs alone, in Chromium, Firefox and WebKit
//   --engines=webkit   the same in the engines named
//   --grep=TEXT        only the specs whose title contains TEXT

import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import karma from 'karma';
import Mocha from 'mocha';
import { findProgram } from './support/browsers.js';

const args = process.argv.slice(2);
const flag = (name) => args.find((arg) => arg.startsWith(`--${name}`))?.split('=');
const filters = args.filter((arg) => !arg.startsWith('--'));
const grep = flag('grep')?.[1];
const engines = flag('engines') && (flag('engines')[1] ?? 'chromium,firefox,webkit').split(',');

const specFiles = (ending) =>
  readdirSync('spec', { recursive: true })
    .map((path) => `spec/${path.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith(ending))
    .filter((path) => !filters.length || filters.some((filter) => path.includes(filter)))
    .sort();

async function runInKarma(files, browsers) {
  const contents = ['spec/support/setup.ts', ...files].map((path) => `import './${path}';`);
  await build({
    stdin: { contents: contents.join('\n'), resolveDir: '.' },
    outfile: '.cache/specs.js',
    bundle: true,
    sourcemap: 'inline',
  });
  const config = await karma.config.parseConfig(
    resolve('karma.conf.cjs'),
    { browsers, client: { args: grep ? ['--grep', grep] : [] } },
    { promiseConfig: true, throwErrors: true },
  );
  return new Promise((done) => {
    let results = { success: 0, failed: 0 };
    // A browser that crashes, or never starts, fails no spec but does set the exit code.
    const onExit = (code) => done({ passed: results.success, failed: results.failed || code });
    const server = new karma.Server(config, onExit);
    server.on('run_complete', (_browsers, totals) => {
      results = totals;
    });
    server.start();
  });
}

async function runInNode(files) {
  const { closeBrowser } = await import('./e2e/support/browser.js');
  const mocha = new Mocha({ timeout: 180_000, slow: 180_000, fgrep: grep, forbidOnly: true });
  mocha.files = files.map((path) => resolve(path));
  await mocha.loadFilesAsync();
  const runner = await new Promise((done) => {
    const started = mocha.run(() => done(started));
  });
  await closeBrowser();
  return { passed: runner.stats.passes, failed: runner.stats.failures };
}

function findBrowsers(names) {
  const variables = { chromium: 'CHROME_BIN', firefox: 'FIREFOX_BIN', webkit: 'WEBKIT_BIN' };
  try {
    for (const name of names) process.env[variables[name]] = findProgram(name);
    // MiniBrowser has no headless mode.
    if (!names.includes('webkit') || process.env.DISPLAY) return;
    const again = ['-a', '-s', '-screen 0 1400x1100x24', ...process.argv];
    process.exit(spawnSync(findProgram('xvfb'), again, { stdio: 'inherit' }).status ?? 1);
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}

const browsers = engines ?? ['chromium'];
findBrowsers(browsers);

const inKarma = specFiles('.spec.ts');
const inNode = engines ? [] : specFiles('.spec.js');
const unlessRun = (users, flag) => (inNode.some((path) => users.test(path)) ? [] : [flag]);
const unneeded = [
  ...unlessRun(/\/site\//, '--no-site'),
  ...unlessRun(/\/(package|docs)\b/, '--no-modules'),
];
execFileSync(process.execPath, ['esbuild.mjs', ...unneeded], { stdio: 'inherit' });

const results = [
  ...(inKarma.length ? [await runInKarma(inKarma, browsers)] : []),
  ...(inNode.length ? [await runInNode(inNode)] : []),
];
const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
console.log(`\n${total('passed')} passed, ${total('failed')} failed`);
process.exit(total('failed') || !total('passed') ? 1 : 0);

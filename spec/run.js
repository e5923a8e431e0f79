// Runs the specs and prints the totals. `*.spec.ts` run in Karma; `*.spec.js` run in Node, and
// drive Chromium with real input. Arguments pick the files whose path contains one of them.
//
//   --engines          the Karma specs alone, in Chromium, Firefox and WebKit
//   --engines=webkit   the same in the engines named
//   --grep=TEXT        only the specs whose title contains TEXT
//   --jobs=N           how many `*.spec.js` files run at once

import { execFileSync, fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { findBrowserForSpecs, findProgram } from './support/browsers.js';
import { filesIn } from './support/files.js';
import { runInNode } from './support/runner/node.js';

const args = process.argv.slice(2);
const filters = args.filter((arg) => !arg.startsWith('--'));
const flag = (name) => args.find((arg) => arg.startsWith(`--${name}`))?.slice(name.length + 3);
const grep = flag('grep');
const jobs = Number(flag('jobs')) || undefined;
const engines =
  flag('engines') === undefined ? null : (flag('engines') || 'chromium,firefox,webkit').split(',');

const specFiles = (ending) =>
  filesIn('spec', ending)
    .map((path) => `spec/${path}`)
    .filter((path) => !filters.length || filters.some((filter) => path.includes(filter)))
    .sort();

/** With `isQuiet` it gives its output back, so that it does not mix with Mocha's. */
async function runInKarma(files, browsers, isQuiet) {
  const job = JSON.stringify({ files, browsers, grep });
  const child = fork('spec/support/runner/karma.js', [job], { silent: isQuiet });
  const result = { passed: 0, failed: 0, output: '' };
  child.on('message', (totals) => Object.assign(result, totals));
  for (const stream of [child.stdout, child.stderr]) {
    stream?.on('data', (text) => {
      result.output += text;
    });
  }
  const [code] = await once(child, 'close');
  // A browser that crashes, or never starts, fails no spec but does set the exit code.
  return { ...result, failed: result.failed || (code === 0 ? 0 : 1) };
}

function findBrowsers(names) {
  const variables = { chromium: 'CHROME_BIN', firefox: 'FIREFOX_BIN', webkit: 'WEBKIT_BIN' };
  try {
    for (const name of names) process.env[variables[name]] = findBrowserForSpecs(name);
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
if (!inKarma.length && !inNode.length) {
  console.error(`No spec file has "${filters.join('" or "')}" in its path.`);
  process.exit(1);
}
const unlessRun = (users, flag) => (inNode.some((path) => users.test(path)) ? [] : [flag]);
const unneeded = [
  ...unlessRun(/\/site\//, '--no-site'),
  ...unlessRun(/\/(package|docs)\b/, '--no-modules'),
];
execFileSync(process.execPath, ['esbuild.mjs', ...unneeded], { stdio: 'inherit' });

const results = await Promise.all([
  ...(inKarma.length ? [runInKarma(inKarma, browsers, inNode.length > 0)] : []),
  ...(inNode.length ? [runInNode(inNode, { grep, jobs })] : []),
]);
const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
const heldBack = results.map(({ output = '' }) => output).join('');
const summary = `${total('passed')} passed, ${total('failed')} failed`;
// Exiting closes the browser, but would cut short a write to a pipe.
process.stdout.write(`${heldBack}\n${summary}\n`, () =>
  process.exit(total('failed') || !total('passed') ? 1 : 0),
);

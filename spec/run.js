// Runs the specs and prints the totals. `*.spec.ts` run in Karma; `*.spec.js` run in Node, and
// drive Chromium with real input. Arguments pick the files whose path contains one of them.
//
//   --engines          the Karma specs and those of `IN_EVERY_ENGINE`, in Chromium, Firefox and WebKit
//   --engines=webkit   the same in the engines named
//   --grep=TEXT        only the specs whose title contains TEXT
//   --jobs=N           how many `*.spec.js` files run at once

import { execFileSync, fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { findBrowserForSpecs, findProgram } from './support/browsers.js';
import { filesIn } from './support/files.js';
import { runInNode } from './support/runner/node.js';

/** The real-input specs that Firefox and WebKit run too. */
const IN_EVERY_ENGINE =
  /^spec\/e2e\/(layouts|hazards|clicks|resizable|browser-ui|sortable\/(real-input|scrolling)|input\/press-area)\.spec/;

/** The longest that they may take in one engine, in ms. */
const ENGINE_TIME = 30 * 60_000;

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

/** With `silent` it gives its output back, so that it does not mix with another runner's. */
async function runInChild(runner, job, options) {
  const text = JSON.stringify({ ...job, grep });
  const child = fork(`spec/support/runner/${runner}.js`, [text], options);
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

function findOrExit(names, find = findProgram) {
  try {
    return names.map((name) => find(name));
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}

function findBrowsers(names) {
  const variables = { chromium: 'CHROME_BIN', firefox: 'FIREFOX_BIN', webkit: 'WEBKIT_BIN' };
  findOrExit(names, findBrowserForSpecs).forEach((path, index) => {
    process.env[variables[names[index]]] = path;
  });
  // MiniBrowser has no headless mode.
  if (!names.includes('webkit') || process.env.DISPLAY) return;
  const again = ['-a', '-s', '-screen 0 1400x1100x24', ...process.argv];
  process.exit(spawnSync(findOrExit(['xvfb'])[0], again, { stdio: 'inherit' }).status ?? 1);
}

const browsers = engines ?? ['chromium'];
findBrowsers(browsers);

const inKarma = specFiles('.spec.ts');
const inNode = specFiles('.spec.js').filter((path) => !engines || IN_EVERY_ENGINE.test(path));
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

const runKarma = (silent) =>
  inKarma.length ? runInChild('karma', { files: inKarma, browsers }, { silent }) : {};

/** Real input comes after Karma, which would keep a small machine too busy to draw frames. */
async function runInEngines() {
  const karma = await runKarma(false);
  if (!inNode.length) return [karma];
  if (engines.some((name) => name !== 'chromium')) {
    if (process.platform !== 'linux') {
      console.log('\nReal input is skipped: in Firefox and WebKit it needs an X display.');
      return [karma];
    }
    findOrExit(['Xvfb', 'openbox', 'xdotool']);
  }
  const runs = engines.map((name, index) => {
    const env = { ...process.env, SPEC_ENGINE: name };
    return runInChild(
      'engine',
      { files: inNode },
      { env, silent: index > 0, timeout: ENGINE_TIME },
    );
  });
  return [karma, ...(await Promise.all(runs))];
}

const results = await (engines
  ? runInEngines()
  : Promise.all([
      runKarma(inNode.length > 0),
      inNode.length ? runInNode(inNode, { grep, jobs }) : {},
    ]));
const total = (key) => results.reduce((sum, result) => sum + (result[key] ?? 0), 0);
const heldBack = results.map(({ output = '' }) => output).join('');
const skips = total('skipped') ? `${total('skipped')} skipped\n` : '';
const summary = `${skips}${total('passed')} passed, ${total('failed')} failed`;
// Exiting closes the browser, but would cut short a write to a pipe.
process.stdout.write(`${heldBack}\n${summary}\n`, () =>
  process.exit(total('failed') || !total('passed') ? 1 : 0),
);

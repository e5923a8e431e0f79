// Prints the tables of docs/performance.md. `--quick` measures only Tugkit's draggable.

import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { closeBrowser, startBrowser } from '../spec/e2e/support/browser.js';
import { filesIn } from '../spec/support/files.js';
import { gzipped, registrySize } from '../spec/support/sizes.js';
import { measureAuto } from './auto.js';
import { BARE_WITH_TOUCH, CONTENDERS, prepare, TUGKIT_VARIANTS } from './contenders.js';
import { measureDrag } from './drag.js';
import { measureGhost } from './ghost.js';
import { countLostLayouts, LAYOUT_COUNT } from './layouts.js';
import { partsOfScript } from './parts.js';
import { replacedSizes } from './replaced.js';
import { measureResizable } from './resizable.js';
import { measureSelectable } from './selectable.js';
import { measureSortable } from './sortable.js';
import { measureBareThrows, measureThrows } from './throws.js';

const ROUNDS = 5;
const FLOOR = 'Bare listener';
const isQuick = process.argv.includes('--quick');
const names = isQuick ? ['Tugkit', FLOOR] : Object.keys(CONTENDERS);

const prepared = {};
for (const name of names) prepared[name] = await prepare(CONTENDERS[name]);
for (const [name, variant] of Object.entries(TUGKIT_VARIANTS))
  prepared[name] = await prepare(variant);
prepared.touch = await prepare(BARE_WITH_TOUCH);

const GHOSTS = { Tugkit: { ghost: true }, 'jQuery UI': { helper: 'clone' } };
const ghosts = Object.keys(GHOSTS).filter((name) => names.includes(name));

const jobs = [
  ...Object.entries(prepared).map(([name, { scripts }]) => [name, () => measureDrag(scripts)]),
  ['10,000', () => measureDrag(prepared.Tugkit.scripts, 10_000)],
  ...ghosts.map((name) => [
    `${name} ghost`,
    () => measureGhost(prepared[name].scripts, GHOSTS[name]),
  ]),
  ['bare throws', measureBareThrows],
  ['throws', () => measureThrows(prepared.Tugkit.scripts)],
];

// Interleaved, and each round starts with another job, so that a slow spell hits all alike.
const results = Object.fromEntries(jobs.map(([name]) => [name, []]));
for (let round = 0; round < ROUNDS; round++) {
  console.error(`Round ${round + 1} of ${ROUNDS}`);
  for (const [name, job] of [...jobs.slice(round), ...jobs.slice(0, round)])
    results[name].push(await job());
}
const lost = {};
for (const name of isQuick ? [] : names) {
  console.error(`Layouts with ${name}`);
  lost[name] = await countLostLayouts(prepared[name].scripts);
}

const median = (name, key) =>
  results[name].map((result) => result[key]).sort((a, b) => a - b)[ROUNDS >> 1];
const ratio = (name, key, base = FLOOR) => (median(name, key) / median(base, key)).toFixed(2);

function printTable(header, rows) {
  const lines = [header, header.map(() => '---'), ...rows];
  console.log(`${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`);
}

const row = (label, cell) => [label, ...names.map(cell)];
printTable(
  ['Measure', ...names],
  [
    row('Time a move, against the bare listener', (name) => ratio(name, 'move')),
    row('Script time a move, ms', (name) => median(name, 'moveScript').toFixed(2)),
    row('Set-up of 1,000, ms', (name) => median(name, 'setUp').toFixed(0)),
    row('Press to first moves, against the bare listener', (name) => ratio(name, 'press')),
    row(`Layouts lost, of ${LAYOUT_COUNT}`, (name) => lost[name] ?? '-'),
    row('Gzipped, kB', (name) => (prepared[name].bytes / 1000).toFixed(1)),
  ],
);

printTable(
  ['Tugkit', 'Measured'],
  [
    ['Time a move, ms', median('Tugkit', 'move').toFixed(2)],
    ['Layouts in 120 moves', median('Tugkit', 'moveLayouts')],
    ...Object.keys(TUGKIT_VARIANTS).flatMap((name) => [
      [`With ${name}: time a move, against the bare listener`, ratio(name, 'move')],
      [`With ${name}: press to first moves, against the bare listener`, ratio(name, 'press')],
    ]),
    [
      'For comparison, set-up of a bare listener with touch, ms',
      median('touch', 'setUp').toFixed(0),
    ],
    ['Layouts at set-up', median('Tugkit', 'setUpLayouts')],
    ['10,000 against 1,000: set-up', ratio('10,000', 'setUp', 'Tugkit')],
    ['10,000 against 1,000: heap', ratio('10,000', 'heap', 'Tugkit')],
    ['10,000 against 1,000: script time a move', ratio('10,000', 'moveScript', 'Tugkit')],
    ['Heap for an idle draggable, bytes', (median('10,000', 'heap') / 10_000).toFixed(0)],
    ['Idle: timers and frame callbacks in 60 frames', median('throws', 'idleTimers')],
    ['500 thrown: frame callbacks a frame', median('throws', 'frameCallbacks').toFixed(0)],
    ['500 thrown: reads in 60 frames', median('throws', 'reads')],
    ['500 thrown: script a frame, ms', median('throws', 'script').toFixed(1)],
    [
      'For comparison, 500 bare style writes and events, ms',
      median('bare throws', 'script').toFixed(1),
    ],
    ['The registry alone, gzipped, kB', ((await registrySize()) / 1000).toFixed(1)],
  ],
);

printTable(
  ['Ghost', ...ghosts],
  [
    [
      'Press on an element with 1,000 descendants, ms',
      ...ghosts.map((name) => median(`${name} ghost`, 'press').toFixed(0)),
    ],
  ],
);

for (const measure of isQuick
  ? []
  : [measureSortable, measureResizable, measureSelectable, measureAuto]) {
  const { header, rows } = await measure();
  printTable(header, rows);
}

printTable(
  ['Script', 'Gzipped, kB'],
  filesIn('dist', '.min.js')
    .filter((path) => !path.startsWith('site'))
    .map((path) => [`\`${path}\``, (gzipped(readFileSync(`dist/${path}`)) / 1000).toFixed(1)]),
);

printTable(
  ['What it replaces', 'Gzipped, kB'],
  (await replacedSizes()).map(([name, bytes]) => [name, (bytes / 1000).toFixed(1)]),
);

const parts = await partsOfScript();
printTable(
  ['Part of tugkit.min.js', 'Minified, kB'],
  parts.map(([name, bytes]) => [name, (bytes / 1000).toFixed(1)]),
);

const { browser } = await startBrowser();
console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
await closeBrowser();

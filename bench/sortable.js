// Sorting a long list, beside SortableJS and jQuery UI.
// Run it alone with `node bench/sortable.js [ROUNDS [CONTENDER...]]`.

import { closeBrowser } from '../spec/e2e/support/browser.js';
import { prepare } from './contenders.js';
import { costOf, evaluate, frames, onStage } from './stage.js';

const ROUNDS = 5;
const ROWS = 2000;
/** The lengths at which Tugkit's script time a move is compared. */
const OTHER_ROWS = [1000, 10_000];
const TREE_NODES = [500, 5000];
const LISTS = 500;
const MOVES = 60;
const RESTING_FRAMES = 120;
const ROW = 22;
/** The row that is pressed, and how many it passes. */
const [FROM, ACROSS] = [2, 27];

/** The least that sorts rows of one height: it writes `translate`, and moves the row at the drop. */
function bareSorter(list) {
  list.onmousedown = () => false;
  list.onpointerdown = ({ target: row, clientY: start, pointerId }) => {
    const rows = [...list.children];
    const [from, height] = [rows.indexOf(row), row.offsetHeight];
    let to = from;
    row.setPointerCapture(pointerId);
    row.onpointermove = ({ clientY }) => {
      row.style.translate = `0 ${clientY - start}px`;
      while (to < from + Math.round((clientY - start) / height))
        rows[++to].style.translate = `0 ${-height}px`;
    };
    row.onpointerup = () => {
      row.onpointermove = null;
      for (const each of rows.slice(from, to + 1)) each.style.translate = '';
      rows[to].after(row);
    };
  };
}

const UI_PARTS = 'version widget data scroll-parent widgets/mouse widgets/sortable'.split(' ');

const SORTERS = {
  Tugkit: {
    hosts: [
      'node_modules/cash-dom/dist/cash.min.js',
      'dist/tugkit.min.js',
      'dist/plugins/sortable.min.js',
    ],
    source: 'window.setUp = (list, options) => $(list).sortable(options);',
  },
  'Bare translate': { source: `window.setUp = ${bareSorter};` },
  SortableJS: {
    source: `import Sortable from 'sortablejs';
      window.setUp = (list, options) => Sortable.create(list, { forceFallback: true, ...options });`,
  },
  'jQuery UI': {
    // Its set-up takes many seconds.
    runsOnce: true,
    hosts: ['node_modules/jquery/dist/jquery.min.js'],
    source: `${UI_PARTS.map((part) => `import 'jquery-ui/ui/${part}.js';`).join('')}
      window.setUp = (list) => $(list).sortable();`,
  },
};

const rows = (count) =>
  `<style>#list{width:400px}#list>*{height:${ROW}px;background:#eee}</style>
  <div id="list">${Array.from({ length: count }, (_, index) => `<div id="r${index}">Row ${index}</div>`).join('')}</div>`;

/** Each top row has four children. */
const tree = (count) =>
  `<style>ul{margin:0;padding:0;list-style:none}#list{width:400px}ul ul{padding-left:30px}p{margin:0;height:${ROW}px}</style>
  <ul id="list">${`<li><p>Row</p><ul>${'<li><p>Row</p></li>'.repeat(4)}</ul></li>`.repeat(count / 5)}</ul>`;

const board = (count) =>
  `<style>.list{float:left;width:400px}.list>*{height:${ROW}px;background:#eee}</style>
  ${`<div class="list">${'<div>Row</div>'.repeat(8)}</div>`.repeat(count)}`;

/** Timers and animations get the same time to finish for every contender. */
const wait = (tab, ms) => evaluate(tab, `new Promise((done) => setTimeout(done, ${ms}))`);

async function lift(tab) {
  await tab.mouse.press([200, (FROM + 0.5) * ROW]);
  await tab.mouse.by(0, 6, { steps: 2 });
  await frames(tab);
}

/** The time is the page's own, so that one that asks for no frames pays for none. */
const measureRest = (scripts, count) =>
  onStage(board(count), scripts, async (tab) => {
    await evaluate(
      tab,
      `for (const list of document.querySelectorAll('.list')) void setUp(list, { group: 'g' })`,
    );
    await lift(tab);
    await tab.mouse.by(0, 2 * ROW);
    await wait(tab, 400);
    const { total } = await costOf(tab, () => wait(tab, (RESTING_FRAMES * 1000) / 60));
    return { rest: total / RESTING_FRAMES };
  });

const measureTree = (scripts, count) =>
  onStage(tree(count), scripts, async (tab) => {
    await evaluate(
      tab,
      `void setUp(list, { tree: true }).on('sortableend', (end) => (window.end = end))`,
    );
    await lift(tab);
    const moves = await costOf(tab, () => tab.mouse.by(0, ACROSS * ROW, { steps: MOVES }));
    await tab.mouse.release();
    if (!(await evaluate(tab, 'end.to !== end.from')))
      throw new Error('The row stayed in its branch');
    return { moveScript: moves.script / MOVES, move: moves.total / MOVES };
  });

const measureSort = (scripts, count) =>
  onStage(rows(count), scripts, async (tab) => {
    const setUp = await costOf(tab, async () => {
      await evaluate(tab, 'void setUp(list)');
      await frames(tab);
    });
    const press = await costOf(tab, () => lift(tab));
    const moves = await costOf(tab, () => tab.mouse.by(0, ACROSS * ROW, { steps: MOVES }));
    const drop = await costOf(tab, async () => {
      await wait(tab, 60);
      await tab.mouse.release();
      await wait(tab, 250);
    });
    const index = await evaluate(tab, `[...list.children].indexOf(r${FROM})`);
    if (Math.abs(index - FROM - ACROSS) > 1) throw new Error(`The row landed at ${index}`);
    const parts = { setUp: setUp.total, press: press.total, moves: moves.total, drop: drop.total };
    const total = Object.values(parts).reduce((sum, part) => sum + part);
    return { ...parts, total, moveScript: moves.script / MOVES };
  });

/** Gives the medians of some rounds as a table of strings. The contenders take turns. */
export async function measureSortable(rounds = ROUNDS, names = Object.keys(SORTERS)) {
  const jobs = [];
  for (const name of names) {
    const { scripts } = await prepare(SORTERS[name]);
    const add = (measure, counts) =>
      jobs.push(...counts.map((count) => ({ name, measure, count, scripts, results: [] })));
    add(measureSort, name === 'Tugkit' ? [ROWS, ...OTHER_ROWS] : [ROWS]);
    if (/Tugkit|SortableJS/.test(name)) add(measureRest, [1, LISTS]);
    if (name === 'Tugkit') add(measureTree, TREE_NODES);
  }
  for (let round = 0; round < rounds; round++) {
    console.error(`Sorting, round ${round + 1} of ${rounds}`);
    for (const { name, measure, count, scripts, results } of [
      ...jobs.slice(round),
      ...jobs.slice(0, round),
    ])
      if (!(round && SORTERS[name].runsOnce)) results.push(await measure(scripts, count));
  }
  const median = (name, key, count = ROWS, measure = measureSort) => {
    const isIt = (job) => job.name === name && job.count === count && job.measure === measure;
    const results = jobs.find(isIt)?.results ?? [];
    return results.map((result) => result[key]).sort((a, b) => a - b)[results.length >> 1];
  };
  const row = (label, digits, cell) => [
    label,
    ...names.map((name) => cell(name)?.toFixed(digits) ?? ''),
  ];
  const inMs = (label, key) => row(`${label}, ms`, 0, (name) => median(name, key));
  return {
    header: [`Sorting ${ROWS.toLocaleString('en')} rows`, ...names],
    rows: [
      inMs('Set-up', 'setUp'),
      inMs('Press and lift', 'press'),
      inMs(`${MOVES} moves across ${ACROSS} rows`, 'moves'),
      inMs('Drop', 'drop'),
      inMs('In all', 'total'),
      row('Against SortableJS', 2, (name) => median(name, 'total') / median('SortableJS', 'total')),
      ...OTHER_ROWS.map((count) =>
        row(`Script time a move at ${count.toLocaleString('en')} rows, ms`, 2, (name) =>
          median(name, 'moveScript', count),
        ),
      ),
      ...[1, LISTS].map((count) =>
        row(
          `A frame at rest, ${count === 1 ? 'in one list' : `among ${count} lists`}, ms`,
          2,
          (name) => median(name, 'rest', count, measureRest),
        ),
      ),
      ...Object.entries({ moveScript: 'Script time', move: 'Time' }).flatMap(([key, label]) =>
        TREE_NODES.map((count) =>
          row(`${label} a move in a tree of ${count.toLocaleString('en')}, ms`, 2, (name) =>
            median(name, key, count, measureTree),
          ),
        ),
      ),
    ],
  };
}

if (process.argv[1] === import.meta.filename) {
  const [rounds = ROUNDS, ...names] = process.argv.slice(2);
  const table = await measureSortable(Number(rounds), names.length ? names : undefined);
  for (const cells of [table.header, ...table.rows]) console.log(`| ${cells.join(' | ')} |`);
  await closeBrowser();
}

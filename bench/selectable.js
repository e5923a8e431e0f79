// A marquee among many items, beside jQuery UI's.
// Run it alone with `node bench/selectable.js [ROUNDS [CONTENDER...]]`.

import { closeBrowser } from '../spec/e2e/support/browser.js';
import { prepare } from './contenders.js';
import { costOf, evaluate, floats, frames, onStage } from './stage.js';

const ROUNDS = 5;
const ITEMS = 10_000;
const MOVES = 30;
/** The room that one of `floats` takes. */
const [WIDE, HIGH] = [28, 24];
/** Marquees, in columns and lines. jQuery UI would take many minutes over the large one. */
const SMALL = [4, 3];
const LARGE = [30, 25];

const UI_PARTS = 'version widget widgets/mouse widgets/selectable'.split(' ');

const SELECTORS = {
  Tugkit: {
    hosts: [
      'node_modules/cash-dom/dist/cash.min.js',
      'dist/tugkit.min.js',
      'dist/plugins/selectable.min.js',
    ],
    source: 'window.setUp = (list) => $(list).selectable();',
  },
  'jQuery UI': {
    // It takes many seconds, and with `autoRefresh` minutes.
    runsOnce: true,
    hosts: ['node_modules/jquery/dist/jquery.min.js'],
    source: `${UI_PARTS.map((part) => `import 'jquery-ui/ui/${part}.js';`).join('')}
      window.setUp = (list) => $(list).selectable({ autoRefresh: false });`,
  },
};

const STYLE = `<style>
  .box:is(.selected, .ui-selecting, .ui-selected) { background: gold }
  .ui-selectable-helper { position: absolute; border: 1px solid #37f; background: #37f3 }
</style>`;

const measureMarquee = (scripts, [columns, lines]) =>
  onStage(STYLE + floats(ITEMS), scripts, async (tab) => {
    const setUp = await costOf(tab, async () => {
      await evaluate(tab, `void setUp(document.querySelector('div'))`);
      await frames(tab);
    });
    const press = await costOf(tab, async () => {
      await tab.mouse.press([1, 1]);
      await tab.mouse.to([WIDE / 2, HIGH / 2], { steps: 2 });
      await frames(tab);
    });
    const moves = await costOf(tab, () =>
      tab.mouse.by((columns - 1) * WIDE, (lines - 1) * HIGH, { steps: MOVES }),
    );
    const release = await costOf(tab, async () => {
      await tab.mouse.release();
      await frames(tab);
    });
    const count = await evaluate(tab, `document.querySelectorAll('.selected,.ui-selected').length`);
    if (count !== columns * lines) throw new Error(`The marquee selected ${count} items`);
    return {
      setUp: setUp.total,
      press: press.total,
      move: moves.total / MOVES,
      moveScript: moves.script / MOVES,
      release: release.total,
      total: setUp.total + press.total + moves.total + release.total,
    };
  });

/** Gives the medians of some rounds as a table of strings. The contenders take turns. */
export async function measureSelectable(rounds = ROUNDS, names = Object.keys(SELECTORS)) {
  const jobs = [];
  for (const name of names)
    jobs.push({ name, ...(await prepare(SELECTORS[name])), results: [], large: [] });
  for (let round = 0; round < rounds; round++) {
    console.error(`Selecting, round ${round + 1} of ${rounds}`);
    for (const { name, scripts, results, large } of jobs) {
      const { runsOnce } = SELECTORS[name];
      if (!(round && runsOnce)) results.push(await measureMarquee(scripts, SMALL));
      if (!runsOnce) large.push(await measureMarquee(scripts, LARGE));
    }
  }
  const median = (results, key) =>
    results.map((result) => result[key]).sort((a, b) => a - b)[results.length >> 1];
  const row = (label, key, digits = 0, which = 'results') => [
    `${label}, ms`,
    ...jobs.map((job) => median(job[which], key)?.toFixed(digits) ?? ''),
  ];
  return {
    header: [`A marquee among ${ITEMS.toLocaleString('en')} items`, ...names],
    rows: [
      row('Set-up', 'setUp'),
      row('Press and start', 'press'),
      row(`A move, up to ${SMALL[0] * SMALL[1]} items`, 'move', 1),
      row('Script time a move', 'moveScript', 1),
      row('Release', 'release'),
      row(`In all, with ${MOVES} moves`, 'total'),
      row(`A move, up to ${LARGE[0] * LARGE[1]} items`, 'move', 1, 'large'),
    ],
  };
}

if (process.argv[1] === import.meta.filename) {
  const [rounds = ROUNDS, ...names] = process.argv.slice(2);
  const table = await measureSelectable(Number(rounds), names.length ? names : undefined);
  for (const cells of [table.header, ...table.rows]) console.log(`| ${cells.join(' | ')} |`);
  await closeBrowser();
}

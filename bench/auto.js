// What watching the markup adds to a swap of unrelated nodes. Run it alone with `node bench/auto.js`.

import { closeBrowser } from '../spec/e2e/support/browser.js';
import { prepare } from './contenders.js';
import { costOf, evaluate, frames, onStage } from './stage.js';

const ROUNDS = 15;
const IDLE_FRAMES = 60;

const WATCHER = {
  hosts: [],
  source: `import $ from './plugins/entries/index.ts';
    import { autoStart } from './plugins/auto/index.ts';
    window.watch = () => void (window.unwatch = autoStart($));`,
};

const PAGE = `${'<div data-tugkit="draggable">Box</div>'.repeat(100)}<main></main>`;

/** Each puts 10,000 elements in place of as many. */
const WAYS = {
  'side by side': (main) => {
    main.innerHTML = '<p>Text</p>'.repeat(10_000);
  },
  'in rows of ten': (main) => {
    main.innerHTML = `<p>${'<b>Text</b> '.repeat(9)}</p>`.repeat(1000);
  },
  'appended one by one': (main) => {
    main.replaceChildren();
    for (let count = 0; count < 10_000; count++)
      main.appendChild(document.createElement('p')).textContent = 'Text';
  },
};

/** Counts the calls of observers, and the ms that they take. */
function timeObservers() {
  window.watching = { calls: 0, time: 0 };
  window.MutationObserver = class extends MutationObserver {
    constructor(callback) {
      super((records) => {
        const start = performance.now();
        callback(records);
        window.watching.calls++;
        window.watching.time += performance.now() - start;
      });
    }
  };
}

async function measure(tab, way, rounds) {
  const takeWatching = () =>
    evaluate(tab, '[{ ...watching }, (watching = { calls: 0, time: 0 })][0]');
  const swap = () =>
    costOf(tab, async () => {
      await evaluate(tab, `(${way})(document.querySelector('main'))`);
      await frames(tab);
    });
  const results = { plain: [], watched: [], script: [] };
  async function watched() {
    await evaluate(tab, 'watch()');
    await takeWatching();
    results.watched.push((await swap()).total);
    results.script.push((await takeWatching()).time);
    await evaluate(tab, 'unwatch()');
  }
  const plain = async () => results.plain.push((await swap()).total);
  await swap();
  for (let round = 0; round < rounds; round++) {
    for (const side of round % 2 ? [plain, watched] : [watched, plain]) {
      await tab.cdp.send('HeapProfiler.collectGarbage');
      await side();
    }
  }
  await evaluate(tab, 'watch()');
  await takeWatching();
  for (let seen = 0; seen < IDLE_FRAMES; seen += 2) await frames(tab);
  const median = (key) => results[key].sort((a, b) => a - b)[rounds >> 1];
  return {
    'A swap with its layout and paint, ms': median('plain').toFixed(0),
    'With auto, against that': (median('watched') / median('plain')).toFixed(2),
    'Script of auto, ms': median('script').toFixed(1),
    [`Idle: calls of auto in ${IDLE_FRAMES} frames`]: (await takeWatching()).calls,
  };
}

/** The medians of interleaved rounds, as a table. */
export async function measureAuto(rounds = ROUNDS) {
  const scripts = [`(${timeObservers})()`, ...(await prepare(WATCHER)).scripts];
  const columns = [];
  for (const [name, way] of Object.entries(WAYS)) {
    console.error(`Swapping elements ${name}`);
    columns.push(await onStage(PAGE, scripts, (tab) => measure(tab, way, rounds)));
  }
  return {
    header: ['Swapping 10,000 elements', ...Object.keys(WAYS)],
    rows: Object.keys(columns[0]).map((label) => [label, ...columns.map((each) => each[label])]),
  };
}

if (process.argv[1] === import.meta.filename) {
  const { header, rows } = await measureAuto(Number(process.argv[2]) || ROUNDS);
  console.table([header, ...rows]);
  await closeBrowser();
}

// Resizing a box, alone and among many, beside jQuery UI. Run it alone with `node bench/resizable.js`.

import { readFile } from 'node:fs/promises';
import { closeBrowser } from '../spec/e2e/support/browser.js';
import { prepare } from './contenders.js';
import { costOf, evaluate, frames, onStage } from './stage.js';

const ROUNDS = 5;
const BOXES = 1000;
const MOVES = 60;
const IDLE_FRAMES = 60;

const UI_PARTS = 'version widget plugin disable-selection widgets/mouse widgets/resizable';

const RESIZERS = {
  Tugkit: {
    hosts: [
      'node_modules/cash-dom/dist/cash.min.js',
      'dist/tugkit.min.js',
      'dist/plugins/resizable.min.js',
    ],
    source: `window.setUp = () => $('.box').resizable();`,
  },
  'jQuery UI': {
    hosts: ['node_modules/jquery/dist/jquery.min.js'],
    stylesheet: 'node_modules/jquery-ui/themes/base/resizable.css',
    source: `${UI_PARTS.replace(/\S+/g, `import 'jquery-ui/ui/$&.js';`)}
      window.setUp = () => $('.box').resizable({ handles: 'all' });`,
  },
};

/** The box that is pulled lies in a clear strip, over the rows of the others. */
const boxes = (count) => `<style>.box{float:left;width:40px;height:40px;margin:10px;background:teal}
  #pulled{position:absolute;left:200px;top:140px;width:100px;height:60px;margin:0}</style>
  <div style="height:340px"><div class="box" id="pulled"></div></div>
  <div style="display:flow-root">${'<div class="box"></div>'.repeat(count - 1)}</div>`;

/** Counts each callback that a timer or a frame runs, also those that were asked for earlier. */
function countTimers() {
  window.timersRun = 0;
  window.nextFrame = requestAnimationFrame.bind(window);
  for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval']) {
    const ask = window[name].bind(window);
    window[name] = (callback, ...rest) =>
      ask(
        (...given) => {
          window.timersRun++;
          callback(...given);
        },
        ...rest,
      );
  }
}

async function timersIn(frameCount) {
  const before = window.timersRun;
  for (let seen = 0; seen < frameCount; seen++) await new Promise(window.nextFrame);
  return window.timersRun - before;
}

/** Pulls a corner outwards, by `way` pixels a move along both axes. */
async function pull(tab, corner, way) {
  const widthNow = () => evaluate(tab, 'pulled.offsetWidth');
  const before = await widthNow();
  const press = await costOf(tab, async () => {
    await tab.mouse.press(corner);
    await tab.mouse.by(4 * way, 4 * way, { steps: 2 });
    await frames(tab);
  });
  const moves = await costOf(tab, () => tab.mouse.by(MOVES * way, MOVES * way, { steps: MOVES }));
  await tab.mouse.release();
  const gain = (await widthNow()) - before;
  if (Math.abs(gain - MOVES - 4) > 1) throw new Error(`The box grew by ${gain} px`);
  return { press: press.total, move: moves.total / MOVES, layouts: moves.layouts / MOVES };
}

async function measureAlone(tab) {
  await evaluate(tab, 'void setUp()');
  const southEast = await pull(tab, [296, 196], 1);
  const northWest = await pull(tab, [201, 141], -1);
  return {
    'One box: press to first moves, ms': southEast.press.toFixed(1),
    'One box: a move of the bottom right corner, ms': southEast.move.toFixed(2),
    'One box: a move of the top left corner, ms': northWest.move.toFixed(2),
    'Layouts a move': Math.max(southEast.layouts, northWest.layouts).toFixed(1),
  };
}

async function measureAmongMany(tab) {
  const setUp = await costOf(tab, async () => {
    await evaluate(tab, 'void setUp()');
    await frames(tab);
  });
  const { move } = await pull(tab, [296, 196], 1);
  const hover = await costOf(tab, async () => {
    for (let x = 9; x < 9 + 7 * MOVES; x += 7)
      await tab.cdp.send('Input.dispatchMouseEvent', { type: 'mouseMoved', x, y: 430 });
  });
  const timers = await evaluate(tab, `(${timersIn})(${IDLE_FRAMES})`);
  const many = `${BOXES.toLocaleString('en')} boxes`;
  return {
    [`${many}: set-up, ms`]: setUp.total.toFixed(0),
    [`${many}: layouts at set-up`]: setUp.layouts,
    [`${many}: a move of one corner, ms`]: move.toFixed(2),
    [`${many}: a move with no button down, ms`]: (hover.total / MOVES).toFixed(2),
    [`Idle: timers and frame callbacks in ${IDLE_FRAMES} frames`]: timers,
  };
}

/** The medians of interleaved rounds, as a table. */
export async function measureResizable(rounds = ROUNDS) {
  const contenders = [];
  for (const resizer of Object.values(RESIZERS)) {
    const { scripts } = await prepare(resizer);
    const css = resizer.stylesheet ? await readFile(resizer.stylesheet, 'utf8') : '';
    const page = (count) => `<style>${css}</style>${boxes(count)}`;
    const measure = async () => ({
      ...(await onStage(page(1), scripts, measureAlone)),
      ...(await onStage(page(BOXES), [`(${countTimers})()`, ...scripts], measureAmongMany)),
    });
    contenders.push({ measure, results: [] });
  }
  for (let round = 0; round < rounds; round++) {
    console.error(`Resizing, round ${round + 1} of ${rounds}`);
    for (const { measure, results } of round % 2 ? contenders.toReversed() : contenders)
      results.push(await measure());
  }
  const median = (results, label) =>
    results.map((result) => result[label]).sort((a, b) => a - b)[rounds >> 1];
  return {
    header: ['Resizing', ...Object.keys(RESIZERS)],
    rows: Object.keys(contenders[0].results[0]).map((label) => [
      label,
      ...contenders.map(({ results }) => median(results, label)),
    ]),
  };
}

if (process.argv[1] === import.meta.filename) {
  const { header, rows } = await measureResizable(Number(process.argv[2]) || ROUNDS);
  console.table([header, ...rows]);
  await closeBrowser();
}

import { costOf, evaluate, frames, onStage } from './stage.js';

const ROW = '<div class="row"><b>name</b> <span>text</span> <a href="#">link</a></div>';

/** An element with an id and 1,000 descendants, some of them styled through that id. */
const CARD = `<style>#card{width:300px;height:300px;overflow:auto;background:#eee}
  #card .row{padding:2px;border-bottom:1px solid}#card b{color:teal}</style>
  <div id="card">${ROW.repeat(250)}</div>`;

/** The ms from the press until a copy of a large element has been drawn. `options` ask for the copy. */
export const measureGhost = (scripts, options) =>
  onStage(CARD, scripts, async (tab) => {
    await evaluate(tab, `void $('#card').draggable(${JSON.stringify(options)})`);
    const { total } = await costOf(tab, async () => {
      await tab.mouse.press([250, 10]);
      await tab.mouse.by(18, 18, { steps: 3 });
      await frames(tab);
    });
    const rows = await evaluate(tab, `document.querySelectorAll('.row').length`);
    if (rows !== 500) throw new Error('No copy was made');
    await tab.mouse.release();
    return { press: total };
  });

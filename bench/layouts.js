import { LAYOUTS } from '../spec/support/layouts.js';
import { onStage } from './stage.js';

export const LAYOUT_COUNT = Object.keys(LAYOUTS).length;

async function follows(tab, prepare) {
  await tab.run(`void setUp([(${prepare})?.() ?? document.querySelector('#box')])`);
  const start = await tab.rectOf('#box');
  await tab.mouse.press('#box');
  await tab.mouse.by(80, 40, { steps: 4 });
  await tab.atRest('#box');
  const { x, y, width, height } = await tab.rectOf('#box');
  const errors = [x - start.x - 80, y - start.y - 40, width - start.width, height - start.height];
  return errors.every((error) => Math.abs(error) <= 2);
}

/** On how many of the specs' layouts the element is not under the pointer after a drag. */
export async function countLostLayouts(scripts) {
  let lost = 0;
  for (const { body, prepare } of Object.values(LAYOUTS)) {
    // A library that throws at set-up has lost the layout too.
    if (!(await onStage(body, scripts, (tab) => follows(tab, prepare).catch(() => false)))) lost++;
  }
  return lost;
}

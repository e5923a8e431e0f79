// The cases of spec/plugins/compat/jquery-ui-comparison.spec.ts in which the browser has a say
// (hit testing, capture, selection, scrolling), with a real mouse.

import { expect } from 'chai';
import { DRAGGABLE_CASES } from '../../plugins/compat/jquery-ui/draggable-cases.js';
import { DROPPABLE_CASES } from '../../plugins/compat/jquery-ui/droppable-cases.js';
import {
  DROP_IN,
  firstDifference,
  gesturesOf,
  ORIGINAL,
  scriptOf,
  stage,
} from '../../plugins/compat/jquery-ui/stage.js';
import { JQUERY, openPage, spec } from '../support/tab.js';

async function play(each, library) {
  const context = { viewport: { width: 800, height: 600 } };
  const tab = await openPage(stage(each.page), { scripts: [JQUERY], context });
  await tab.run(`$.uiBackCompat = ${each.backCompat}`);
  await tab.page.addScriptTag({ url: `/${library}` });
  await tab.run(scriptOf(each));
  for (const [first, ...rest] of gesturesOf(each)) {
    await tab.mouse.press(first);
    for (const point of rest) await tab.mouse.to(point, { steps: 1 });
    await tab.mouse.release();
  }
  if (each.waits) await tab.until(() => isAtRest());
  return JSON.parse(await tab.run(() => report()));
}

const NEEDS_REAL_INPUT =
  /^(a clone|a drop|cancel, by|defaults, twice|distance|helper, with|iframeFix: true|revertDuration:|scroll: true|scroll, of|tolerance: pointer|drag, returning)/;

const CASES = { draggable: DRAGGABLE_CASES, droppable: DROPPABLE_CASES };

for (const [widget, cases] of Object.entries(CASES)) {
  describe(`jQuery UI drop-in: ${widget} does as jQuery UI's, under a real mouse`, () => {
    for (const [title, each] of Object.entries(cases)) {
      if (!NEEDS_REAL_INPUT.test(title)) continue;
      spec(title, async () => {
        const [ours, theirs] = await Promise.all([play(each, DROP_IN), play(each, ORIGINAL)]);
        expect(firstDifference(ours, theirs)).to.equal(undefined);
      });
    }
  });
}

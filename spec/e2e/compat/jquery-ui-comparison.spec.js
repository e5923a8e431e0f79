// The cases of spec/plugins/compat/jquery-ui-comparison.spec.ts in which the browser has a say
// (hit testing, capture, selection, scrolling), with a real mouse.

import { expect } from 'chai';
import { DRAGGABLE_CASES } from '../../plugins/compat/jquery-ui/draggable-cases.js';
import { DROPPABLE_CASES } from '../../plugins/compat/jquery-ui/droppable-cases.js';
import { EXTENSION_CASES } from '../../plugins/compat/jquery-ui/extension-cases.js';
import { MOUSE_CASES } from '../../plugins/compat/jquery-ui/mouse-cases.js';
import { SORTABLE_CASES } from '../../plugins/compat/jquery-ui/sortable-cases.js';
import {
  DROP_IN,
  endOf,
  firstDifference,
  gesturesOf,
  ORIGINAL,
  readReport,
  scriptOf,
  stage,
} from '../../plugins/compat/jquery-ui/stage.js';
import { JQUERY, openPage, spec } from '../support/tab.js';

async function play(each, libraries) {
  const context = { viewport: { width: 800, height: 600 } };
  const tab = await openPage(stage(each.page), { scripts: [JQUERY], context });
  await tab.run(`$.uiBackCompat = ${each.backCompat}`);
  for (const library of libraries) await tab.page.addScriptTag({ url: `/${library}` });
  await tab.run(scriptOf(each));
  for (const [first, ...rest] of gesturesOf(each)) {
    await tab.mouse.press(first);
    for (const point of rest) {
      await tab.mouse.to(point, { steps: 1 });
      // A sortable measures its items again in a timeout.
      await tab.run(() => new Promise((done) => setTimeout(done)));
    }
    await tab.mouse.release();
  }
  if (each.waits) await tab.until(() => isAtRest());
  return readReport(await tab.run(endOf(each)), each);
}

const NEEDS_REAL_INPUT =
  /^(a clone|a drop|cancel, by|defaults, twice|distance|helper, with|iframeFix: true|revertDuration:|scroll: true|scroll, of|tolerance: pointer|drag, returning)/;

const BESIDE = [ORIGINAL, DROP_IN];

/** Each has its cases, those of them to play, and the drop-in's scripts. */
const SUBJECTS = {
  draggable: [DRAGGABLE_CASES, NEEDS_REAL_INPUT, [DROP_IN]],
  droppable: [DROPPABLE_CASES, NEEDS_REAL_INPUT, [DROP_IN]],
  'a press': [MOUSE_CASES, /./, [DROP_IN]],
  connectToSortable: [SORTABLE_CASES, /, (in|in and out again|through .*)$|then/, BESIDE],
  'an extension': [EXTENSION_CASES, /^draggable|^_mouseDrag/, BESIDE],
};

for (const [subject, [cases, titles, scripts]] of Object.entries(SUBJECTS)) {
  describe(`jQuery UI drop-in: ${subject} does as jQuery UI's, under a real mouse`, () => {
    for (const [title, each] of Object.entries(cases)) {
      if (!titles.test(title)) continue;
      spec(title, async () => {
        const [ours, theirs] = await Promise.all([play(each, scripts), play(each, [ORIGINAL])]);
        const hasStarted = theirs.log.some(({ type }) => type === (each.starts ?? 'dragstart'));
        expect(hasStarted, 'the gesture starts a drag').to.equal(!each.inert);
        expect(firstDifference(ours, theirs)).to.equal(undefined);
      });
    }
  });
}

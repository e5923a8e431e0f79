import { expect } from 'chai';
import { loadScript, openFrame } from '../../support/page.js';
import { DRAGGABLE_CASES } from './jquery-ui/draggable-cases.js';
import { DROPPABLE_CASES } from './jquery-ui/droppable-cases.js';
import {
  DROP_IN,
  firstDifference,
  gesturesOf,
  HOSTS,
  ORIGINAL,
  scriptOf,
  stage,
} from './jquery-ui/stage.js';

/** Sends what a mouse does: a pointer event, then a mouse event. */
function playGesture(view, points) {
  const target = view.document.elementFromPoint(...points[0]);
  const send = (action, [clientX, clientY]) => {
    const buttons = action === 'up' ? 0 : 1;
    const fields = { view, bubbles: true, cancelable: true, clientX, clientY, buttons };
    target.dispatchEvent(new view.PointerEvent(`pointer${action}`, fields));
    target.dispatchEvent(new view.MouseEvent(`mouse${action}`, fields));
  };
  send('down', points[0]);
  for (const point of points.slice(1)) send('move', point);
  send('up', points.at(-1));
}

async function play(each, host, library) {
  const view = await openFrame(stage(each.page), [host]);
  const errors = [];
  view.addEventListener('error', ({ message }) => errors.push(message));
  view.$.uiBackCompat = each.backCompat;
  await loadScript(view, library);
  view.eval(scriptOf(each));
  for (const points of gesturesOf(each)) playGesture(view, points);
  while (each.waits && !view.isAtRest()) await new Promise(requestAnimationFrame);
  const report = JSON.parse(view.report());
  view.frameElement.remove();
  expect(errors).to.eql([]);
  return report;
}

const CASES = { draggable: DRAGGABLE_CASES, droppable: DROPPABLE_CASES };

for (const [widget, cases] of Object.entries(CASES)) {
  describe(`jQuery UI drop-in: ${widget} does as jQuery UI's, on every host`, () => {
    for (const [title, each] of Object.entries(cases)) {
      it(title, async () => {
        const theirs = await play(each, HOSTS['jQuery 3'], ORIGINAL);
        const hasStarted = theirs.log.some(({ type }) => type === 'dragstart');
        expect(hasStarted, 'the gesture starts a drag').to.equal(!each.inert);
        for (const [name, host] of Object.entries(HOSTS))
          expect(firstDifference(await play(each, host, DROP_IN), theirs), name).to.equal(
            undefined,
          );
      });
    }
  });
}

import { expect } from 'chai';
import { loadScript, openFrame } from '../../../support/page.js';
import { endOf, gesturesOf, readReport, scriptOf, stage } from './stage.js';

const fieldsAt = (view, [clientX, clientY]) => ({
  ...{ view, bubbles: true, cancelable: true },
  ...{ clientX, clientY },
});

/** Firefox works `pageY` out at each reading, so a scroll in mid-event would change it. */
function eventOf(view, type, fields) {
  const Kind = type.startsWith('pointer') ? view.PointerEvent : view.MouseEvent;
  const pinned = Object.getOwnPropertyDescriptors({
    pageX: fields.clientX + view.scrollX,
    pageY: fields.clientY + view.scrollY,
  });
  return Object.setPrototypeOf(new Kind(type, fields), Object.create(Kind.prototype, pinned));
}

/** The ways in which a script plays a mouse. Each sends one step of a gesture that began on `target`. */
export const INPUTS = {
  /** What a real one sends: a pointer event, then a mouse event. */
  both(view, target, action, point) {
    const fields = { ...fieldsAt(view, point), buttons: action === 'up' ? 0 : 1 };
    target.dispatchEvent(eventOf(view, `pointer${action}`, fields));
    target.dispatchEvent(eventOf(view, `mouse${action}`, fields));
  },
  dispatched(view, target, action, point) {
    const event = eventOf(view, `mouse${action}`, fieldsAt(view, point));
    (action === 'down' ? target : view.document).dispatchEvent(event);
  },
  /** What Cypress's `trigger` sends: a plain event with fields written on it. */
  written(view, target, action, [x, y]) {
    const event = new view.Event(`mouse${action}`, { bubbles: true, cancelable: true });
    Object.assign(event, { which: 1, pageX: x + view.scrollX, pageY: y + view.scrollY });
    (action === 'down' ? target : view.document).dispatchEvent(event);
  },
  triggered({ $, document, scrollX, scrollY }, target, action, [x, y]) {
    const event = $.Event(`mouse${action}`, { which: 1, pageX: x + scrollX, pageY: y + scrollY });
    $(action === 'down' ? target : document).trigger(event);
  },
};

/** Plays a case on a page with `host` and `libraries`, and gives its report. */
export async function play(each, host, libraries, send = INPUTS.both) {
  const view = await openFrame(stage(each.page), [host]);
  const errors = [];
  view.addEventListener('error', ({ message }) => errors.push(message));
  view.$.uiBackCompat = each.backCompat;
  for (const library of libraries) await loadScript(view, library);
  view.eval(scriptOf(each));
  for (const [first, ...rest] of gesturesOf(each)) {
    const target = view.document.elementFromPoint(...first);
    send(view, target, 'down', first);
    for (const point of rest) {
      send(view, target, 'move', point);
      // A sortable measures its items again in a timeout.
      if (view.a) await new Promise((done) => view.setTimeout(done));
    }
    send(view, target, 'up', rest.at(-1) ?? first);
  }
  while (each.waits && !view.isAtRest()) await new Promise(requestAnimationFrame);
  const report = readReport(view.eval(endOf(each)), each);
  view.frameElement.remove();
  expect(errors, `${libraries}: ${errors}`).to.eql([]);
  return report;
}

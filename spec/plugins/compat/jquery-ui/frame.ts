import { loadScript, openFrame } from '../../../support/page.js';
import { world } from '../../../support/world.js';
import { DROP_IN, HOSTS, stage } from './stage.js';

/** The stage in a frame of its own, since the drop-in takes the names of the native plugins. */
async function openStage(host, page?) {
  const view = await openFrame(stage(page), [host]);
  view.console.warn = (text) => world.warnings.push(text);
  view.onerror = (message, _file, _line, _column, error) => {
    world.errors.push(error?.message ?? message);
    return true;
  };
  await loadScript(view, DROP_IN);
  const { $, box, zone, area, document } = view;
  const events = [];
  const types = 'dragstart dragstop dropactivate dropover dropout drop dropdeactivate';
  $(document).on(types, ({ type }) => void events.push(type));
  return { view, $, box, zone, area, events };
}

/** `body` gets a function that opens the stage, and whether the host is jQuery. */
export function onEveryHost(title, body) {
  for (const [name, host] of Object.entries(HOSTS))
    describe(`${title}, on ${name}`, () => body((page?) => openStage(host, page), name !== 'cash'));
}

export async function until(condition) {
  while (!condition()) await new Promise(requestAnimationFrame);
}

import { JQUERY, openPage } from '../support/tab.js';

export const OURS = 'dist/compat/dragdealer.min.js';
export const ORIGINAL = 'node_modules/dragdealer/src/dragdealer.js';

/** A 500 px wide `#id` at (100, 100), with a `.handle` of the given size. */
export const track = (id, { height = 300, handle = [100, 100], inside = '', stage = '' } = {}) => `
  <div style="margin:100px;width:500px;${stage}">
    <div id="${id}" style="position:relative;height:${height}px;overflow:hidden">
      <div class="handle" style="position:absolute;left:0;top:0;width:${handle[0]}px;height:${handle[1]}px">${inside}</div>
    </div>
  </div>`;

export async function openWith(script, body, setUp, argument) {
  const tab = await openPage(body, { scripts: [JQUERY, script] });
  await tab.run(setUp, argument);
  return tab;
}

export async function dragSlowly(tab, pointer, from, x, y) {
  await pointer.press(from);
  await pointer.by(x, y, { steps: 3 });
  // The original reads the pointer once a frame.
  await tab.frames();
  await pointer.release();
}

export const glided = (tab) =>
  tab.until(() => `${window.dealer.value.current}` === `${window.dealer.value.target}`);

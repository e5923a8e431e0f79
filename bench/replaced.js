import { readFileSync } from 'node:fs';
import { bundle, gzipped } from '../spec/support/sizes.js';

/** Its five interactions, with what they need. */
const UI_PARTS = [
  ...'version widget data plugin scroll-parent disable-selection'.split(' '),
  ...'mouse draggable droppable resizable selectable sortable'
    .split(' ')
    .map((name) => `widgets/${name}`),
];

/** The gzipped bytes of the scripts that a page would need in place of tugkit.all.min.js. */
export async function replacedSizes() {
  const shipped = (path) => gzipped(readFileSync(`node_modules/${path}`));
  const ui = await bundle(UI_PARTS.map((part) => `import 'jquery-ui/ui/${part}.js';`).join(''));
  const sizes = [
    ['jQuery', shipped('jquery/dist/jquery.min.js')],
    ["jQuery UI's five interactions", gzipped(ui.code)],
    ['Touch Punch', shipped('jquery-ui-touch-punch/jquery.ui.touch-punch.min.js')],
    ['SortableJS', shipped('sortablejs/Sortable.min.js')],
    ['noUiSlider', shipped('nouislider/dist/nouislider.min.js')],
  ];
  return [...sizes, ['In all', sizes.reduce((sum, [, bytes]) => sum + bytes, 0)]];
}

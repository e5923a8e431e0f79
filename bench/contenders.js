// Each contender is the source of a script that defines `setUp(elements)`, at default options.

import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const JQUERY = 'node_modules/jquery/dist/jquery.min.js';
const TUGKIT = ['node_modules/cash-dom/dist/cash.min.js', 'dist/tugkit.min.js'];
const UI_PARTS = [
  'version',
  'widget',
  'data',
  'plugin',
  'scroll-parent',
  'widgets/mouse',
  'widgets/draggable',
];

/** The least that drags: a mouse only, with no threshold, no events, no constraints, no care for the layout. */
function bareListener(elements) {
  for (const element of elements) {
    let [x, y] = [0, 0];
    element.addEventListener('pointerdown', (press) => {
      const [startX, startY] = [press.clientX - x, press.clientY - y];
      element.setPointerCapture(press.pointerId);
      // Otherwise the browser extends a text selection at each move, which costs more than the drag.
      element.onmousedown = () => false;
      element.onpointermove = ({ clientX, clientY }) => {
        [x, y] = [clientX - startX, clientY - startY];
        element.style.translate = `${x}px ${y}px`;
      };
      element.onpointerup = () => {
        element.onpointermove = null;
      };
    });
  }
}

const tugkitWith = (options, more = '') => ({
  hosts: TUGKIT,
  source: `window.setUp = (all) => { $(all).draggable(${options}); ${more} };`,
});

const forEach = (imports, call) => ({
  source: `${imports}; window.setUp = (all) => { for (const each of all) ${call}; };`,
});

export const TUGKIT_VARIANTS = {
  'containment, grid and a handler': tugkitWith(
    `{ containment: 'parent', grid: [2, 2] }`,
    `document.addEventListener('draggablemove', (event) => { window.last = event.newPoint; });`,
  ),
  dragCursor: tugkitWith(`{ dragCursor: 'move' }`),
};

/** The bare listener, with the two things that any element needs for a finger to drag it. */
export const BARE_WITH_TOUCH = {
  source: `const keepFinger = (event) => event.preventDefault();
    window.setUp = (all) => {
      (${bareListener})(all);
      for (const each of all) {
        each.style.touchAction = 'none';
        each.addEventListener('touchmove', keepFinger, { passive: false });
      }
    };`,
};

export const CONTENDERS = {
  Tugkit: { ...tugkitWith(''), shipped: 'dist/tugkit.min.js' },
  'Bare listener': { source: `window.setUp = ${bareListener};` },
  GSAP: {
    source: `import gsap from 'gsap'; import Draggable from 'gsap/Draggable';
      import InertiaPlugin from 'gsap/InertiaPlugin';
      gsap.registerPlugin(Draggable, InertiaPlugin); window.setUp = (all) => Draggable.create(all);`,
  },
  Draggabilly: forEach(`import Draggabilly from 'draggabilly'`, 'new Draggabilly(each)'),
  'jQuery UI': {
    hosts: [JQUERY],
    source: `${UI_PARTS.map((part) => `import 'jquery-ui/ui/${part}.js';`).join('')}
      window.setUp = (all) => $(all).draggable();`,
  },
  'Anime.js': forEach(
    `import { createDraggable } from 'animejs/draggable'`,
    'createDraggable(each)',
  ),
  Neodrag: forEach(`import { Draggable } from '@neodrag/vanilla'`, 'new Draggable(each)'),
};

/** The scripts that a page loads, and the gzipped size without jQuery or cash. */
export async function prepare({ source, hosts = [], shipped }) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: '.' },
    bundle: true,
    minify: true,
    write: false,
    legalComments: 'none',
    logLevel: 'error',
  });
  const { text } = outputFiles[0];
  const loaded = await Promise.all(hosts.map((path) => readFile(path, 'utf8')));
  const bytes = gzipSync(shipped ? await readFile(shipped) : text, { level: 9 }).length;
  return { scripts: [...loaded, text], bytes };
}

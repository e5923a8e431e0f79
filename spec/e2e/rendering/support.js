import { startBrowser } from '../support/browser.js';
import { openPath } from '../support/tab.js';

export const TUGKIT = ['dist/tugkit.all.min.js', 'dist/plugins/auto.min.js'];

export const LIBRARIES = {
  'htmx 2': ['node_modules/htmx2/dist/htmx.js'],
  'htmx 4': ['node_modules/htmx.org/dist/htmx.js'],
  Turbo: ['node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js'],
  Idiomorph: ['node_modules/idiomorph/dist/idiomorph.js'],
  React: [
    'node_modules/react/umd/react.development.js',
    'node_modules/react-dom/umd/react-dom.development.js',
  ],
  Vue: ['node_modules/vue/dist/vue.global.js'],
  Alpine: ['node_modules/alpinejs/dist/cdn.js'],
};

/** Alpine starts as it loads, so it must wait for the body. */
export const tags = (paths) =>
  paths
    .map((path) => `<script src="/${path}"${/alpine/.test(path) ? ' defer' : ''}></script>`)
    .join('');

const STYLE = `<style>body{margin:0} ul{margin:0;padding:0;list-style:none;width:200px}
  li{line-height:40px;background:#ddd}</style>`;

/** A whole page, with Tugkit and a library in its head. Markup's own `<meta>` tags go there too. */
export function pageWith(library, markup, scripts = TUGKIT) {
  const metas = markup.match(/<meta.*?>/g) ?? [];
  const head = STYLE + metas.join('') + tags([...LIBRARIES[library], ...scripts]);
  return `<!doctype html><head>${head}</head><body>${markup.replace(/<meta.*?>/g, '')}</body>`;
}

let count = 0;

/** Gives the page's path. */
export async function serve(text) {
  const path = `/rendering-${count++}.html`;
  (await startBrowser()).server.pages.set(path, { text });
  return path;
}

export const open = async (...page) => openPath(await serve(pageWith(...page)));

export const idsIn = (tab, list) =>
  tab.run(
    (selector) =>
      [...document.querySelectorAll(`${selector}>[data-id]:not([data-tugkit-part])`)]
        .map((item) => item.dataset.id)
        .join(),
    list,
  );

export const focusedId = (tab) => tab.run(() => document.activeElement.dataset.id);

export const announced = (tab) => tab.run(() => document.querySelector('[aria-live]').textContent);

export async function pressKeys(tab, keys) {
  for (const key of keys.split(' ')) await tab.page.keyboard.press(key);
}

/** Waits until no ghost or gap is left. */
export const landed = (tab) =>
  tab.until(() => !document.querySelector('[data-tugkit-part]:not([aria-live])'));

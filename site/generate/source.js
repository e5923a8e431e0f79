import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { highlight } from './code.js';
import { readSiteFile, SITE } from './files.js';

const LANGUAGES = ['ts', 'html', 'css'];

const languageOf = (path) => posix.extname(path).slice(1);

/** A demo's own files, script first, and then the shared style sheets that it imports. */
export function filesOfDemo(name) {
  const folder = `demos/${name}`;
  const rank = (file) => LANGUAGES.indexOf(languageOf(file)) * 2 + !file.startsWith('demo.');
  const own = readdirSync(join(SITE, folder))
    .filter((file) => LANGUAGES.includes(languageOf(file)))
    .sort((a, b) => rank(a) - rank(b));
  const shared = [...readSiteFile(`${folder}/demo.css`).matchAll(/@import "(.+?)"/g)];
  return [...own, ...shared.map(([, path]) => path)].map((file) => posix.join(folder, file));
}

/** Files of the site as tabs, with a copy button. `id` is unique on the page. */
export function renderSource(id, paths) {
  const tabs = paths.map(
    (path, index) =>
      `<button type="button" role="tab" id="${id}-tab-${index}" aria-controls="${id}-file-${index}"
        aria-selected="${!index}" tabindex="${index ? -1 : 0}">${posix.basename(path)}</button>`,
  );
  const panels = paths.map(
    (path, index) =>
      `<div class="code" role="tabpanel" id="${id}-file-${index}" aria-labelledby="${id}-tab-${index}"
        data-file="${path}" tabindex="0"${index ? ' hidden' : ''}
        ><pre>${highlight(readSiteFile(path), languageOf(path))}</pre></div>`,
  );
  const lines = readSiteFile(paths[0]).trimEnd().split('\n').length;
  return `<div class="source" style="--lines: ${lines}">
    <div class="source-bar">
      <div role="tablist" aria-label="Source files">${tabs.join('')}</div>
      <button type="button" class="copy" aria-live="polite">Copy</button>
    </div>
    ${panels.join('')}
  </div>`;
}

// The manual's pages: one for each chapter, and the table of contents.

import { escapeHtml } from './code.js';
import { renderDemosOfChapter, renderDemosOfOption } from './cross-links.js';
import { readSiteFile } from './files.js';
import { MANUAL, renderFrame, renderLink, rootFrom } from './frame.js';
import { renderMarkdown } from './markdown.js';

const list = (items) => (items.length ? `<ul>${items.join('')}</ul>` : '');

const mainSections = (chapter) => chapter.sections.filter(({ level }) => level === 2);

/** The chapters in the folder that is named after `parent`. With none, those that have no parent. */
function chaptersUnder(parent, chapters) {
  const parentOf = ({ name }) => chapters.findLast((each) => name.startsWith(`${each.name}/`));
  return chapters.filter((chapter) => parentOf(chapter) === parent);
}

/** Every chapter, and the sections of the one that is open. */
function renderSidebar(open, chapters) {
  const sections = open.sections.map(
    ({ level, id, text }) =>
      `<li class="level-${level}">${renderLink(`#${id}`, escapeHtml(text))}</li>`,
  );
  const itemsUnder = (parent) =>
    chaptersUnder(parent, chapters).map((chapter) => {
      const isOpen = chapter === open;
      const href = rootFrom(open.path) + chapter.path;
      const link = renderLink(href, escapeHtml(chapter.title), isOpen && 'page');
      return `<li>${link}${list([...(isOpen ? sections : []), ...itemsUnder(chapter)])}</li>`;
    });
  return `<nav class="sidebar" aria-label="Manual">${list(itemsUnder())}</nav>`;
}

function renderChapter(chapter, { chapters, demos }) {
  const links = mainSections(chapter).map(({ id, text }) => renderLink(`#${id}`, escapeHtml(text)));
  const article = renderMarkdown(chapter, {
    afterTitle: links.length
      ? `<nav class="contents" aria-label="On this page">${links.join('')}</nav>`
      : '',
    afterOption: (row) => renderDemosOfOption(row, chapter, demos),
  });
  const playable = readSiteFile('pages/playground.html').match(/(?<=name="plugin" value=")\w+/g);
  return `<div class="manual">
    <article>${article}${renderDemosOfChapter(chapter, demos, playable)}</article>
    ${renderSidebar(chapter, chapters)}
  </div>`;
}

function renderContents(chapters) {
  const link = (path, text) => renderLink(rootFrom(MANUAL.path) + path, escapeHtml(text));
  const entries = chaptersUnder(undefined, chapters).map((chapter) => {
    const links = [
      ...mainSections(chapter).map(({ id, text }) => link(`${chapter.path}#${id}`, text)),
      ...chaptersUnder(chapter, chapters).map(({ path, title }) => link(path, title)),
    ];
    const items = links.map((each) => `<li>${each}</li>`);
    return `<div><h2>${link(chapter.path, chapter.title)}</h2>${list(items)}</div>`;
  });
  return `<div class="intro"><h1>${MANUAL.title}</h1><p>${MANUAL.summary}</p></div>
    <nav class="chapters" aria-label="Contents">${entries.join('')}</nav>`;
}

/** Gives each page's `path` and `html`. */
export function renderManual(site) {
  const { chapters, menu } = site;
  return [MANUAL, ...chapters].map((page, index) => {
    const main = page === MANUAL ? renderContents(chapters) : renderChapter(page, site);
    const html = renderFrame({ ...page, name: MANUAL.name }, { menu, main, next: chapters[index] });
    return { path: page.path, html };
  });
}

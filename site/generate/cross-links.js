// The links between the manual's tables of options and the demos that use those options.

import { escapeHtml } from './code.js';
import { renderLink, rootFrom } from './frame.js';

/** Most demos use `containment`, and a row has room for a few. */
const MOST_IN_A_ROW = 3;

const usedBy = (demo, { subject, names }) =>
  names.filter((name) => demo.options.get(subject)?.has(name));

const linksTo = (demos, chapter) =>
  demos.map(({ path, title }) => renderLink(rootFrom(chapter.path) + path, title)).join(' · ');

/** For one row. Demos whose text speaks of the option come first, and then the simplest. */
export function renderDemosOfOption(row, chapter, demos) {
  const explains = ({ text }) => row.names.some((name) => text.includes(`<code>${name}</code>`));
  const size = ({ options }) => options.get(row.subject).size;
  const best = demos
    .filter((demo) => usedBy(demo, row).length)
    .sort((a, b) => explains(b) - explains(a) || size(a) - size(b))
    .slice(0, MOST_IN_A_ROW);
  if (!best.length) return '';
  const label = best.length > 1 ? 'Demos' : 'Demo';
  return `<span class="see-also">${label}: ${linksTo(best, chapter)}</span>`;
}

/** Every demo that calls the chapter's plugin. */
export function renderDemosOfChapter(chapter, demos, playable) {
  const own = chapter.options.length
    ? demos.filter(({ options }) => options.has(chapter.name))
    : [];
  const playground = renderLink(`../playground.html#${chapter.name}`, 'playground');
  const sentences = [
    own.length ? `These demos use it: ${linksTo(own, chapter)}.` : '',
    playable.includes(chapter.name) ? `You can try every option in the ${playground}.` : '',
  ].join(' ');
  return sentences.trim() && `<p class="see-also">${sentences}</p>`;
}

/** For the line under a demo: each chapter that it draws on, with the options that it uses. */
export function renderOptionsOfDemo(demo, chapters) {
  const parts = chapters.flatMap(({ name, path, title, options }) => {
    const links = options.flatMap((row) =>
      usedBy(demo, row).map((used) => renderLink(`${path}#${row.id}`, `<code>${used}</code>`)),
    );
    const callsIt = options.length > 0 && demo.options.has(name);
    if (!links.length && !callsIt) return [];
    return renderLink(path, escapeHtml(title)) + (links.length ? ` (${links.join(', ')})` : '');
  });
  return parts.length ? `<p class="see-also">In the manual: ${parts.join(', ')}</p>` : '';
}

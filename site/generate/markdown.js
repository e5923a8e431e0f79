// Turns a chapter's tokens into markup for the site.

import { posix } from 'node:path';
import MarkdownIt from 'markdown-it';
import { escapeHtml, highlight } from './code.js';
import { rootFrom } from './frame.js';

/** Where a link in a chapter leads on the site. Gives nothing for a file that the site lacks. */
function addressOnSite(href, chapter) {
  if (/^(#|\/\/|[a-z]+:)/i.test(href)) return href;
  const target = posix.join('docs', posix.dirname(chapter.name), href.split('#')[0]);
  if (target === 'README.md') return `${rootFrom(chapter.path)}index.html`;
  return target.startsWith('docs/') ? href.replace(/\.md(?=#|$)/, '.html') : undefined;
}

const { renderer, options } = new MarkdownIt({ html: true });
const plain = (tokens, index) => renderer.renderToken(tokens, index, options);

Object.assign(renderer.rules, {
  // Code and tables may scroll sideways, so the keyboard has to reach them.
  fence(tokens, index) {
    const { content, info } = tokens[index];
    const code = highlight(content, info.trim().split(' ')[0]);
    return `<div class="source"><div class="code" tabindex="0"><pre>${code}</pre></div></div>\n`;
  },
  table_open: (tokens, index) => `<div class="table" tabindex="0">${plain(tokens, index)}`,
  table_close: () => '</table></div>\n',

  heading_close(tokens, index, _options, { afterTitle }) {
    const { tag } = tokens[index];
    if (tag === 'h1') return `</h1>\n${afterTitle}`;
    const label = escapeHtml(`Link to ${tokens[index - 1].content.replaceAll('`', '')}`);
    const href = `#${tokens[index - 2].attrGet('id')}`;
    return `<a class="anchor" href="${href}" aria-label="${label}"></a></${tag}>\n`;
  },

  link_open(tokens, index, _options, { chapter }) {
    const href = addressOnSite(tokens[index].attrGet('href'), chapter);
    return href ? `<a href="${escapeHtml(href)}">` : '<a>';
  },
});

/** On a phone, a table of text becomes a list, in which each cell shows its column's name. */
function labelCells({ token, rows: [head, ...rows] }) {
  const hasFigures = head.cells.some((cell) => cell.token.attrGet('style')?.includes('right'));
  token.attrSet('class', hasFigures ? 'of-figures' : 'of-text');
  for (const { cells } of rows) {
    for (const [index, cell] of cells.entries()) {
      cell.token.attrSet('data-column', head.cells[index].text);
    }
  }
}

/** `afterOption(row)` gives markup for the end of an option's row. */
export function renderMarkdown(chapter, { afterTitle, afterOption }) {
  chapter.tables.forEach(labelCells);
  for (const row of chapter.options) {
    row.lastCell.children.push({ type: 'html_inline', content: afterOption(row) });
  }
  return renderer.render(chapter.tokens, options, { chapter, afterTitle });
}

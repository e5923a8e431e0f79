// Reads docs/ as the chapters of the manual, with their headings and their tables of options.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { ROOT } from './files.js';

export const DOCS = join(ROOT, 'docs');

const parser = new MarkdownIt({ html: true });

const textOf = (inline) =>
  inline.children
    .filter(({ type }) => type === 'text' || type === 'code_inline')
    .map(({ content }) => content)
    .join('');

/** The anchors that GitHub gives, so that a link works there and on the site. */
function anchorMaker() {
  const taken = new Set(['main']);
  return (text) => {
    const slug = text.replace(/[^\p{L}\p{N} _-]/gu, '').replaceAll(' ', '-');
    let id = slug;
    for (let count = 1; taken.has(id); count++) id = `${slug}-${count}`;
    taken.add(id);
    return id;
  };
}

/** Each table's tokens: the opening one, and for each row the opening one and the cells' contents. */
function tablesIn(tokens) {
  const tables = [];
  let heading = '';
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'heading_open') heading = textOf(tokens[index + 1]);
    if (token.type === 'table_open') tables.push({ token, heading, rows: [] });
    if (token.type === 'tr_open') tables.at(-1).rows.push({ token, cells: [] });
    if (token.type === 'th_open' || token.type === 'td_open') {
      const content = tokens[index + 1];
      tables
        .at(-1)
        .rows.at(-1)
        .cells.push({ token, content, text: textOf(content) });
    }
  }
  return tables;
}

/**
 * A table headed `Option` lists the options of the plugin that the chapter is named after, and one
 * headed `Setting` the settings of the option or function that its heading names.
 */
function optionRows(name, tables, anchorFor) {
  return tables.flatMap(({ heading, rows: [head, ...rows] }) => {
    const subject = { Option: name, Setting: heading }[head.cells[0].text];
    if (!subject) return [];
    return rows.map(({ token, cells }) => {
      const codes = cells[0].content.children.filter(({ type }) => type === 'code_inline');
      const names = codes.map(({ content }) => content);
      const id = anchorFor(`option-${names[0] ?? cells[0].text}`);
      token.attrSet('id', id);
      return { subject, names, id, lastCell: cells.at(-1).content };
    });
  });
}

/** `name` is the file's path in docs/, without `.md`. */
export function readChapter(name, markdown) {
  const tokens = parser.parse(markdown, {});
  const anchorFor = anchorMaker();
  const headings = tokens.flatMap((token, index) => {
    if (token.type !== 'heading_open') return [];
    const text = textOf(tokens[index + 1]);
    const id = anchorFor(text.toLowerCase());
    token.attrSet('id', id);
    return { level: Number(token.tag[1]), text, id };
  });
  if (headings[0]?.level !== 1) throw new Error(`docs/${name}.md must start with a "# Title"`);
  const tables = tablesIn(tokens);
  const opening = tokens.findIndex(({ type }) => type === 'paragraph_open');
  return {
    name,
    path: `manual/${name}.html`,
    title: headings[0].text,
    summary: opening < 0 ? headings[0].text : textOf(tokens[opening + 1]),
    sections: headings.filter(({ level }) => level === 2 || level === 3),
    options: optionRows(name, tables, anchorFor),
    tables,
    tokens,
  };
}

/** In the order of the README's list, then the others. A folder follows the chapter of its name. */
export function readChapters() {
  const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
  const rank = (name) => readme.lastIndexOf(`(docs/${name.split('/')[0]}.md)`) + 1 || readme.length;
  return readdirSync(DOCS, { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => file.replaceAll('\\', '/').slice(0, -'.md'.length))
    .sort()
    .sort((a, b) => rank(a) - rank(b))
    .map((name) => readChapter(name, readFileSync(join(DOCS, `${name}.md`), 'utf8')));
}

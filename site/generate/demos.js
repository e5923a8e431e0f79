// Finds the demos on the site's pages, and reads from each script which options it shows.

import { parseSync } from '@swc/core';
import { readSiteFile } from './files.js';

function* nodesOf(node) {
  if (node?.type) yield node;
  if (node && typeof node === 'object') {
    for (const child of Object.values(node)) yield* nodesOf(child);
  }
}

/**
 * A map from each method that a script calls to the option names that it passes: `axis` under
 * `draggable`. Settings come under their option in the same way: `friction` under `throw`.
 */
export function optionsIn(typeScript) {
  const nodes = [...nodesOf(parseSync(typeScript, { syntax: 'typescript' }))];
  const found = new Map();
  const declaredAs = (name) =>
    nodes.find(({ type, id }) => type === 'VariableDeclarator' && id.value === name)?.init;

  function note(subject, value) {
    if (value?.type.startsWith('Ts')) return note(subject, value.expression);
    if (value?.type === 'Identifier') return note(subject, declaredAs(value.value));
    if (!found.has(subject)) found.set(subject, new Set());
    for (const property of value?.properties ?? []) {
      // A shorthand property is just its identifier.
      const isShorthand = property.type === 'Identifier';
      const name = (isShorthand ? property : property.key)?.value;
      if (name) found.get(subject).add(name);
      note(name ?? subject, isShorthand ? property : (property.value ?? property.arguments));
    }
  }

  for (const node of nodes) {
    if (node.type !== 'CallExpression') continue;
    const { callee, arguments: given } = node;
    if (callee.property?.value) note(callee.property.value, given[0]?.expression);
    // A function, such as `trackDrag`, takes its options last.
    else if (callee.value && given.length > 1) note(callee.value, given.at(-1).expression);
  }
  return found;
}

/** Each has its `name`, `title`, `path` with anchor, the `text` that introduces it, and `options`. */
export function findDemos(pages) {
  return pages.flatMap((page) =>
    readSiteFile(`pages/${page.name}.html`)
      .split(/(?=<section )/)
      .flatMap((text) => {
        const [, id, heading] = /^<section id="([\w-]+)">\s*<h2>(.+?)<\/h2>/s.exec(text) ?? [];
        return [...text.matchAll(/<!-- demo (\S+) -->/g)].map(([, name]) => ({
          name,
          text,
          title: heading ?? (page.name === 'index' ? 'Front page' : page.title),
          path: id ? `${page.path}#${id}` : page.path,
          options: optionsIn(readSiteFile(`demos/${name}/demo.ts`)),
        }));
      }),
  );
}

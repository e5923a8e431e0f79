// Finds the demos on the site's pages, and reads from each script which options it shows.

import { transformSync } from 'esbuild';
import { minify_sync as minify } from 'terser';
import { readSiteFile } from './files.js';

function* nodesOf(node) {
  if (node?.type) yield node;
  if (node && typeof node === 'object') {
    for (const child of Object.values(node)) yield* nodesOf(child);
  }
}

function parse(typeScript) {
  const { code } = transformSync(typeScript, { loader: 'ts' });
  const format = { spidermonkey: true, code: false };
  return [...nodesOf(minify(code, { compress: false, mangle: false, format }).ast)];
}

/**
 * A map from each method that a script calls to the option names that it passes: `axis` under
 * `draggable`. Settings come under their option in the same way: `friction` under `throw`.
 */
export function optionsIn(typeScript) {
  const nodes = parse(typeScript);
  const found = new Map();
  const declaredAs = (name) =>
    nodes.find(({ type, id }) => type === 'VariableDeclarator' && id.name === name)?.init;

  function note(subject, value) {
    const object = value?.type === 'Identifier' ? declaredAs(value.name) : value;
    if (!found.has(subject)) found.set(subject, new Set());
    for (const { key, value: inner, argument } of object?.properties ?? []) {
      const name = key?.name ?? key?.value;
      if (name) found.get(subject).add(name);
      note(name ?? subject, inner ?? argument);
    }
  }

  for (const node of nodes) {
    const method = node.type === 'CallExpression' && node.callee.property?.name;
    if (method) note(method, node.arguments[0]);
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

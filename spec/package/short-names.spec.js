import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { build } from 'esbuild';
import { INTERNAL } from '../../build/short-names.js';
import { filesIn } from '../support/files.js';

const MEMBERS = /^\s+(?:readonly |get |set )?(\w+)\??\s*[:(<]/gm;

const read = (folder, ending, wanted = /./) =>
  filesIn(folder, ending)
    .filter((path) => wanted.test(path))
    .map((path) => readFileSync(`${folder}/${path}`, 'utf8'))
    .join('\n');

/** `known` is a name that must be found, or the search itself is broken. */
function expectNoneIn(text, pattern, known) {
  const names = new Set([...text.matchAll(pattern)].map(([, name]) => name));
  expect(names).to.include(known);
  expect(INTERNAL.filter((name) => names.has(name))).to.eql([]);
}

describe('a property that the scripts shorten', () => {
  it("is none of the browser's or the language's", () => {
    const types = read('node_modules/@typescript', '.d.ts', /lib\.(dom|es)/);
    expectNoneIn(types, MEMBERS, 'scrollLeft');
  });

  it("is none of jQuery's or cash's", () => {
    const hosts = ['jquery/dist/jquery.min.js', 'cash-dom/dist/cash.min.js'];
    const code = hosts.map((path) => readFileSync(`node_modules/${path}`, 'utf8')).join();
    expectNoneIn(code, /\.(\w+)/g, 'preDispatch');
  });

  it('is in no public type', () => {
    const types = [
      read('plugins', '.ts', /^(?!compat)\w+.(options|events|messages|index)\.ts$/),
      read('src', '.ts', /(registry.plugin|track-drag|plan-throw|glide|motion|claims)\.ts$/),
    ].join('\n');
    const exported = types.match(/^export (interface|type) [\s\S]*?^\}/gm).join('\n');
    expectNoneIn(exported, MEMBERS, 'newPoint');
  });

  it('is not named in the manual', () => {
    const manual = read('docs', '.md', /^(?!architecture|migration)/);
    const code = manual
      .replace(/```[\s\S]*?```/g, '')
      .match(/`[^`]*`/g)
      .join();
    expectNoneIn(code, /(\w+)/g, 'elemRect');
  });

  it('is never reached through a string', async () => {
    const entryPoints = ['all', 'auto'].map((name) => `plugins/entries/script-${name}.ts`);
    const settings = { bundle: true, minify: true, write: false, outdir: 'unused' };
    const { outputFiles } = await build({ entryPoints, ...settings });
    expectNoneIn(outputFiles.map(({ text }) => text).join(), /"(\w+)"/g, 'containment');
  });
});

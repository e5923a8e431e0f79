// The package as users get it: installed outside the checkout, from a tarball and from git.

import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { startBrowser } from '../e2e/support/browser.js';
import { openPage, spec } from '../e2e/support/tab.js';
import { bundle } from '../support/sizes.js';

const DROP_INS = [
  'draggable-element',
  'odo-draggable',
  'dragdealer',
  'anime-draggable',
  'scriptaculous',
  'jquery-ui',
];
const ENTRIES = [
  '',
  '/core',
  '/throw',
  '/track',
  '/draggable',
  '/slider',
  '/droppable',
  '/sortable',
  '/resizable',
  '/selectable',
  '/align',
  '/auto',
  ...DROP_INS.map((name) => `/compat/${name}`),
];
const SCRIPTS = [
  'tugkit',
  'tugkit.all',
  'plugins/slider',
  'plugins/droppable',
  'plugins/sortable',
  'plugins/resizable',
  'plugins/selectable',
  'plugins/align',
  'plugins/auto',
  ...DROP_INS.map((name) => `compat/${name}`),
];

function run(command, cwd) {
  const { status, stdout, stderr } = spawnSync(command, { cwd, shell: true, encoding: 'utf8' });
  expect(status, `${command}\n${stdout}${stderr}`).to.equal(0);
  return stdout;
}

const tool = (name) => `"${resolve('node_modules/.bin', name)}"`;

describe('the package', function () {
  this.timeout(900_000);
  let scratch;
  let tarball;
  const sources = {};

  before(() => {
    scratch = mkdtempSync(join(tmpdir(), 'tugkit-'));
    // A copy of the work tree, so that uncommitted changes count and packing rebuilds nothing here.
    const copy = join(scratch, 'source');
    const files = run('git ls-files --cached --others --exclude-standard').trim().split('\n');
    for (const file of files.filter((path) => existsSync(path))) cpSync(file, join(copy, file));
    run(
      'git init -q && git add -A && git -c user.name=spec -c user.email=spec@localhost commit -qm copy',
      copy,
    );
    symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
    run('npm pack --pack-destination ..', copy);
    tarball = join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    );
    Object.assign(sources, { tarball, git: `git+${pathToFileURL(copy)}` });
  });

  after(() => rmSync(scratch, { recursive: true, force: true }));

  it('is clean under publint and are-the-types-wrong', () => {
    run(`${tool('publint')} run "${tarball}" --strict`);
    const dropIns = DROP_INS.map((name) => `compat/${name}`).join(' ');
    run(`${tool('attw')} "${tarball}" --no-definitely-typed --include-entrypoints ${dropIns}`);
  });

  for (const kind of ['tarball', 'git']) {
    describe(`from ${kind}`, () => {
      let app;

      before(() => {
        app = join(scratch, kind);
        cpSync('spec/package/consumer', app, { recursive: true });
        writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
        run(`npm install --prefer-offline --no-audit --no-fund "${sources[kind]}"`, app);
        for (const name of ['jquery', '@types/jquery']) {
          cpSync(join('node_modules', name), join(app, 'node_modules', name), { recursive: true });
        }
      });

      it('has every script, minified and not, with source maps', () => {
        const files = SCRIPTS.flatMap((name) =>
          ['.js', '.js.map', '.min.js', '.min.js.map'].map((ending) => name + ending),
        );
        const missing = files.filter(
          (file) => !existsSync(join(app, 'node_modules/tugkit/dist', file)),
        );
        expect(missing).to.eql([]);
      });

      it('loads in Node, with no DOM, by import and by require', () => {
        const imports = [...ENTRIES, ...SCRIPTS.map((name) => `/dist/${name}.min.js`)];
        writeFileSync(
          join(app, 'load.mjs'),
          imports.map((path) => `import 'tugkit${path}';`).join(''),
        );
        writeFileSync(
          join(app, 'load.cjs'),
          ENTRIES.map((path) => `require('tugkit${path}');`).join(''),
        );
        run('node load.mjs && node load.cjs', app);
      });

      it('type-checks, with no `any` in its declarations', () => {
        const dropIns = DROP_INS.map(
          (name, index) => `import * as dropIn${index} from 'tugkit/compat/${name}';`,
        );
        writeFileSync(join(app, 'drop-ins.ts'), dropIns.join('\n'));
        for (const module of ['preserve', 'nodenext']) {
          const files = 'cash.ts jquery.ts drop-ins.ts';
          run(`${tool('tsc')} --strict --noEmit --target es2022 --module ${module} ${files}`, app);
        }
        const both = 'cash.ts jquery.ts drop-ins.ts drop-ins.cts required.cts own-plugin.mts';
        cpSync(join(app, 'drop-ins.ts'), join(app, 'drop-ins.cts'));
        run(`${tool('tsc')} --strict --noEmit --target es2022 --module nodenext ${both}`, app);
        const modules = join(app, 'node_modules/tugkit/dist/modules');
        const withAny = readdirSync(modules, { recursive: true })
          .filter((file) => /\.d\.c?ts$/.test(file))
          .filter((file) =>
            /\bany\b/.test(readFileSync(join(modules, file), 'utf8').replace(/\/\*.*?\*\//gs, '')),
          );
        expect(withAny).to.eql([]);
      });

      for (const host of ['cash', 'jquery']) {
        spec(`bundles and drags on ${host}`, async () => {
          const { server } = await startBrowser();
          server.pages.set('/app.js', { text: (await bundle(`import './${host}.ts';`, app)).code });
          const tab = await openPage('<div class="box" style="width:60px;height:60px"></div>', {
            scripts: ['app.js'],
          });
          await tab.mouse.drag('.box', 70, 30);
          await tab.expectAt('.box', [70, 0]);
        });
      }
    });
  }
});

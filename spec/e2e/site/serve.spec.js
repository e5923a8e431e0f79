import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cp, mkdtemp, readdir, readFile, rename, rm, symlink, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect } from 'chai';

const LEFT_OUT = ['.cache', '.git', 'dist', 'node_modules'];
const ADDRESS = /http:\/\/\S+/;
const OUTCOME = /Rebuilt|The rebuild failed.*/s;

/** Holds a port. One that is taken already is just as busy. */
async function occupy(port) {
  const holder = createServer().listen(port, '127.0.0.1');
  await once(holder, 'listening').catch(() => {});
  return holder;
}

describe('site: the server of npm start', function () {
  this.timeout(300_000);
  let project;
  let child;

  const read = (path) => readFile(join(project, path), 'utf8');

  /** Each file's name and length. */
  async function lengthsIn(path) {
    const names = await readdir(join(project, path));
    return Promise.all(names.map(async (name) => [name, (await read(join(path, name))).length]));
  }

  /** Gives a function that waits for the next output that matches a pattern. */
  function start(PORT, ...flags) {
    child = spawn(process.execPath, ['esbuild.mjs', '--serve', ...flags], {
      cwd: project,
      env: { ...process.env, PORT },
    });
    let output = '';
    let hasEnded = false;
    let wake = () => {};
    const hear = (text) => {
      output += text;
      wake();
    };
    child.stdout.on('data', hear);
    child.stderr.on('data', hear);
    child.on('close', () => {
      hasEnded = true;
      wake();
    });
    return async (pattern) => {
      while (!pattern.test(output) && !hasEnded)
        await new Promise((done) => {
          wake = done;
        });
      expect(output).to.match(pattern);
      const { 0: found, index } = output.match(pattern);
      output = output.slice(index + found.length);
      return found;
    };
  }

  // A copy, so that the edits below touch no real source.
  before(async () => {
    project = await mkdtemp(join(tmpdir(), 'tugkit-site-'));
    const filter = (path) => !LEFT_OUT.some((name) => resolve(path) === resolve(name));
    await cp('.', project, { recursive: true, filter });
    await symlink(resolve('node_modules'), join(project, 'node_modules'), 'junction');
  });

  afterEach(async () => {
    if (child.exitCode !== null || child.signalCode !== null) return;
    child.kill();
    await once(child, 'exit');
  });

  after(() => rm(project, { recursive: true, force: true }));

  it('serves on PORT, rebuilds after each change, and outlives a broken file', async () => {
    const holder = await occupy(0);
    const { port } = holder.address();
    await once(holder.close(), 'close');
    const printed = start(`${port}`, '--no-modules');
    const address = await printed(ADDRESS);
    expect(address).to.equal(`http://127.0.0.1:${port}/`);
    const served = async (path) => (await fetch(address + path)).text();
    // As editors save: a new file takes the place of the old one.
    const save = async (path, text) => {
      await writeFile(join(project, 'draft'), text);
      await rename(join(project, 'draft'), join(project, path));
    };
    const rebuiltWith = async (path, text) => {
      do expect(await printed(OUTCOME)).to.match(/^Rebuilt/);
      while (!(await served(path)).includes(text));
    };
    expect(await served('')).to.include('Drag anything');

    for (const text of ['First edit', 'Second edit']) {
      await save('site/pages/drop.html', `<h1>${text}</h1>`);
      await rebuiltWith('drop.html', text);
    }

    await save('docs/new.md', '# A new chapter');
    await rebuiltWith('manual/index.html', 'A new chapter');

    const plugin = 'plugins/draggable/index.ts';
    const sound = await read(plugin);
    const dropIns = await lengthsIn('dist/compat');
    await rm(join(project, 'dist/compat'), { recursive: true });
    await save(plugin, `${sound}const = ;`);
    await printed(/The rebuild failed/);
    // What a failed build still wrote after this would garble the files of the next.
    expect(await lengthsIn('dist/compat')).to.deep.equal(dropIns);
    expect(await served('drop.html')).to.include('Second edit');
    await save(plugin, `${sound}console.info('plugin edit');`);
    await rebuiltWith('tugkit.min.js', 'plugin edit');

    const engine = 'src/throw/timer.ts';
    await save(engine, `${await read(engine)}console.info('engine edit');`);
    await rebuiltWith('assets/index.js', 'engine edit');
  });

  it('takes another port when the default is busy', async () => {
    const holder = await occupy(8000);
    try {
      const address = await start('', '--no-modules')(ADDRESS);
      expect(address).to.match(/^http:\/\/127\.0\.0\.1:(?!8000\/)\d+\/$/);
      expect((await fetch(address)).status).to.equal(200);
    } finally {
      holder.close();
    }
  });

  it('says what is wrong with a PORT that is no number', async () => {
    await start('web', '--no-modules', '--no-site')(/PORT cannot be "web"/);
  });
});

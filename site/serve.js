// Serves the built site on loopback, and rebuilds it when a source file changes.

import { readdirSync, watch } from 'node:fs';
import { join } from 'node:path';
import { context, stop } from 'esbuild';
import { ROOT } from './generate/files.js';

const DEFAULT_PORT = 8000;
const ANY_PORT = 0;
const WATCHED = ['docs', 'site', 'src', 'plugins'];

/** Saving a file, or switching branches, gives a burst of changes. */
const QUIET_TIME = 50;

async function listen(servedir) {
  const { PORT } = process.env;
  if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) < 2 ** 16)) {
    throw new Error(`PORT cannot be "${PORT}"; it takes a number from 0 to 65535`);
  }
  const server = await context({});
  const serveOn = (port) => server.serve({ servedir, host: '127.0.0.1', port });
  return PORT ? serveOn(Number(PORT)) : serveOn(DEFAULT_PORT).catch(() => serveOn(ANY_PORT));
}

/** Folder by folder: on Linux, Node 20's recursive watch loses a file that an editor replaces. */
function watchTree(folder, onChange) {
  try {
    const inner = readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .flatMap(({ name }) => watchTree(join(folder, name), onChange));
    return [watch(folder, onChange).on('error', onChange), ...inner];
  } catch (error) {
    if (error.code === 'ENOENT') return [];
    throw error;
  }
}

function rebuildOnChange(rebuild) {
  let watchers = [];
  let timer;
  let queue = Promise.resolve();
  const changed = new Set();

  function onChange(folder) {
    changed.add(folder);
    clearTimeout(timer);
    timer = setTimeout(() => {
      queue = queue.then(run);
    }, QUIET_TIME);
  }

  function watchAll() {
    const old = watchers;
    watchers = WATCHED.flatMap((name) => watchTree(join(ROOT, name), () => onChange(name)));
    for (const watcher of old) watcher.close();
  }

  async function run() {
    const folders = [...changed];
    changed.clear();
    try {
      // The change may have been a new folder.
      watchAll();
      await rebuild(folders);
      console.log('Rebuilt. Reload the page to see the change.');
    } catch (error) {
      for (const folder of folders) changed.add(folder);
      console.error(`The rebuild failed, and runs again at the next change: ${error.message}`);
    }
  }

  watchAll();
}

/** `rebuild` gets the names of the top folders in which something has changed. */
export async function serveSite(outDir, rebuild) {
  const { hosts, port } = await listen(outDir);
  // Ended without a word, esbuild's own process can stay behind and hold the port.
  process.once('SIGTERM', () => stop().then(() => process.kill(process.pid, 'SIGTERM')));
  rebuildOnChange(rebuild);
  console.log(`The Tugkit site is at http://${hosts[0]}:${port}/`);
}

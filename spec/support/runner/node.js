// Runs spec files in Mocha, side by side. Each worker process keeps one browser for all its files.

import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import Mocha from 'mocha';

/** Real input spends about half its time waiting for frames, so a core can serve two workers. */
const WORKERS_PER_CORE = 2;
const MOST_WORKERS = 8;
/** A worker has to start a browser, which one file alone does not repay. */
const FILES_PER_WORKER = 2;

/** These take longest, and would run alone at the end if they started last. */
const isLong = (path) => /\/(package|site)\//.test(path);

const workersFor = (files) =>
  Math.min(
    availableParallelism() * WORKERS_PER_CORE,
    MOST_WORKERS,
    Math.ceil(files.length / FILES_PER_WORKER),
  );

export async function runInNode(files, { grep, jobs = workersFor(files) }) {
  const parallel = jobs > 1;
  const limits = { timeout: 180_000, slow: 10_000 };
  const mocha = new Mocha({ ...limits, fgrep: grep, forbidOnly: true, parallel, jobs });
  mocha.files = files.toSorted((a, b) => isLong(b) - isLong(a)).map((path) => resolve(path));
  try {
    if (!parallel) await mocha.loadFilesAsync();
  } catch (error) {
    console.error(error);
    return { passed: 0, failed: 1 };
  }
  const { stats, failures } = await new Promise((done) => {
    const runner = mocha.run((count) => done({ stats: runner.stats, failures: count }));
  });
  // A file that cannot load fails the run, though it fails no spec.
  const failed = Math.max(stats.failures, failures);
  return { passed: stats.passes, failed, skipped: stats.pending };
}

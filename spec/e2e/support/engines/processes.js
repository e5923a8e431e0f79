import { spawn } from 'node:child_process';

const running = new Set();
let isWatching = false;

function stopAllAtExit() {
  isWatching = true;
  process.on('exit', () => {
    for (const stop of running) stop();
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
}

/** Starts a program that ends with this process at the latest. `stop` ends its children too. */
export function start(command, args, options) {
  const child = spawn(command, args, { stdio: 'ignore', detached: true, ...options });
  const stop = (signal = 'SIGTERM') => {
    if (!running.delete(stop)) return;
    try {
      process.kill(-child.pid, signal);
    } catch {
      // It has ended by itself.
    }
  };
  running.add(stop);
  if (!isWatching) stopAllAtExit();
  return Object.assign(child, { stop });
}

/** Rejects if a promise takes longer than `ms`, since a driver may hang for good. */
export function within(ms, what, promise) {
  let timeout;
  const late = new Promise((_, reject) => {
    timeout = setTimeout(() => reject(new Error(`No answer in ${ms} ms to ${what}`)), ms);
  });
  return Promise.race([promise, late]).finally(() => clearTimeout(timeout));
}

/** Asks again and again until the answer is truthy, and gives that. */
export async function eventually(what, ask, ms = 20_000) {
  for (const due = Date.now() + ms; Date.now() < due; ) {
    const answer = await ask();
    if (answer) return answer;
    await new Promise((later) => setTimeout(later, 25));
  }
  throw new Error(`Waited ${ms} ms in vain for ${what}`);
}

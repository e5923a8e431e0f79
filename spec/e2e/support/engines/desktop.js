// An X display of this process's own, with a window manager, a mouse and a keyboard.

import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { findProgram } from '../../../support/browsers.js';
import { eventually, start, within } from './processes.js';
import { readCursor } from './x-cursor.js';

const SCREEN = [1400, 1100];

export async function startDesktop() {
  const size = `${SCREEN.join('x')}x24`;
  const flags = ['-displayfd', '3', '-screen', '0', size, '-nolisten', 'tcp', '-noreset'];
  const server = start(findProgram('Xvfb'), flags, {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  const number = Number(await within(60_000, 'Xvfb', once(server.stdio[3], 'data')));
  // GTK would prefer the user's own Wayland desktop.
  const env = { ...process.env, DISPLAY: `:${number}`, GDK_BACKEND: 'x11', NO_AT_BRIDGE: '1' };
  const xdotool = (...args) =>
    promisify(execFile)(findProgram('xdotool'), args.map(String), { env, timeout: 20_000 });
  // Without a window manager, no window gets the focus.
  start(findProgram('openbox'), [], { env });
  await eventually('openbox', () => xdotool('get_desktop').catch(() => {}), 60_000);
  /** Out of every window, where it cannot mix its events with those of a driver's mouse. */
  const park = () => xdotool('mouseup', 1, 'mousemove', ...SCREEN.map((length) => length - 1));
  await park();
  return { env, xdotool, park, cursor: () => readCursor(number) };
}

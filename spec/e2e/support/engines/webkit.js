// WebKitGTK's MiniBrowser, over classic WebDriver.

import { once } from 'node:events';
import { createServer } from 'node:net';
import { findProgram } from '../../../support/browsers.js';
import { eventually, start } from './processes.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function startWebKit({ env }, viewport) {
  const port = await freePort();
  const driver = start(findProgram('webkitDriver'), [`--port=${port}`], {
    env: {
      ...env,
      // The driver reaches the browser over loopback, and would ask a proxy for that.
      no_proxy: '127.0.0.1,localhost',
      // With no graphics card, it would emulate one.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    },
  });
  const send = async (path, body, method = body ? 'POST' : 'GET') => {
    const how = { method, body: JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, how)).json();
    if (value?.error) throw new Error(`WebKitWebDriver: ${value.error}: ${value.message}`);
    return value;
  };
  await eventually('WebKitWebDriver', () => send('/status').catch(() => {}), 60_000);
  const browser = { binary: findProgram('webkit'), args: ['--automation'] };
  const { sessionId } = await send('/session', {
    capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': browser } },
  });
  const command = (path, ...rest) => send(`/session/${sessionId}${path}`, ...rest);
  const evaluate = (expression) =>
    command('/execute/sync', { script: `return ${expression}`, args: [] });

  // The window is larger than the page by its frame and its bars.
  await eventually('the size of the window', async () => {
    const [width, height] = await evaluate('[innerWidth, innerHeight]');
    if (width === viewport.width && height === viewport.height) return true;
    const outer = await command('/window/rect');
    await command('/window/rect', {
      ...{ x: 0, y: 0, width: outer.width + viewport.width - width },
      height: outer.height + viewport.height - height,
    });
  });
  return {
    load: (url) => command('/url', { url }),
    evaluate,
    perform: (source) => command('/actions', { actions: [source] }),
    releaseAll: () => command('/actions', undefined, 'DELETE'),
    stop: async () => driver.stop('SIGKILL'),
  };
}

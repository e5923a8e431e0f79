// One Chromium and one loopback server, for the repository's files, shared by the specs of a process.
// Playwright closes the browser when the process exits.

import { chromium } from 'playwright-core';
import { CHROMIUM_FLAGS, findProgram } from '../../support/browsers.js';
import { serveFolder } from '../../support/static-server.js';

let started;
let serving;

export function startServer() {
  serving ??= serveFolder('.');
  return serving;
}

export function startBrowser() {
  started ??= Promise.all([
    chromium.launch({
      executablePath: findProgram('chromium'),
      args: CHROMIUM_FLAGS,
      ignoreDefaultArgs: ['--hide-scrollbars'],
    }),
    startServer(),
  ]).then(([browser, server]) => ({ browser, server }));
  return started;
}

export async function closeBrowser() {
  const { browser, server } = (await started) ?? {};
  started = serving = undefined;
  await browser?.close();
  server?.close();
}

// Firefox, over WebDriver BiDi.

import puppeteer from 'puppeteer-core';
import { findProgram } from '../../../support/browsers.js';

const PREFERENCES = {
  'general.smoothScroll': false,
  'widget.gtk.overlay-scrollbars.enabled': true,
  'media.autoplay.default': 0,
};

export async function startFirefox({ env }, viewport) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram('firefox'),
    headless: false,
    args: ['--width', `${viewport.width + 100}`, '--height', `${viewport.height + 200}`],
    defaultViewport: viewport,
    extraPrefsFirefox: PREFERENCES,
    env: { ...env, MOZ_ENABLE_WAYLAND: '0' },
    timeout: 120_000,
  });
  // The first tab keeps the focus in its address bar.
  const page = await browser.newPage();
  const context = page.mainFrame().browsingContext;
  return {
    load: (url) => page.goto(url, { timeout: 0 }),
    evaluate: (expression) => page.evaluate(expression),
    perform: (source) => context.performActions([source]),
    releaseAll: () => context.releaseActions(),
    stop: () => browser.close(),
  };
}

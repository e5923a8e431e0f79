import { expect } from 'chai';
import { startBrowser } from './browser.js';
import { fingersOf, mouseOf } from './input.js';

export const JQUERY = 'node_modules/jquery/dist/jquery.js';
export const CASH = 'node_modules/cash-dom/dist/cash.js';

const openTabs = new Set();
let pageCount = 0;

/** A page under test. `page` is Playwright's, and `cdp` its DevTools session. */
class Tab {
  /** The time stamp of the latest input. */
  time = 0;
  /** Uncaught errors and `console.error` calls. */
  errors = [];
  warnings = [];
  mouse = mouseOf(this);
  pen = mouseOf(this, 'pen');
  newFinger = fingersOf(this);
  finger = this.newFinger();

  constructor(page, cdp) {
    this.page = page;
    this.cdp = cdp;
    page.on('pageerror', (error) => this.errors.push(error.message));
    page.on('console', (message) => {
      ({ error: this.errors, warning: this.warnings })[message.type()]?.push(message.text());
    });
  }

  run(script, argument) {
    return this.page.evaluate(script, argument);
  }

  /** `{x, y, width, height}` in the viewport. */
  rectOf(selector) {
    const element = this.page.locator(selector).first();
    return element.evaluate((node) => node.getBoundingClientRect().toJSON());
  }

  async cornerOf(selector) {
    const { x, y } = await this.rectOf(selector);
    return [x, y];
  }

  async centreOf(selector) {
    const { x, y, width, height } = await this.rectOf(selector);
    return [x + width / 2, y + height / 2];
  }

  async expectAt(selector, corner, tolerance) {
    expectNear(await this.cornerOf(selector), corner, tolerance);
  }

  /** Waits until a function in the page gives something truthy. */
  until(condition, argument) {
    return this.page.waitForFunction(condition, argument, { timeout: 20_000 });
  }

  /** Waits until an element has stayed where it is for ten frames. */
  atRest(selector) {
    const element = this.page.locator(selector).first();
    return element.evaluate(async (node) => {
      for (let still = 0, last; still < 10; ) {
        await new Promise(requestAnimationFrame);
        const now = JSON.stringify(node.getBoundingClientRect());
        still = now === last ? still + 1 : 0;
        last = now;
      }
    });
  }
}

export function expectNear(actual, expected, tolerance = 1) {
  const isNear = expected.every((value, index) => Math.abs(actual[index] - value) <= tolerance);
  expect(isNear, `expected [${actual}] within ${tolerance} of [${expected}]`).to.equal(true);
}

/** Opens a file of the repository, or a URL. `context` takes Playwright's context options. */
export async function openPath(path, context = {}) {
  const { browser, server } = await startBrowser();
  const viewport = { width: 1000, height: 700 };
  const page = await browser.newPage({ viewport, hasTouch: true, ...context });
  const tab = new Tab(page, await page.context().newCDPSession(page));
  openTabs.add(tab);
  await page.goto(new URL(path, server.origin).href);
  return tab;
}

/** Opens markup, followed by scripts of the repository. */
export async function openPage(
  body,
  { scripts = [JQUERY, 'dist/tugkit.min.js'], headers, context } = {},
) {
  const { server } = await startBrowser();
  const path = `/page-${pageCount++}.html`;
  const tags = scripts.map((script) => `<script src="/${script}"></script>`).join('');
  // A page with a Content-Security-Policy may not have inline styles.
  const text = `<!doctype html><body${headers ? '' : ' style="margin:0"'}>${body}${tags}`;
  server.pages.set(path, { text, headers });
  return openPath(path, context);
}

/** Mocha's `it`, which also closes the spec's tabs and fails on an error left in `tab.errors`. */
export function spec(title, body) {
  it(title, async function () {
    try {
      await body.call(this);
      const errors = [...openTabs].flatMap((tab) => tab.errors);
      expect(errors, 'errors in the page').to.eql([]);
    } finally {
      await Promise.all([...openTabs].map(({ page }) => page.close()));
      openTabs.clear();
    }
  });
}

import { expect } from 'chai';
import { nearWithin } from '../../support/near.js';
import { startServer } from './browser.js';
import { ENGINE, Skip } from './engine.js';
import { borrowDrivenWindow, PAGE_LOG } from './engines/driven-window.js';
import { borrowWindow } from './windows.js';

const isDriven = ENGINE !== 'chromium';

export const JQUERY = 'node_modules/jquery/dist/jquery.js';
export const CASH = 'node_modules/cash-dom/dist/cash.js';

export const expectNear = nearWithin(1);

/** Those of the spec that is running. */
let openTabs = [];
let pageCount = 0;

/** Older WebKit divides an element's place on the page by its `zoom`. */
export function rectOnScreen(node) {
  const rect = node.getBoundingClientRect();
  let zoom = 1;
  for (let each = node; each && !node.currentCSSZoom; each = each.parentElement)
    zoom *= getComputedStyle(each).zoom;
  if (zoom === 1) return rect.toJSON();
  const probe = document.body.appendChild(document.createElement('div'));
  probe.style.cssText = 'position:fixed;zoom:8;width:10px';
  if (probe.getBoundingClientRect().width > 11) zoom = 1;
  probe.remove();
  const [x, y] = [(rect.x + scrollX) * zoom - scrollX, (rect.y + scrollY) * zoom - scrollY];
  return new DOMRect(x, y, rect.width * zoom, rect.height * zoom).toJSON();
}

const findInDocument = (selector) => document.querySelector(selector);

const findDeep = (selector) =>
  [document, ...[...document.querySelectorAll('*')].map(({ shadowRoot }) => shadowRoot)]
    .map((root) => root?.querySelector(selector))
    .find(Boolean);

/**
 * A page under test. In Chromium, `page` is Playwright's, and `cdp` its DevTools session. In the
 * other engines, `page` has a few of those methods, and a spec that uses `cdp` is skipped.
 */
class Tab {
  /** The time stamp of the latest input. */
  time = 0;
  /** Uncaught errors and `console.error` calls. */
  errors = [];
  warnings = [];

  #window;

  /** The window brings `mouse`, `pen`, `newFinger()`, and `desktop` for what a driver cannot reach. */
  constructor(window) {
    this.#window = window;
    Object.assign(this, window.serve(this));
    this.finger = this.newFinger();
    this.page = window.page;
  }

  get cdp() {
    return this.#window.cdp;
  }

  load(url) {
    return this.#window.load(url);
  }

  close({ hasFailed = false } = {}) {
    this.#window.isSpent ||= hasFailed;
    return this.#window.giveBack();
  }

  /** Calls `script` with the first match. */
  async #runOn(selector, script) {
    // Locators also wait, and see into shadow trees, but load a large script into each page.
    const query = `(${isDriven ? findDeep : findInDocument})(${JSON.stringify(selector)})`;
    const running = this.run(`(async (node) => node && [await (${script})(node)])(${query})`);
    if (isDriven) return ((await running) ?? expect.fail(`Nothing matches ${selector}`))[0];
    const found = await running.catch(() => {});
    return found ? found[0] : this.page.locator(selector).first().evaluate(script);
  }

  run(script, argument) {
    return this.page.evaluate(script, argument);
  }

  /** `{x, y, width, height}` in the viewport. */
  rectOf(selector) {
    return this.#runOn(selector, rectOnScreen);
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

  /** Waits for some frames, as a library that reads the pointer once a frame needs. */
  frames(count = 3) {
    return this.run(async (wanted) => {
      for (let seen = 0; seen < wanted; seen++) await new Promise(requestAnimationFrame);
    }, count);
  }

  /** Checks that the page asks for no frame and sets no timer. It can do neither afterwards. */
  async expectNoTimers() {
    const asked = await this.run(async () => {
      const nextFrame = requestAnimationFrame.bind(window);
      const names = [];
      for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval']) {
        window[name] = () => names.push(name);
      }
      for (let seen = 0; seen < 20; seen++) await new Promise(nextFrame);
      return names;
    });
    expect(asked, 'timers of an idle page').to.eql([]);
  }

  /** Waits until an element has stayed where it is for ten frames. */
  atRest(selector) {
    return this.#runOn(selector, async (node) => {
      for (let still = 0, last; still < 10; ) {
        await new Promise(requestAnimationFrame);
        const now = JSON.stringify(node.getBoundingClientRect());
        still = now === last ? still + 1 : 0;
        last = now;
      }
    });
  }
}

/** Opens a file of the repository, or a URL. `context` takes Playwright's context options. */
export async function openPath(path, context = {}) {
  const server = await startServer();
  const viewport = { width: 1000, height: 700 };
  const window = isDriven
    ? borrowDrivenWindow(context)
    : borrowWindow({ viewport, hasTouch: true, ...context });
  const tab = new Tab(await window);
  openTabs.push(tab);
  await tab.load(new URL(path, server.origin).href);
  return tab;
}

/** Opens markup, followed by scripts of the repository. */
export async function openPage(
  body,
  { scripts = [JQUERY, 'dist/tugkit.min.js'], headers, context } = {},
) {
  const server = await startServer();
  const path = `/page-${pageCount++}.html`;
  const tags = scripts.map((script) => `<script src="/${script}"></script>`).join('');
  // A page with a Content-Security-Policy may not have inline styles.
  const text = `<!doctype html>${isDriven ? PAGE_LOG : ''}<body${headers ? '' : ' style="margin:0"'}>${body}${tags}`;
  server.pages.set(path, { text, headers });
  return openPath(path, context);
}

/** Closes the tabs opened so far, and fails on an error left in `tab.errors`. */
export async function closeTabs() {
  const tabs = openTabs.splice(0);
  await Promise.all(tabs.map((tab) => tab.close()));
  const errors = tabs.flatMap((tab) => tab.errors);
  expect(errors, 'errors in the page').to.eql([]);
}

/** Mocha's `it`, which ends with `closeTabs()`. */
export function spec(title, body) {
  it(title, async function () {
    const tabs = [];
    // A spec that has timed out may still be running, and must not close the tabs of this one.
    openTabs = tabs;
    try {
      await body.call(this);
      if (openTabs === tabs) await closeTabs();
    } catch (error) {
      if (!(error instanceof Skip)) throw error;
      await closeTabs();
      this.test.title += ` (skipped: ${error.message})`;
      this.skip();
    } finally {
      await Promise.all(tabs.map((tab) => tab.close({ hasFailed: true })));
    }
  });
}

// Lends browser windows to specs. Opening one costs more than most specs do, while loading a page
// renews the document, its globals and its input state. So a window serves the next spec too,
// unless its spec did something that could outlast the page.

import { startBrowser } from './browser.js';
import { devToolsInput } from './input.js';

const MOST_IDLE = 5;

/** What a spec may use of Playwright's page, with no effect beyond the document. */
const HARMLESS = new Set(
  `$ $$ $eval $$eval addScriptTag addStyleTag check click content dblclick evaluate evaluateHandle
  fill focus frame frameLocator frames getAttribute getByLabel getByRole getByText hover innerHTML
  innerText inputValue isChecked isHidden isVisible keyboard locator mainFrame press screenshot
  selectOption textContent then title uncheck url viewportSize waitForFunction waitForSelector
  waitForURL`.split(/\s+/),
);

/** Oldest first. */
const idle = [];

/** Stands in for `object`, and tells `onUse` each name that is read from it. */
const watched = (object, onUse) =>
  new Proxy(object, {
    get(_object, name) {
      onUse(name);
      return typeof object[name] === 'function' ? object[name].bind(object) : object[name];
    },
  });

class BrowserWindow {
  /** Whether no other spec may have it. */
  isSpent = false;
  /** The fingers and buttons that are down. */
  #held = new Set();
  #listeners = {};

  constructor(settings, page, cdp) {
    this.settings = settings;
    const spend = () => {
      this.isSpent = true;
    };
    page.on('popup', spend).on('crash', spend).on('close', spend);
    // Playwright subscribes only while there is a listener, and would miss a loading page's messages.
    page.on('console', () => {});
    page.keyboard = watched(page.keyboard, (name) => name === 'down' && spend());
    /** For the support code, which leaves nothing behind. */
    this.ownPage = page;
    this.page = watched(page, (name) => HARMLESS.has(name) || spend());
    this.cdp = watched(cdp, (name) => name === 'send' || spend());
    const send = cdp.send.bind(cdp);
    cdp.send = (method, fields) => {
      if (!this.#follow(method, fields)) spend();
      return send(method, fields);
    };
  }

  /** Notes what a DevTools command holds down. Gives false if it may leave more than that. */
  #follow(method, { type, button = 'none', touchPoints } = {}) {
    if (method === 'Input.dispatchMouseEvent') {
      if (type === 'mousePressed') this.#held.add(button);
      if (type === 'mouseReleased') this.#held.delete(button);
      // The other buttons open menus and tabs.
      return button === 'none' || button === 'left';
    }
    if (method !== 'Input.dispatchTouchEvent') return false;
    for (const { id } of touchPoints) this.#held[type === 'touchEnd' ? 'delete' : 'add'](id);
    return true;
  }

  /** Gives the tab's pointers, and tells it of the page's errors and warnings. */
  serve(tab) {
    this.#listeners = {
      pageerror: (error) => tab.errors.push(error.message),
      console: (message) => {
        ({ error: tab.errors, warning: tab.warnings })[message.type()]?.push(message.text());
      },
    };
    return devToolsInput(tab);
  }

  async load(url) {
    // Until then, the window holds the page of an earlier spec.
    this.ownPage.once('framenavigated', () => {
      for (const entry of Object.entries(this.#listeners)) this.ownPage.on(...entry);
    });
    const withoutHash = (address) => address.split('#')[0];
    // Otherwise the browser would keep the document, or restore its scrolling and its fields.
    if (withoutHash(url) === withoutHash(this.ownPage.url()))
      await this.ownPage.goto('about:blank');
    await this.ownPage.goto(url);
  }

  async #isClean() {
    if (this.isSpent || this.#held.size) return false;
    const storesNothing = () =>
      !(localStorage.length || sessionStorage.length || document.cookie || window.name);
    return this.ownPage.evaluate(storesNothing).catch(() => false);
  }

  async giveBack() {
    for (const entry of Object.entries(this.#listeners)) this.ownPage.off(...entry);
    if (!(await this.#isClean())) return this.#close();
    idle.push(this);
    if (idle.length > MOST_IDLE) await idle.shift().#close();
  }

  #close() {
    return this.ownPage.context().close();
  }
}

/** A window with storage of its own. `options` are those of Playwright's contexts. */
export async function borrowWindow(options) {
  const settings = JSON.stringify(options);
  const index = idle.findLastIndex((each) => each.settings === settings && !each.isSpent);
  if (index >= 0) return idle.splice(index, 1)[0];
  const { browser } = await startBrowser();
  const context = await browser.newContext(options);
  const page = await context.newPage();
  return new BrowserWindow(settings, page, await context.newCDPSession(page));
}

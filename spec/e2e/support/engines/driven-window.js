// Gives a tab what it needs of Playwright's page, over a WebDriver. One window serves every spec,
// and a new browser takes its place after a spec that may have left something behind.

import { ENGINE, skip } from '../engine.js';
import { startDesktop } from './desktop.js';
import { desktopInput, driverInput } from './driven-input.js';
import { eventually, within } from './processes.js';

const VIEWPORT = { width: 1000, height: 700 };
/** How long a driver may take to start, and to answer a command, in ms. */
const START_TIME = 150_000;
const ANSWER_TIME = 45_000;

export const PAGE_LOG = '<script src="/spec/e2e/support/engines/page-log.js"></script>';

let desktop;
let started;

async function startDriver() {
  desktop ??= startDesktop();
  const start =
    ENGINE === 'firefox'
      ? (await import('./firefox.js')).startFirefox
      : (await import('./webkit.js')).startWebKit;
  const driver = await within(START_TIME, `starting ${ENGINE}`, start(await desktop, VIEWPORT));
  let hasFailed = false;
  const bounded = Object.entries(driver).map(([name, command]) => [
    name,
    (argument) =>
      within(ANSWER_TIME, `${ENGINE}'s ${name}`, command(argument)).catch((error) => {
        hasFailed = true;
        throw error;
      }),
  ]);
  return { ...Object.fromEntries(bounded), hasFailed: () => hasFailed };
}

export async function stopDriver() {
  const stopping = started;
  started = undefined;
  await stopping?.then((driver) => driver.stop()).catch(() => {});
}

/** An expression that calls `script`, and gives JSON with the outcome and what the page has logged. */
const wrap = (script, argument) => `(async () => {
  const outcome = {};
  try {
    outcome.value = await (${typeof script === 'string' ? script : `(${script})(${JSON.stringify(argument)})`});
  } catch (error) {
    outcome.thrown = String(error);
  }
  for (const kind of ['errors', 'warnings']) outcome[kind] = window.specLog?.[kind].splice(0) ?? [];
  if (outcome.value instanceof Node) outcome.value = 'a node';
  return JSON.stringify(outcome);
})()`;

class DrivenWindow {
  #driver;
  #desktop;
  #tab;
  #usedDesktop = false;
  /** A failed assertion leaves the browser fit for the next spec. A menu may not. */
  #isSpoiled = false;

  constructor(driver, screen) {
    this.#driver = driver;
    this.#desktop = screen;
  }

  get cdp() {
    return skip('it needs the DevTools protocol');
  }

  /** Gives the tab's pointers. */
  serve(tab) {
    this.#tab = tab;
    const spend = () => {
      this.#isSpoiled = true;
    };
    const { keyboard, ...pointers } = driverInput(tab, this.#driver, spend);
    const evaluate = (script, argument) => this.#evaluate(script, argument);
    this.page = {
      keyboard,
      evaluate,
      waitForFunction: (condition, argument) =>
        eventually(condition, () => evaluate(`!!(${condition})(${JSON.stringify(argument)})`)),
      inputValue: (selector) => evaluate((given) => document.querySelector(given).value, selector),
      async press(selector, key) {
        await evaluate((given) => document.querySelector(given).focus(), selector);
        await keyboard.press(key);
      },
      addScriptTag: ({ url }) =>
        evaluate(
          (src) =>
            new Promise((onload, onerror) => {
              const script = document.createElement('script');
              document.head.append(Object.assign(script, { src, onload, onerror }));
            }).then(() => {}),
          url,
        ),
    };
    const onUse = () => {
      this.#usedDesktop = true;
    };
    return { ...pointers, desktop: desktopInput(tab, this.#desktop, { onUse, spend }) };
  }

  async #evaluate(script, argument) {
    const outcome = JSON.parse(await this.#driver.evaluate(wrap(script, argument)));
    this.#tab.errors.push(...outcome.errors);
    this.#tab.warnings.push(...outcome.warnings);
    if (outcome.thrown) throw new Error(`In the page: ${outcome.thrown}`);
    return outcome.value;
  }

  async load(url) {
    await this.#driver.load(url);
    // Input goes by what has been drawn.
    await this.#tab.frames(2);
  }

  async giveBack() {
    try {
      if (this.#usedDesktop) await this.#desktop.park();
      this.#isSpoiled ||= this.#driver.hasFailed();
      if (this.#isSpoiled) return;
      await this.#evaluate('0');
      await this.#driver.releaseAll();
    } catch (error) {
      this.#isSpoiled = true;
      throw error;
    } finally {
      if (this.#isSpoiled) await stopDriver();
    }
  }
}

export async function borrowDrivenWindow(context) {
  const [setting] = Object.keys(context);
  if (setting) skip(`the driver cannot set ${setting}`);
  // A browser's first start on a busy machine may fail, which says nothing about the spec.
  started ??= startDriver().catch(startDriver);
  return new DrivenWindow(await started, await desktop);
}

import { expect } from 'chai';
import { openPath } from '../support/tab.js';

/** The server's root is the repository, so every page is tried from a sub-path. */
export const SITE_PATH = '/dist/site/';

export const DESKTOP = { viewport: { width: 1440, height: 900 } };
export const PHONE = { viewport: { width: 375, height: 740 }, isMobile: true };

/** Each pointer with the screen that it is used on. */
export const DEVICES = Object.entries({ mouse: DESKTOP, finger: PHONE });

/** Opens a page, with the stage of one demo in the middle of the window. */
export async function openDemo(page, demo, context = DESKTOP) {
  const tab = await openPath(`${SITE_PATH}${page}.html`, context);
  if (demo) await showMiddle(tab, `#${demo} .stage`);
  return tab;
}

const showMiddle = (tab, selector) =>
  tab.page.locator(selector).evaluate((node) => node.scrollIntoView({ block: 'center' }));

export const textOf = (tab, selector) => tab.page.locator(selector).first().textContent();

export async function expectText(tab, selector, text) {
  const isShown = ([where, what]) => document.querySelector(where)?.textContent === what;
  // After a time-out, the assertion says what is there instead.
  await tab.until(isShown, [selector, text]).catch(() => {});
  expect(await textOf(tab, selector)).to.equal(text);
}

/** How far `gesture` moves an element, once that is at rest. */
export async function travel(tab, selector, gesture) {
  const [fromX, fromY] = await tab.cornerOf(selector);
  await gesture();
  await tab.atRest(selector);
  const [x, y] = await tab.cornerOf(selector);
  return [x - fromX, y - fromY];
}

/** The point at the given shares of an element's width and height. */
export async function pointIn(tab, selector, across, down = 0.5) {
  const { x, y, width, height } = await tab.rectOf(selector);
  return [x + width * across, y + height * down];
}

/** What axe finds wrong with the page. `rules` takes axe's settings for its rules. */
export async function violations(tab, rules = {}) {
  await tab.page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
  // The one frame holds the legacy page, which has a turn of its own.
  const options = { iframes: false, resultTypes: ['violations'], rules };
  const found = await tab.run(async (given) => (await axe.run(given)).violations, options);
  return found.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}

import { startBrowser } from '../spec/e2e/support/browser.js';
import { openPath } from '../spec/e2e/support/tab.js';

let count = 0;

export const floats = (count) =>
  `<style>.box{float:left;width:24px;height:20px;margin:2px;background:teal}</style>
  <div style="display:flow-root">${'<div class="box"></div>'.repeat(count)}</div>`;

/** Runs `measure` in a fresh tab that has loaded the markup and the scripts. */
export async function onStage(body, scripts, measure) {
  const { server } = await startBrowser();
  const path = `/bench-${count++}`;
  const tags = scripts.map((text, index) => {
    server.pages.set(`${path}-${index}.js`, { text });
    return `<script src="${path}-${index}.js"></script>`;
  });
  const text = `<!doctype html><body style="margin:0">${body}${tags.join('')}`;
  server.pages.set(`${path}.html`, { text });
  const tab = await openPath(`${path}.html`, { hasTouch: false });
  try {
    await tab.cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
    await frames(tab);
    return await measure(tab);
  } finally {
    await tab.page.close();
  }
}

/** Plain DevTools calls, since Playwright's own add script time to the page. */
export async function evaluate({ cdp }, expression) {
  const answer = await cdp.send('Runtime.evaluate', {
    expression,
    awaitPromise: true,
    returnByValue: true,
  });
  if (answer.exceptionDetails) throw new Error(answer.exceptionDetails.exception.description);
  return answer.result.value;
}

export const frames = (tab) =>
  evaluate(tab, 'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');

async function metrics({ cdp }) {
  const answer = await cdp.send('Performance.getMetrics');
  return Object.fromEntries(answer.metrics.map(({ name, value }) => [name, value]));
}

/** What `action` costs the page's main thread: all its ms, its ms of script, and its layouts. */
export async function costOf(tab, action) {
  const before = await metrics(tab);
  await action();
  const after = await metrics(tab);
  const grown = (name) => after[name] - before[name];
  return {
    total: grown('TaskDuration') * 1000,
    script: grown('ScriptDuration') * 1000,
    layouts: grown('LayoutCount'),
  };
}

export async function heapOf(tab) {
  await tab.cdp.send('HeapProfiler.collectGarbage');
  return (await tab.cdp.send('Runtime.getHeapUsage')).usedSize;
}

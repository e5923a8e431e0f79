import { expect } from 'chai';
import { read } from '../support/files.js';
import { expectNear, JQUERY, openPage, spec } from './support/tab.js';

const scripts = [
  JQUERY,
  'dist/tugkit.min.js',
  'dist/plugins/resizable.min.js',
  'dist/plugins/align.min.js',
];

const block = (id, left, top) =>
  `<div id="${id}" style="position:absolute;left:${left}px;top:${top}px;width:60px;height:60px"></div>`;
const BLOCKS = block('box', 20, 20) + block('other', 150, 120);

async function open(body, options = {}) {
  const tab = await openPage(body, { scripts });
  await tab.run((given) => void $('#box').draggable(given).resizable().align(), options);
  return tab;
}

const guideCount = (tab) => tab.run(() => $('[data-axis]').length);

async function expectGuideAt(tab, x) {
  const guide = await tab.rectOf('[data-axis=x]');
  expectNear([guide.x, guide.width], [x, 1]);
}

describe('align with real input', () => {
  spec("the manual's examples cling, save and restore", async () => {
    const manual = read('docs/align.md');
    const [markup, saving] = ['html', 'js'].map(
      (language) => new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'ms').exec(manual)[1],
    );
    const tags = scripts.map((path) => `<script src="/${path}"></script>`).join('');
    const tab = await openPage(`${tags}${markup}<script>${saving}</script>`, { scripts: [] });
    await tab.run(() => Object.assign(window, { saved: layoutOf($('.card')[0]) }) && null);
    await tab.finger.drag('.card', 176, 0);
    await tab.mouse.drag([300, 50], 56, 0);
    expect(await tab.rectOf('.card')).to.include({ x: 200, width: 160 });
    await tab.run(() => void restore($('.card')[0], saved));
    expect(await tab.rectOf('.card')).to.include({ x: 20, width: 100 });
  });

  spec('shows its guide under a strict Content-Security-Policy, until Escape', async () => {
    const headers = {
      'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
    };
    const tab = await openPage('<p id="box">a</p><p>b</p>', {
      scripts: ['node_modules/cash-dom/dist/cash.js', scripts[1], scripts[3]],
      headers,
    });
    await tab.run(() => void cash('#box').draggable().align());
    const home = await tab.cornerOf('#box');
    await (await tab.mouse.press('#box')).by(4, 100);
    await expectGuideAt(tab, 500);
    await tab.page.keyboard.press('Escape');
    expect(await guideCount(tab)).to.equal(0);
    await tab.expectAt('#box', home);
  });

  spec('shows its guide above a modal dialog, and adds no backdrop', async () => {
    const tab = await open(`<style>::backdrop{background:#0008}</style>
      <dialog id="modal" style="width:300px;height:300px;scale:.9">${BLOCKS}</dialog>`);
    await tab.run(() => modal.showModal());
    const { x } = await tab.rectOf('#other');
    const pixels = (left, y) =>
      tab.page.screenshot({ clip: { x: left - 1, y, width: 3, height: 1 } });
    const [, y] = await tab.centreOf('#other');
    const [onLine, outside] = [await pixels(x, y), await pixels(9, 9)];
    await (await tab.mouse.press('#box')).by(60, 0);
    await expectGuideAt(tab, x);
    expect(onLine.equals(await pixels(x, y))).to.equal(false);
    expect(outside.equals(await pixels(9, 9))).to.equal(true);
  });

  spec('clings under CSS zoom, of the canvas and of the page', async () => {
    const tab = await open(`<style>body{zoom:1.25}</style>
      <div style="position:relative;zoom:1.6">${BLOCKS}</div>`);
    await (await tab.mouse.press('#box')).by(135, 0);
    await expectGuideAt(tab, 300);
    await tab.mouse.release();
    expect(await tab.run(() => box.style.left)).to.equal('90px');
  });

  spec('clings to what auto-scroll has brought into view', async () => {
    const tab = await open(
      `<div id="pane" style="position:relative;width:400px;height:300px;overflow:auto">
        ${BLOCKS}${block('far', 600, 120)}</div>`,
      { scroll: true },
    );
    await (await tab.mouse.press('#box')).to([395, 50]);
    await tab.until(() => pane.scrollLeft >= 260);
    await tab.mouse.to([306, 50]);
    await expectGuideAt(tab, 340);
    await tab.mouse.release();
    expect(await tab.run(() => box.style.left)).to.equal('540px');
  });
});

import { expect } from 'chai';
import { RESIZE_LAYOUTS } from '../support/resize-layouts.js';
import { DEVICES, ENGINE, needsFingerScrolling, skipIn } from './support/engine.js';
import { expectNear, JQUERY, openPage, rectOnScreen, spec } from './support/tab.js';

const scripts = [JQUERY, 'dist/tugkit.min.js', 'dist/plugins/resizable.min.js'];
const PLACED = 'position:absolute;left:200px;top:200px;width:200px;height:100px;border:0;padding:0';
const TALL = '<div style="height:3000px"></div>';
const box = (tag = 'div', inside = '', attributes = '', style = '') =>
  `<${tag} id="box" ${attributes} style="${PLACED};${style}">${inside}</${tag}>`;

async function open(body, options = {}, how = {}) {
  const tab = await openPage(body, { scripts, ...how });
  await tab.run((given) => void $('#box').resizable(given), options);
  return tab;
}

async function expectRect(tab, expected) {
  const { x, y, width, height } = await tab.rectOf('#box');
  expectNear([x, y, width, height], expected);
}

/** Without DevTools, a nudge along each axis shows how the ancestors turn and scale the box. */
function measureCorners(rectOf) {
  const { style } = subject;
  const saved = style.cssText;
  const centreAt = (translate) => {
    if (translate) style.setProperty('translate', translate, 'important');
    const { x, y, width, height } = rectOf(subject);
    style.cssText = saved;
    return [x + width / 2, y + height / 2];
  };
  const [centre, home] = [centreAt(), centreAt('0px')];
  const axes = ['100px', '0px 100px'].flatMap((by) =>
    centreAt(by).map((part, axis) => (part - home[axis]) / 100),
  );
  const toScreen = new DOMMatrix([...axes, ...centre]).multiply(
    new DOMMatrix(getComputedStyle(subject).transform),
  );
  const [x, y] = [subject.offsetWidth / 2, subject.offsetHeight / 2];
  return [
    { x: -x, y: -y },
    { x, y: -y },
    { x, y },
    { x: -x, y },
  ]
    .map((corner) => toScreen.transformPoint(corner))
    .map((corner) => [corner.x, corner.y]);
}

/** The corners of `window.subject` as the browser draws them, clockwise from its own top left. */
async function cornersOf(tab) {
  if (ENGINE !== 'chromium') return tab.run(`(${measureCorners})(${rectOnScreen})`);
  const { cdp } = tab;
  // There are no quads before a layout.
  const expression = 'subject.getClientRects() && subject';
  const { result } = await cdp.send('Runtime.evaluate', { expression });
  const { quads } = await cdp.send('DOM.getContentQuads', { objectId: result.objectId });
  return [0, 2, 4, 6].map((at) => quads[0].slice(at, at + 2));
}

async function hover(tab, x, y) {
  await tab.mouse.hover([x, y]);
  return tab.run((at) => getComputedStyle(document.elementFromPoint(...at)).cursor, [x, y]);
}

describe('resizable with real input', () => {
  // The Karma specs try every layout. These are the ones where the browser has a say in the press.
  const TRIED = /turned in|dialog|popover|shadow|zoom|scrolls|^image$|text area|iframe|video/;
  for (const [name, { body, prepare }] of Object.entries(RESIZE_LAYOUTS)) {
    if (!process.env.ALL && !TRIED.test(name)) continue;
    spec(`${name}: ${DEVICES.join(', then ')}`, async () => {
      const tab = await openPage(body, { scripts });
      await tab.run(`void (window.subject = $((${prepare})?.() ?? '#box').resizable()[0])`);
      for (const device of DEVICES) {
        const [pointer, corner] = [tab[device], { mouse: 2, finger: 0, pen: 1 }[device]];
        if (name === 'video' && device === 'finger')
          skipIn({ firefox: 'it tells the page of no finger on a video with controls' });
        const corners = await cornersOf(tab);
        const [from, fixed] = [corners[corner], corners[(corner + 2) % 4]];
        const way = from.map((part, axis) => part - fixed[axis]);
        const to = from.map((part, axis) => part + (way[axis] * 30) / Math.hypot(...way));
        const check = async () => {
          const now = await cornersOf(tab);
          expectNear([...now[corner], ...now[(corner + 2) % 4]], [...to, ...fixed]);
        };
        await pointer.press(from);
        await pointer.to(to, { steps: 2 });
        await check();
        await pointer.release();
        await check();
      }
    });
  }

  spec('a finger on either half of an edge resizes, and elsewhere scrolls', async () => {
    const tab = await open(TALL + box());
    await tab.finger.drag([300, 310], 0, -40);
    await tab.finger.drag([300, 210], 0, -60);
    await expectRect(tab, [200, 140, 200, 120]);
    needsFingerScrolling();
    await tab.finger.drag([300, 200], 0, -100);
    await tab.until(() => scrollY > 0);
    expect(await tab.run(() => $('#box').resizable.size())).to.eql({ width: 200, height: 120 });
  });

  for (const [name, body] of Object.entries({
    'is an iframe': box('iframe', '', 'srcdoc="<div style=height:900px>"'),
    'is filled by one': box('div', '<iframe style="width:100%;height:100%;border:0"></iframe>'),
    'lies on one': `<iframe style="width:900px;height:600px"></iframe>${box()}`,
  })) {
    spec(`a finger has both halves of an edge where the box ${name}`, async () => {
      const tab = await open(body + TALL);
      await tab.finger.drag([300, 203], 0, -50);
      await tab.finger.drag([300, 303], 0, -40);
      await expectRect(tab, [200, 150, 200, 110]);
    });

    spec(`a mouse has both halves of an edge where the box ${name}`, async () => {
      const tab = await open(
        body.replace('top:200px;width:200px;height:100px', 'top:150px;width:200px;height:110px') +
          TALL,
      );
      expect(await hover(tab, 403, 200)).to.equal('ew-resize');
      await tab.mouse.drag([397, 200], -90, 0, { steps: 1 });
      await hover(tab, 950, 650);
      await tab.mouse.drag([203, 200], 40, 0, { steps: 1 });
      await expectRect(tab, [240, 150, 70, 110]);
      await hover(tab, 950, 650);
      expect(await tab.run(() => $('iframe').css('pointer-events'))).to.equal('auto');
    });
  }

  spec(
    "another origin's frame: a mouse has both halves, and so has a finger on a drawn handle",
    async () => {
      const tab = await open(box('iframe', '', 'sandbox srcdoc="text"'));
      expect(await hover(tab, 403, 250)).to.equal('ew-resize');
      await tab.atRest('#box');
      await tab.mouse.drag([397, 250], -90, 0, { steps: 3 });
      await tab.finger.drag([300, 308], 0, 40);
      await tab.run(() => void $('#box').resizable({ handleClass: 'grip' }));
      await tab.atRest('.grip');
      await tab.finger.drag([203, 250], -40, 0);
      await expectRect(tab, [160, 200, 150, 140]);
    },
  );

  spec('a scrollbar gives up the inner half of the edge, and keeps the rest', async () => {
    const tab = await open(box('div', TALL, '', 'overflow:auto'));
    const { mouse } = tab.desktop;
    await mouse.hover([397, 250]);
    // A scrollbar takes presses by the last frame drawn.
    await tab.frames();
    await mouse.drag([397, 250], 30, 0);
    expect(await tab.run(() => $('#box')[0].scrollTop)).to.equal(0);
    await mouse.hover([300, 250]);
    await mouse.drag([421, 222], 0, 30);
    await tab.until(() => $('#box')[0].scrollTop > 0);
    await expectRect(tab, [200, 200, 230, 100]);
  });

  spec("a finger on a scrollbar's track has the edge", async () => {
    const tab = await open(box('div', TALL, '', 'overflow:auto;height:300px'));
    await tab.finger.drag([397, 400], 30, 0);
    await expectRect(tab, [200, 200, 230, 300]);
  });

  spec('a dialog that closes at a press outside stays open', async () => {
    const tab = await open(box('dialog', '', 'closedby="any"', 'margin:0'), { maxWidth: 220 });
    await tab.run(() => $('#box')[0].showModal());
    await tab.mouse.drag([403, 250], 50, 0);
    await expectRect(tab, [200, 200, 220, 100]);
  });

  spec('in a sortable item, an edge resizes and the rest sorts, under cash', async () => {
    const list = `<div id="list" style="margin:100px">
      <div id="a" style="padding:20px"><div id="box" style="width:200px;height:80px"></div></div>
      <div id="b" style="height:100px"></div></div>`;
    const tab = await open(list, {}, { scripts: ['dist/tugkit.all.min.js'] });
    await tab.run(() => void $('#list').sortable({ animate: false }));
    await tab.mouse.drag([220, 197], 0, 20);
    await tab.finger.drag([220, 223], 0, 20);
    await expectRect(tab, [120, 120, 200, 120]);
    await tab.mouse.drag('#box', 0, 150);
    expect(await tab.run(() => $('#list').sortable('order'))).to.eql(['b', 'a']);
    await tab.pen.drag([122, 280], -20, 0);
    await expectRect(tab, [100, 220, 220, 120]);
  });

  spec('a text area keeps its focus and its selection, and has no second grip', async () => {
    const tab = await open(box('textarea', 'some words to select'), { maxWidth: 220 });
    await tab.run(() => void $('#box').trigger('focus')[0].setSelectionRange(2, 4));
    await tab.mouse.drag([203, 208], 40, 0);
    await tab.mouse.drag([397, 297], 90, 20);
    await expectRect(tab, [240, 200, 220, 120]);
    const selection = () => [document.activeElement.selectionStart, $('#box')[0].selectionEnd];
    expect(await tab.run(selection)).to.eql([2, 4]);
  });

  spec(
    'the outer half is no press outside, and no link is followed; a tap stays a tap',
    async () => {
      const link = '<a id="link" href="#followed" style="position:absolute;inset:0">words</a>';
      const tab = await open(link + box());
      await tab.run(() => {
        window.heard = [];
        $(document).on('pointerdown mousedown click', ({ type }) => void heard.push(type));
      });
      await tab.mouse.drag([403, 250], 50, 0);
      await expectRect(tab, [200, 200, 250, 100]);
      expect(await tab.run(() => [heard, location.hash, `${getSelection()}`])).to.eql([[], '', '']);
      await tab.finger.tap([458, 250]);
      await tab.until(() => location.hash === '#followed');
    },
  );

  spec('a popover stays open, and Escape cancels without closing it', async () => {
    const tab = await open(box('div', '', 'popover', 'margin:0'));
    await tab.run(() => $('#box')[0].showPopover());
    await tab.mouse.drag([403, 250], 50, 0);
    await tab.mouse.press([300, 303]);
    await tab.mouse.by(0, 50);
    await tab.page.keyboard.press('Escape');
    await tab.mouse.release();
    await expectRect(tab, [200, 200, 250, 100]);
  });

  spec('with draggable, the place of the press decides, for a mouse and a finger', async () => {
    const tab = await open(TALL + box());
    await tab.run(() => void $('#box').draggable());
    await tab.mouse.drag([203, 250], -40, 0);
    await tab.mouse.drag('#box', 40, 40);
    await tab.finger.drag([300, 245], 0, -40);
    await tab.finger.drag('#box', 0, 40);
    await expectRect(tab, [200, 240, 240, 140]);
  });

  spec('set-up costs no layout, and a move costs one', async () => {
    const tab = await openPage(box('div', '', '', 'rotate:20deg') + '<p>text</p>'.repeat(20), {
      scripts,
    });
    await tab.cdp.send('Performance.enable');
    const layoutsIn = async (action) => {
      const count = async () => {
        await tab.atRest('#box');
        const { metrics } = await tab.cdp.send('Performance.getMetrics');
        return metrics.find(({ name }) => name === 'LayoutCount').value;
      };
      const before = await count();
      await action();
      return (await count()) - before;
    };
    const setUp = () => {
      window.subject = $('#box, p').resizable({
        containment: 'viewport',
        keyboard: true,
        grid: 1,
      })[0];
    };
    expect(await layoutsIn(() => tab.run(setUp))).to.equal(0);
    await tab.mouse.press((await cornersOf(tab))[0]);
    await tab.mouse.by(-9, -9);
    expect(await layoutsIn(() => tab.mouse.by(-60, -60, { steps: 10 }))).to.equal(10);
    await tab.mouse.release();
  });

  spec('works under a strict Content-Security-Policy', async () => {
    const headers = { 'content-security-policy': "default-src 'self'" };
    const tab = await open('<div id="box">text</div>', { handleClass: 'grip' }, { headers });
    const { x, y, width, height } = await tab.rectOf('#box');
    await tab.mouse.drag([300, y + height], 0, 50);
    await expectRect(tab, [x, y, width, height + 50]);
  });

  spec(
    "tugkit.all leaves jQuery UI's resizable alone, and the plugin's script replaces it",
    async () => {
      const ui = [JQUERY, 'node_modules/jquery-ui/dist/jquery-ui.js', 'dist/tugkit.all.min.js'];
      const tab = await openPage('', { scripts: ui });
      const isOurs = () =>
        tab.run(() => jQuery.fn.resizable.defaults === Tugkit.resizable.defaults);
      expect([await isOurs(), tab.warnings.join().includes('resizable')]).to.eql([false, false]);
      await tab.page.addScriptTag({ url: '/dist/plugins/resizable.min.js' });
      expect(await isOurs()).to.equal(true);
    },
  );
});

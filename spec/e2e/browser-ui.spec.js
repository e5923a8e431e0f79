// What a browser does with a mouse by itself: scrolling, scrollbars, menus, media and the cursor.
// A driver's mouse passes these by, so the specs use the desktop's.

import { expect } from 'chai';
import { ENGINE, skipIn } from './support/engine.js';
import { JQUERY, openPage, spec } from './support/tab.js';

const ALL = [JQUERY, 'dist/tugkit.all.min.js'];
const STYLE = `<style>#box,#next{width:200px;height:100px}#pane{overflow:auto}
  #list{position:relative;width:400px}</style>`;
const TALL = '<div style="height:3000px"></div>';

const dropIn = (name, setUp) => ({ scripts: [JQUERY, `dist/compat/${name}.min.js`], setUp });

/** Each makes `#box`, the first of two in `#list`, follow a pointer that presses at (50, 50). */
const PLUGINS = {
  draggable: { setUp: () => void $(box).draggable({ keyboard: true }) },
  sortable: { setUp: () => void $(list).sortable({ keyboard: true }) },
  slider: { setUp: () => void $(list).slider({ handle: '#box' }) },
  trackDrag: { setUp: () => void Tugkit.trackDrag(box, { start: () => $(box).trigger('go') }) },
  "jQuery UI's drop-in": dropIn('jquery-ui', () => void $(box).draggable({ scroll: false })),
  // Chromium has none of these faults, and its run is the long one.
  ...(ENGINE !== 'chromium' && {
    selectable: { setUp: () => void $(list).selectable({ scroll: false }) },
    "Anime.js's drop-in": dropIn('anime-draggable', () => void anime.createDraggable(box)),
    "Dragdealer's drop-in": dropIn('dragdealer', () => {
      box.className = 'handle';
      new Dragdealer(list, { slide: false });
    }),
    "DraggableElement's drop-in": dropIn('draggable-element', () => void new DraggableElement(box)),
    "Odo's drop-in": dropIn('odo-draggable', () => void new OdoDraggable(box)),
    "script.aculo.us's drop-in": dropIn('scriptaculous', () => void new Draggable(box)),
  }),
};

async function open({ scripts = ALL, setUp }, { inside = '', after = '', pane = '' } = {}) {
  const list = `<div id="list"><div id="box">${inside}</div><div id="next"></div></div>`;
  const body = pane ? `<div id="pane" style="${pane}">${list}${TALL}</div>` : list;
  const tab = await openPage(STYLE + body + after, { scripts });
  await tab.run(() => {
    window.hasStarted = false;
    const place = () => `${[box.getBoundingClientRect().x, box.getBoundingClientRect().y]}`;
    let atPress;
    const note = (event) => {
      if (event.type === 'mousedown') atPress = place();
      else if (event.buttons && atPress) hasStarted ||= place() !== atPress;
    };
    for (const type of ['mousedown', 'mousemove']) addEventListener(type, note, true);
    $(document).on('draggablestart sortablestart resizablestart selectablechange go', () => {
      hasStarted = true;
    });
  });
  await tab.run(setUp);
  return Object.assign(tab, { hasStarted: () => tab.run(() => hasStarted) });
}

describe('a mouse and what the browser does by itself', () => {
  const STILL = {
    ...PLUGINS,
    sortable: { setUp: () => void $(list).sortable({ keyboard: true, scroll: false }) },
    'a draggable, while a button has the focus': {
      setUp: () => void [$(box).draggable(), $('button').trigger('focus')],
    },
    'a draggable whose mousedown is stopped': {
      setUp: () =>
        void $(box)
          .draggable()[0]
          .addEventListener('mousedown', (event) => event.stopPropagation()),
    },
  };
  for (const [name, plugin] of Object.entries(STILL)) {
    spec(`${name}: held below its pane, it does not scroll that`, async () => {
      const page = { inside: 'words', pane: 'height:250px', after: '<button>b</button>' };
      const tab = await open(plugin, page);
      await tab.desktop.mouse.press([50, 50]);
      await tab.desktop.mouse.by(60, 350, { steps: 3 });
      await tab.frames(20);
      expect([await tab.hasStarted(), await tab.run(() => pane.scrollTop)]).to.eql([true, 0]);
      await tab.desktop.mouse.release();
    });
  }

  spec('an edge held below its pane does not scroll that', async () => {
    const setUp = () => void $(box).resizable({ keyboard: true, scroll: false });
    const tab = await open({ setUp }, { pane: 'height:250px' });
    await tab.desktop.mouse.press([100, 98]);
    await tab.desktop.mouse.by(0, 300, { steps: 3 });
    await tab.frames(20);
    expect(await tab.run(() => [box.offsetHeight, pane.scrollTop])).to.eql([400, 0]);
  });

  spec('a press still gives the focus to what takes it', async () => {
    const tab = await open(PLUGINS.draggable);
    await tab.desktop.mouse.drag([50, 50], 30, 0, { steps: 2 });
    expect(await tab.run(() => [document.activeElement.id, box.style.userSelect || ''])).to.eql([
      'box',
      '',
    ]);
  });

  for (const [name, plugin] of Object.entries(PLUGINS)) {
    spec(`${name}: the scrollbar of a pane inside scrolls, and its content drags`, async () => {
      const inside = `<div id="pane" style="height:100px"><div style="height:200px"></div></div>`;
      const tab = await open(plugin, { inside });
      const { mouse } = tab.desktop;
      await mouse.hover([170, 30]);
      await mouse.drag([198, 30], -8, 20, { steps: 2 });
      await tab.until(() => pane.scrollTop > 0);
      expect(await tab.hasStarted()).to.equal(false);
      await mouse.drag([170, 30], 21, 0, { steps: 3 });
      expect(await tab.hasStarted()).to.equal(true);
    });
  }

  for (const [name, style, content, from, way] of [
    ['at the bottom', '', 'width:400px;height:9px', [40, 96], [20, 0]],
    ['on the left', 'direction:rtl', 'height:200px', [5, 30], [0, 20]],
  ]) {
    spec(`a scrollbar ${name} scrolls, and does not drag`, async () => {
      const inside = `<div id="pane" style="height:100px;${style}"><div style="${content}"></div></div>`;
      const tab = await open(PLUGINS.draggable, { inside });
      await tab.desktop.mouse.hover([50, 50]);
      await tab.desktop.mouse.drag(from, ...way, { steps: 2 });
      await tab.until(() => pane.scrollTop + pane.scrollLeft > 0);
      expect(await tab.hasStarted()).to.equal(false);
    });
  }

  spec('where a pane hides its scrollbar, that place drags', async () => {
    const inside = `<div id="pane" style="height:100px;scrollbar-width:none"><p style="height:200px;width:0"></div>`;
    const tab = await open(PLUGINS.draggable, { inside });
    await tab.desktop.mouse.drag([195, 30], 0, 20, { steps: 2 });
    await tab.expectAt('#box', [0, 20]);
  });

  const MENUS = [['select'], [[600, 400], { button: 'right' }]];
  const resizable = { setUp: () => void $(box).resizable() };
  for (const [name, plugin] of Object.entries({ ...PLUGINS, resizable })) {
    spec(`${name}: the first drag after a select or a context menu counts`, async () => {
      const tab = await open(plugin, { after: '<select><option>a<option>b</select>' });
      for (const menu of MENUS) {
        await tab.desktop.visitMenu(...menu);
        const { right, y } = await tab.rectOf('#box');
        await tab.desktop.mouse.drag([right - 2, y + 50], 21, 60, { steps: 3 });
        expect(await tab.hasStarted()).to.equal(true);
        await tab.atRest('#box');
        await tab.run(() => {
          hasStarted = false;
        });
      }
    });
  }

  for (const tag of ['video', 'audio']) {
    spec(`the timeline of a playing ${tag} seeks, and does not drag`, async () => {
      const inside = `<${tag} id="media" controls muted style="display:block;width:600px;${tag === 'video' ? 'height:300px' : ''}"></${tag}>`;
      const tab = await open(PLUGINS.draggable, { inside });
      await tab.run(playSilence);
      const { bottom } = await tab.rectOf('#media');
      await tab.desktop.mouse.hover([300, bottom - 30]);
      await tab.frames(20);
      await tab.desktop.mouse.drag([200, bottom - 20], 100, 0, { steps: 3 });
      await tab.expectAt('#box', [0, 0]);
      await tab.until(() => media.currentTime > 100);
    });
  }

  spec("a video's picture drags", async () => {
    skipIn({ firefox: 'it tells the page of no press on a video with controls' });
    const inside = '<video controls style="width:400px;height:300px"></video>';
    const tab = await open(PLUGINS.draggable, { inside });
    await tab.desktop.mouse.drag([100, 60], 30, 20, { steps: 2 });
    await tab.expectAt('#box', [30, 20]);
  });

  for (const [name, cursor, from, setUp] of [
    [
      'a draggable',
      'move',
      [50, 50],
      () => void $(box).draggable({ axis: 'x', dragCursor: 'move' }),
    ],
    ['a ghost', 'move', [50, 50], () => void $(box).draggable({ ghost: true, dragCursor: 'move' })],
    ['a sort', 'move', [50, 50], () => void $(list).sortable({ dragCursor: 'move' })],
    ['an edge', 'ew-resize', [198, 50], () => void $(box).resizable()],
  ]) {
    spec(`the cursor of ${name} shows over the whole page, until the release`, async () => {
      const after = `<p style="margin:0;height:200px;cursor:text"></p><p style="height:99px;cursor:${cursor}"></p>`;
      const tab = await open({ setUp }, { after });
      const { mouse, cursor: shown } = tab.desktop;
      await mouse.hover([600, 450]);
      const wanted = await shown();
      await mouse.press(from);
      await mouse.to([300, 300], { steps: 3 });
      await mouse.by(5, 5, { steps: 1 });
      expect(await shown()).to.equal(wanted);
      await mouse.release();
      await mouse.hover([600, 300]);
      expect(await shown()).not.to.equal(wanted);
    });
  }

  for (const [plugin, from, expected] of [
    ['resizable', [222, 60], { x: 0, width: 314 }],
    ['draggable', [5, 60], { x: 90, width: 224 }],
  ]) {
    spec(`a ${plugin} iframe follows to the release`, async () => {
      const frame = '<iframe id="box" style="border:12px solid" srcdoc="text"></iframe>';
      const tab = await openPage(STYLE + frame, { scripts: ALL });
      await tab.run((name) => void $('#box')[name](), plugin);
      await tab.desktop.mouse.drag(from, 90, 0, { steps: 3 });
      await tab.desktop.mouse.by(50, 0, { steps: 1 });
      expect(await tab.rectOf('#box')).to.include(expected);
    });
  }
});

/** Ten minutes of it, as a WAV file. */
async function playSilence() {
  const [rate, length] = [8000, 8000 * 600];
  const text = (letters) =>
    [...letters].reduceRight((sum, each) => sum * 256 + each.charCodeAt(), 0);
  const [mono, bytePerSample] = [0x10001, 0x80001];
  const format = [text('fmt '), 16, mono, rate, rate, bytePerSample];
  const head = [text('RIFF'), 36 + length, text('WAVE'), ...format, text('data'), length];
  const parts = [new Uint32Array(head), new Uint8Array(length).fill(128)];
  media.src = URL.createObjectURL(new Blob(parts, { type: 'audio/wav' }));
  await new Promise((loaded) => media.addEventListener('loadedmetadata', loaded));
  // A machine with no sound card may refuse.
  media.play().catch(() => {});
}

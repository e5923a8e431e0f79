import { expect } from 'chai';
import { expectNear, spec } from '../support/tab.js';
import { idsIn, open, TUGKIT } from './support.js';

const BOX = 'width:100px;height:60px;background:teal';
const ITEMS = '<li data-id="a"><b>=</b> a</li><li data-id="b"><b>=</b> b</li>';
const KNOB = '<div class="handle" style="width:20px;height:20px;background:teal"></div>';

/** Each plugin in the forms that write the most and the least. */
const PAGE = `<meta name="turbo-refresh-method" content="morph"><main>
  <div id="box" data-tugkit="draggable" data-opt="keyboard" style="${BOX}"></div>
  <div id="sized" data-tugkit="resizable" data-opt="keyboard; handle-class: grip" style="${BOX}"></div>
  <ul id="list" data-tugkit="sortable" data-opt="keyboard; input: #order; drag-class: lifted">${ITEMS}</ul>
  <div id="track" data-tugkit="slider" data-opt="max: 10; input: #volume" style="width:220px">${KNOB}</div>
  <input type="hidden" id="order"><input type="hidden" id="volume" value="5">
  <div data-tugkit="draggable" data-opt="handle: b; delay: {touch: 300}" style="${BOX}"><b>=</b></div>
  <div data-tugkit="resizable" style="${BOX}"></div>
  <div data-tugkit="draggable resizable droppable" style="${BOX}"></div>
  <ul data-tugkit="sortable" data-opt="handle: b; input: #plain">${ITEMS}</ul><input type="hidden" id="plain">
  <ul data-tugkit="selectable" role="listbox"><li role="option" class="selected">a</li><li role="option">b</li></ul>
  <ul data-tugkit="selectable sortable" data-opt="keyboard">${ITEMS}</ul>
  </main>`;

/** Each element with its attributes, whatever their order. */
function describePage() {
  return [...document.querySelectorAll('main *')].map((element) => {
    const words = ({ name, value }) =>
      `${name}=${name === 'style' ? element.style.cssText.split(/; ?/).sort() : value}`;
    return `${element.localName} ${[...element.attributes].map(words).sort().join(' ')}`;
  });
}

const MORPHS = {
  Turbo: () =>
    new Promise((done) => {
      addEventListener('turbo:morph', () => done(), { once: true });
      Turbo.visit(location.href, { action: 'replace' });
    }),
  Idiomorph: async () => {
    const page = new DOMParser().parseFromString(await (await fetch(location)).text(), 'text/html');
    Idiomorph.morph(document.querySelector('main'), page.querySelector('main'));
  },
  'htmx 4': async () => {
    await htmx.ajax('GET', location.href, { target: 'main', select: 'main', swap: 'outerMorph' });
  },
};

async function editsAtRest() {
  const records = [];
  const observer = new MutationObserver((some) => records.push(...some));
  observer.observe(document, { subtree: true, childList: true, attributes: true });
  for (let seen = 0; seen < 5; seen++) await new Promise(requestAnimationFrame);
  return records.filter(({ target }) => target.closest?.('main')).length;
}

describe('a morph', () => {
  for (const [library, morph] of Object.entries(MORPHS)) {
    spec(`by ${library} is mended by auto, and everything works on`, async () => {
      const tab = await open(library, PAGE);
      await tab.run(() => void $('#box').draggable({ axis: 'x' }));
      const before = await tab.run(describePage);
      for (let round = 0; round < 2; round++) {
        await tab.run(morph);
        await tab.frames();
        expect(await tab.run(describePage)).to.eql(before);
      }
      expect(await tab.run(editsAtRest)).to.equal(0);
      await tab.finger.drag('#box', 300, 20);
      await tab.expectAt('#box', [300, 0]);
      await tab.mouse.drag('#list li', 0, 45);
      await tab.mouse.drag('#track .handle', 100, 0);
      await tab.mouse.drag([98, 90], 50, 0);
      expectNear([(await tab.rectOf('#sized')).width], [150]);
      expect([await idsIn(tab, '#list'), await tab.run(() => volume.value)]).to.eql(['b,a', '10']);
      expect(tab.warnings).to.eql([]);
    });

    spec(`by ${library} in mid-drag lets the drag go on`, async () => {
      const tab = await open(library, PAGE);
      await (await tab.mouse.press('#box')).by(200, 0);
      await tab.run(morph);
      await (await tab.mouse.by(100, 20)).release();
      await tab.expectAt('#box', [300, 20]);
      await (await tab.mouse.press('#list li')).by(0, 10);
      await tab.run(morph);
      await tab.mouse.by(0, 35);
      await tab.frames();
      expect(
        await tab.run(() => document.querySelector('.lifted')?.getBoundingClientRect().y),
      ).to.equal(165);
      await tab.mouse.release();
      expect(await idsIn(tab, '#list')).to.equal('b,a');
    });
  }

  spec('that replaces a slider’s handle leaves the slider working', async () => {
    const tab = await open('Idiomorph', PAGE);
    await tab.run((knob) => void $('#track').html(knob), KNOB);
    await tab.mouse.drag('#track .handle', 60, 0);
    expect(await tab.run(() => volume.value)).to.equal('8');
  });

  spec('is mended without auto by calling each plugin again', async () => {
    const tab = await open('Idiomorph', PAGE, TUGKIT.slice(0, 1));
    function callAll() {
      for (const element of document.querySelectorAll('[data-tugkit]'))
        for (const name of element.dataset.tugkit.split(' ')) $(element)[name]();
    }
    await tab.run(callAll);
    const before = await tab.run(describePage);
    await tab.run(MORPHS.Idiomorph);
    expect(await tab.run(describePage)).not.to.eql(before);
    await tab.run(callAll);
    expect(await tab.run(describePage)).to.eql(before);
  });
});

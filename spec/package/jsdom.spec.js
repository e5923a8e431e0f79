// Users unit-test their pages in jsdom, which has no layout and lacks much of a browser.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { JSDOM, VirtualConsole } from 'jsdom';

const PAGE = `<!doctype html><form><div class="zone"><div class="box"><b>grip</b></div></div>
  <div class="track"><div class="handle"></div></div><input type="hidden" value="20"></form>
  <ul><li id="a"></li><li id="b"></li><li id="c"></li></ul><input id="order">`;

/** What a unit test might do. It runs in the page, and gives what it saw. */
function exercise($, window) {
  const { document } = window;
  const send = (selector, Kind, type, fields) =>
    document
      .querySelector(selector)
      .dispatchEvent(new window[Kind](type, { bubbles: true, cancelable: true, ...fields }));
  const changes = [];
  document.addEventListener('sliderchange', ({ value }) => changes.push(value));
  $('.zone')
    .droppable({ accept: '.box', hoverClass: 'over' })
    .droppable.disable()
    .droppable.enable();
  const box = $('.box').draggable({
    containment: 'parent',
    handle: 'b',
    dragCursor: 'move',
    dragStyle: { opacity: 0.5 },
    grid: 10,
    snap: 50,
    ghost: true,
    keyboard: true,
    scroll: true,
    stack: '.box',
    throw: true,
  });
  box.draggable.moveTo({ left: 5 }).draggable.moveTo({ left: 9 }, { animate: true });
  box.draggable.refresh().draggable.stop().draggable.reset().draggable({ containment: 'viewport' });
  $('.zone')
    .resizable({ containment: 'parent', grid: 10, handleClass: 'grip', keyboard: true })
    .resizable.size({ width: 90 });
  for (const key of ['ArrowRight', 'Escape']) send('.zone', 'KeyboardEvent', 'keydown', { key });
  box[0].focus();
  for (const key of ['ArrowRight', 'Enter', 'Escape'])
    send('.box', 'KeyboardEvent', 'keydown', { key });
  const { slider } = $('.track').slider({ max: 100, steps: 11, input: 'input' });
  for (const target of ['b', '.handle']) {
    for (const [type, clientX] of Object.entries({
      pointerdown: 0,
      pointermove: 30,
      pointerup: 30,
    }))
      send(target, 'MouseEvent', type, { clientX, buttons: 1 });
  }
  const first = slider.value();
  slider.value(40, { animate: true }).slider.refresh();
  document.querySelector('.handle').focus();
  send('.handle', 'KeyboardEvent', 'keydown', { key: 'ArrowRight' });
  const field = document.querySelector('input').value;
  const { sortable } = $('ul').sortable({ keyboard: true, input: '#order' });
  sortable.order(['c', 'b', 'a']).sortable.move('#a', 1);
  for (const key of ['ArrowDown', ' ', 'ArrowDown', 'Escape'])
    send('#c', 'KeyboardEvent', 'keydown', { key });
  const order = document.querySelector('#order').value;
  const { selectable } = $('ul').selectable({ keyboard: true });
  selectable.select('#b');
  const selected = selectable.selected().map(({ id }) => id);
  box.align({ to: '.zone' });
  const position = box.draggable.position();
  $('.zone, .box, .track, ul').deinit();
  return JSON.stringify({ first, changes, field, order, selected, position });
}

const SEEN = {
  first: 20,
  changes: [50],
  field: '50',
  order: 'c,a,b',
  selected: ['b'],
  position: { left: 0, top: 0 },
};

/** Runs code in a Node process of its own, after it has imported Tugkit as `$`. */
function outputOf(code) {
  const program = `
    import { JSDOM } from 'jsdom';
    const { window } = new JSDOM(${JSON.stringify(PAGE)});
    Object.assign(globalThis, { window, document: window.document });
    const $ = (await import('tugkit')).default;
    ${code}`;
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', program], {
    encoding: 'utf8',
  });
  expect(stderr).to.equal('');
  return JSON.parse(stdout);
}

describe('in jsdom', () => {
  for (const scripts of [
    ['dist/tugkit.all.min.js'],
    [
      'node_modules/jquery/dist/jquery.js',
      'dist/tugkit.min.js',
      'dist/plugins/slider.min.js',
      'dist/plugins/droppable.min.js',
      'dist/plugins/sortable.min.js',
      'dist/plugins/resizable.min.js',
      'dist/plugins/selectable.min.js',
      'dist/plugins/align.min.js',
      'dist/plugins/auto.min.js',
    ],
  ]) {
    it(`${scripts.join(', ')} can be called`, () => {
      const errors = [];
      const virtualConsole = new VirtualConsole();
      for (const type of ['error', 'jsdomError'])
        virtualConsole.on(type, (error) => errors.push(error.stack ?? error));
      const { window } = new JSDOM(PAGE, { runScripts: 'outside-only', virtualConsole });
      for (const path of scripts) window.eval(readFileSync(path, 'utf8'));
      const seen = window.eval(`(${exercise})($, window)`);
      window.close();
      expect([JSON.parse(seen), errors]).to.eql([SEEN, []]);
    });
  }

  it('autoStart follows markup, with only window and document as globals', () => {
    const seen = outputOf(`
      const { autoStart } = await import('tugkit/auto');
      autoStart($);
      document.body.innerHTML = '<p data-tugkit="draggable" data-opt="axis: y"></p>';
      await new Promise((done) => setTimeout(done));
      console.log(JSON.stringify($('p').draggable('option', 'axis')));`);
    expect(seen).to.equal('y');
  });

  it('the module can be called, with only window and document as globals', () => {
    expect(outputOf(`console.log((${exercise})($, window));`)).to.eql(SEEN);
  });
});

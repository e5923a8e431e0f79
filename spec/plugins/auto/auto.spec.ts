import { expect } from 'chai';
import { autoStart } from '../../../plugins/auto/index.js';
import $ from '../../../plugins/entries/index.js';
import { definePlugin, install } from '../../../src/registry/index.js';
import { BOX, cornerOf, expectAt, mount } from '../../support/page.js';
import { drag, press } from '../../support/pointer.js';
import { settle, world } from '../../support/world.js';

/** Long enough for observers to answer each other a few times. */
async function observed() {
  for (let turn = 0; turn < 8; turn++) await null;
}

function start(html) {
  const page = mount(html);
  const stop = autoStart($, page.root);
  world.cleanUps.push(stop);
  return { ...page, stop };
}

let probes = 0;

/** A third party's plugin, which notes what is done to it. */
function probe(create = (_element) => {}) {
  const name = `myProbe${probes++}`;
  const log = [];
  const plugin = definePlugin({
    name,
    defaults: { size: 1, label: undefined },
    create(element, _options, context) {
      create(element);
      log.push(`start ${element.id}`);
      context.onOptions((names) => log.push(`options ${names}`));
      context.onDeinit(() => log.push(`end ${element.id}`));
    },
  });
  return { name, log, plugin };
}

function installedProbe(create?) {
  const made = probe(create);
  install($, made.plugin);
  return made;
}

/** Gives each warning's arguments. */
function hearWarnings() {
  const { warn } = console;
  const calls = [];
  console.warn = (...args) => calls.push(args);
  world.cleanUps.push(() => Object.assign(console, { warn }));
  return calls;
}

describe('autoStart', () => {
  it('starts what is there, with its options, and stops it again', () => {
    const { box, stop } = start(
      `<div id="box" data-tugkit="draggable resizable" data-opt="axis: x" style="${BOX}"></div>`,
    );
    drag(box, 30, 30);
    expectAt(box, [30, 0]);
    expect($(box).resizable.size().width).to.equal(60);
    stop();
    drag(box, 30, 30);
    expectAt(box, [30, 0]);
  });

  it('follows elements as they come, move and go, at any depth and in any number', async () => {
    const { name, log } = installedProbe();
    const { root, here, there, stop } = start('<div id="here"></div><div id="there"></div>');
    here.innerHTML = `text<p><b id="a" data-tugkit="${name}"></b></p>`;
    await observed();
    there.append(here.lastChild);
    await observed();
    expect(log.splice(0)).to.eql(['start a']);
    for (let count = 0; count < 50; count++) here.append(document.createElement('i'));
    here.lastChild.outerHTML = `<b id="b" data-tugkit="${name}"></b>`;
    there.remove();
    await observed();
    expect(log.splice(0)).to.eql(['end a', 'start b']);
    stop();
    root.append(there);
    await observed();
    expect(log).to.eql(['end b']);
  });

  it('starts the root itself, works in a shadow root, and leaves the rest alone', async () => {
    const { name, log } = installedProbe();
    const { a, host } = mount(
      `<p id="a" data-tugkit="${name}"></p><p id="b" data-tugkit="${name}"></p><p id="host"></p>`,
    );
    const shadow = host.attachShadow({ mode: 'closed' });
    world.cleanUps.push(autoStart($, a), autoStart($, shadow));
    shadow.innerHTML = `<b id="c" data-tugkit="${name}"></b>`;
    await observed();
    expect(log).to.eql(['start a', 'start c']);
  });

  it('follows data-tugkit, and keeps the plugins that stay in it', async () => {
    const [one, two] = [installedProbe(), installedProbe()];
    const { a } = start('<p id="a"></p>');
    const lives = ({ log }) => log.filter((line) => !line.startsWith('options')).join();
    for (const [names, first, second] of [
      [one.name, 'start a', ''],
      [`${two.name} ${one.name}`, 'start a', 'start a'],
      [two.name, 'start a,end a', 'start a'],
      [null, 'start a,end a', 'start a,end a'],
    ]) {
      a.toggleAttribute('data-tugkit', false);
      if (names) a.setAttribute('data-tugkit', names);
      await observed();
      expect([lives(one), lives(two)]).to.eql([first, second]);
    }
  });

  for (const names of [
    'Draggable,RESIZABLE',
    ' draggable ,\n\tresizable, ',
    'draggable;\u00a0resizable draggable',
  ]) {
    it(`reads ${JSON.stringify(names)}`, () => {
      const { a } = start(`<p id="a" data-tugkit="${names}"></p>`);
      expect([$(a).draggable('option').axis, $(a).resizable('option').disabled]).to.eql([
        null,
        false,
      ]);
      expect(world.warnings).to.eql([]);
    });
  }

  it('follows data-opt and data-opt-*, and keeps what a script has set', async () => {
    const { name, log, plugin } = installedProbe();
    plugin.defaults.size = 7;
    const { a } = start(`<p id="a" data-tugkit="${name}" data-opt="size: 2; label: one"></p>`);
    const after = async (edit) => {
      edit();
      await observed();
      return $(a)[name]('option');
    };
    $(a)[name]({ label: 'mine' });
    expect(await after(() => a.setAttribute('data-opt-size', '3'))).to.eql({
      size: 3,
      label: 'mine',
    });
    expect(log.at(-1)).to.equal('options size');
    expect(await after(() => a.removeAttribute('data-opt-size'))).to.include({ size: 2 });
    expect(await after(() => a.removeAttribute('data-opt'))).to.eql({ size: 7, label: undefined });
  });

  it('takes over what a script has started, and revives nothing that it removes', async () => {
    const { root, a } = mount(
      '<p id="a" data-tugkit="draggable" data-opt="axis: x; keyboard"></p>',
    );
    $(a).draggable({ axis: 'y' });
    world.cleanUps.push(autoStart($, root));
    expect($(a).draggable('option', 'axis')).to.equal('y');
    $(a).deinit();
    await observed();
    expect(a.hasAttribute('tabindex')).to.equal(false);
  });

  it('calls nothing but plugins, and reports each other name once, with its element', async () => {
    const warnings = hearWarnings();
    const { a } = start('<p id="a" data-tugkit="remove constructor draggable">text</p>');
    a.setAttribute('data-opt', 'axis: y');
    await observed();
    expect([a.isConnected, $(a).draggable('option', 'axis')]).to.eql([true, 'y']);
    expect(warnings).to.eql([
      ['Tugkit data-tugkit="remove": no such plugin is installed', a],
      ['Tugkit data-tugkit="constructor": no such plugin is installed', a],
    ]);
  });

  it('reports a bad option once, stops no other element, and starts when it is mended', async () => {
    const warnings = hearWarnings();
    const { a, b } = start(`<p id="a" data-tugkit="draggable" data-opt="axis: slanted"></p>
      <p id="b" data-tugkit="draggable" data-opt="axis: x; colour-of-b: red"></p>`);
    a.append('more');
    b.setAttribute('data-opt', 'axis: "y');
    await observed();
    expect(warnings.map(([, element]) => element)).to.eql([a, b, b]);
    expect(warnings[0][0]).to.match(/draggable: option "axis" cannot be "slanted"/);
    expect($(b).draggable('option', 'axis')).to.equal('x');
    a.setAttribute('data-opt', 'axis: y');
    await observed();
    expect($(a).draggable('option', 'axis')).to.equal('y');
  });

  it('tries again when the child that a plugin missed arrives', async () => {
    const { name, log } = installedProbe((element) => {
      if (!element.firstChild) throw new Error('no knob');
    });
    const { a } = start(`<p id="a" data-tugkit="${name}"></p>`);
    a.innerHTML = '<b></b>';
    await observed();
    expect([log, world.warnings]).to.eql([
      ['start a'],
      [`Tugkit data-tugkit="${name}": Error: no knob`],
    ]);
  });

  it('starts a plugin that is installed later', () => {
    const { name, log, plugin } = probe();
    start(`<p id="a" data-tugkit="${name.replace('P', '-p')}"></p>`);
    install($, plugin);
    expect(log).to.eql(['start a']);
  });

  it('starts nothing in a ghost or a gap', async () => {
    const { name, log } = installedProbe();
    const list = 'data-tugkit="sortable" data-opt="group: g" style="width:100px;min-height:60px"';
    const { a, other } = start(`<div ${list}>
        <div id="a" data-tugkit="${name}" style="${BOX}"><b id="b" data-tugkit="${name}"></b></div>
      </div><div id="other" ${list}></div>`);
    const pointer = press(a).by(0, 70);
    await observed();
    expect(other.querySelector('[data-tugkit-gap]')).to.exist;
    pointer.pause().release();
    settle();
    await observed();
    expect(a.parentNode).to.equal(other);
    expect(log.filter((line) => !line.startsWith('options'))).to.eql(['start a', 'start b']);
  });

  it('starts the copy that leaves a palette', async () => {
    const { name, log } = installedProbe();
    const list = 'data-tugkit="sortable" style="width:100px;min-height:60px"';
    const { a } = start(`<div ${list} data-opt="group: g; copy">
        <div id="a" data-tugkit="${name}" style="${BOX}"></div>
      </div><div ${list} data-opt="group: g"></div>`);
    drag(a, 0, 70);
    settle();
    await observed();
    expect(log.filter((line) => !line.startsWith('options'))).to.eql(['start a', 'start ']);
  });

  it('calls no plugin again for what a drag and its handlers write', async () => {
    const { name, log } = installedProbe();
    const { box } = start(`<div id="box" data-tugkit="draggable ${name}" style="${BOX}"></div>`);
    $(box).on('draggablemove', () => {
      box.innerHTML = `<b>${cornerOf(box)}</b>`;
    });
    const pointer = press(box);
    for (let move = 0; move < 5; move++) {
      pointer.by(10, 10);
      await observed();
    }
    expectAt(box, [50, 50]);
    expect(log).to.eql(['start box']);
    pointer.release();
  });

  it('calls a plugin again once for a morph, even if it does not mend it', async () => {
    const { name, log } = installedProbe((element) => element.setAttribute('role', 'img'));
    const { a } = start(`<p id="a" data-tugkit="${name}" tabindex="0"></p>`);
    for (const attribute of ['role', 'tabindex']) a.removeAttribute(attribute);
    await observed();
    expect(log).to.eql(['start a', 'options ']);
  });

  it('names a wrong argument', () => {
    expect(() => autoStart(document)).to.throw(TypeError, 'it takes jQuery or cash');
    expect(() => autoStart($, '#app')).to.throw(TypeError, 'root cannot be "#app"');
    expect(() => autoStart($, null)).to.throw(TypeError, 'root cannot be null');
  });
});

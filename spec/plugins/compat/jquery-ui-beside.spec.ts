// Beside jQuery UI's factory and sortable: what the comparison cannot show.

import { expect } from 'chai';
import { cornerOf, expectAt, loadScript, openFrame } from '../../support/page.js';
import { drag, key, press } from '../../support/pointer.js';
import { LISTS, TOUCHING } from './jquery-ui/sortable-cases.js';
import { block, DROP_IN, HOSTS, ORIGINAL, stage } from './jquery-ui/stage.js';

async function open(scripts, page?) {
  const view = await openFrame(stage(page), [HOSTS['jQuery 3'], ...scripts]);
  view.warnings = [];
  view.console.warn = (text) => view.warnings.push(text);
  return view;
}

const innerMethodsOf = (prototype) => {
  const names = [];
  for (const name in prototype)
    if (name.startsWith('_') && typeof prototype[name] === 'function') names.push(name);
  return names;
};

describe('jQuery UI drop-in: extensions', () => {
  for (const name of ['draggable', 'droppable']) {
    it(`an override of any inner method of ${name} is called, or warns once by name`, async () => {
      const view = await open([ORIGINAL]);
      const { $, box, zone } = view;
      const inherited = innerMethodsOf($.Widget.prototype);
      const names = innerMethodsOf($.ui[name].prototype).filter(
        (each) => !inherited.includes(each),
      );
      await loadScript(view, DROP_IN);
      const called = new Set();
      const override = (method) =>
        function (...args) {
          called.add(method);
          return this._superApply(args);
        };
      const members = Object.fromEntries(names.map((method) => [method, override(method)]));
      $.widget('my.other', $.ui[name], members);
      $.widget(`ui.${name}`, $.ui[name], members);
      $(box).draggable();
      $(zone).droppable();
      press(box).by(200, 120).by(-200, 0).by(200, 0).release();
      $([box, zone]).remove();
      const warned = view.warnings.map((text) => /_\w+/.exec(text)[0]);
      expect(warned).not.to.have.length(0);
      expect([...called, ...warned]).to.have.members(names);
    });
  }

  it('warns of an inner method that is patched on the prototype, and of no new one', async () => {
    const { $, box, warnings } = await open([ORIGINAL, DROP_IN]);
    $.ui.draggable.prototype._generatePosition = () => ({ left: 0, top: 0 });
    $.widget('ui.draggable', $.ui.draggable, { _mine() {} });
    drag($(box).draggable({ withoutDefault: 1 })[0], 20, 10);
    expectAt(box, [170, 140]);
    expect(warnings).to.eql([
      'Tugkit draggable: the drop-in never calls _generatePosition, so overriding it has no effect',
    ]);
  });

  it('keeps the extensions, plugins and instances from before it has loaded', async () => {
    const view = await open([ORIGINAL], { after: block('other', 0, 200, 60, 40) });
    const { $, box, other } = view;
    const heard = [];
    const noting = (text) => ({
      _mouseStop(event) {
        heard.push(text);
        return this._super(event);
      },
    });
    $.widget('my.mover', $.ui.draggable, { options: { axis: 'x' }, ...noting('mover') });
    $.widget('ui.draggable', $.ui.draggable, noting('layer'));
    $.ui.plugin.add('draggable', 'mine', { stop: () => heard.push('plugin') });
    $(box).draggable({ mine: true });
    $(other).mover({ grid: [50, 50] });
    await loadScript(view, DROP_IN);
    drag(box, 20, 10);
    drag(other, 40, 10);
    expectAt(box, [170, 140]);
    expectAt(other, [150, 300]);
    expect(heard).to.eql(['layer', 'plugin', 'mover', 'layer']);
    expect(view.warnings).to.eql([]);
  });

  it('keeps the instances of an earlier copy of itself', async () => {
    const view = await open([DROP_IN]);
    const { $, box } = view;
    $(box).draggable({ axis: 'x' });
    await loadScript(view, DROP_IN);
    drag($(box).draggable('enable')[0], 20, 10);
    expectAt(box, [170, 130]);
  });

  it('Escape goes through _mouseStop, so that an extension can clean up', async () => {
    const { $, box } = await open([ORIGINAL, DROP_IN]);
    let stops = 0;
    $.widget('ui.draggable', $.ui.draggable, {
      _mouseStop(event) {
        stops++;
        return this._super(event);
      },
    });
    const pointer = press($(box).draggable()[0]).by(50, 50);
    key(box, 'Escape');
    pointer.release();
    expectAt(box, [150, 130]);
    expect(stops).to.equal(1);
  });
});

describe('jQuery UI drop-in: connectToSortable, beyond the comparison', () => {
  async function connect(page, options) {
    const view = await open([ORIGINAL, DROP_IN], page);
    const { $, box } = view;
    const events = [];
    $('.list').sortable();
    $(box).draggable({ connectToSortable: '.list', ...options });
    const types = 'sortreceive sortout sortdeactivate drop dragstop';
    $(view.document).on(types, ({ type }) => void events.push(type));
    return { $, box, events, a: view.a, b: view.b, area: view.area };
  }

  for (const helper of ['original', 'clone']) {
    it(`Escape in a list leaves all as it was, with the ${helper}`, async () => {
      const { $, box, a, area, events } = await connect(LISTS, { helper });
      $(a).droppable();
      const before = [[...area.children], [...a.children], box.style.cssText];
      const pointer = press(box).to(300, 200);
      key(box, 'Escape');
      pointer.release();
      expect(events).to.eql(['sortout', 'sortdeactivate', 'sortdeactivate', 'dragstop']);
      expect([[...area.children], [...a.children], box.style.cssText]).to.eql(before);
      expectAt(box, [150, 130]);
    });

    it(`the ${helper} stays under the pointer from a later list to an earlier one, and out`, async () => {
      const { $, box, area } = await connect(TOUCHING, { helper });
      const pointer = press(box).to(180, 380).to(400, 380);
      const moving = $(box).draggable('instance').helper[0];
      for (const [x, y] of [
        [400, 200],
        [300, 200],
        [301, 201],
        [150, 300],
      ]) {
        pointer.to(x, y, { steps: 1 });
        expectAt(moving, [x - 30, y - 20]);
      }
      expect([moving.parentNode, moving.style.zIndex]).to.eql([area, '']);
      pointer.release();
    });
  }

  it('revert: true leaves a helper in the list that has taken it', async () => {
    const { box, a, events } = await connect(LISTS, { helper: 'clone', revert: true });
    press(box).to(300, 200).release();
    expect([a.children.length, events.at(-1)]).to.eql([4, 'dragstop']);
  });

  it('keeps to its axis after it has left a list', async () => {
    const { box } = await connect(TOUCHING, { axis: 'x' });
    press(box).to(300, 170).to(560, 200).to(570, 210).release();
    expect(cornerOf(box)).to.eql([540, 130]);
  });

  it('a clone that stays in a list leaves swipes to the browser', async () => {
    const { $, box, a } = await connect(LISTS, { helper: 'clone' });
    press(box).to(300, 200).release();
    expect($(a).children('.ui-draggable')[0].style.touchAction).to.equal('');
  });
});

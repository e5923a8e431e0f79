import { expect } from 'chai';
import { install } from '../../../plugins/compat/jquery-ui/install.js';
import { expectAt, loadScript, openFrame } from '../../support/page.js';
import { drag } from '../../support/pointer.js';
import { takeErrors, world } from '../../support/world.js';
import { onEveryHost, until } from './jquery-ui/frame.js';
import { DROP_IN, HOSTS, ORIGINAL, stage } from './jquery-ui/stage.js';

for (const name of ['draggable', 'droppable']) {
  onEveryHost(`jQuery UI drop-in: the methods of ${name}`, (open, isJQuery) => {
    it('chain, and give the instance and the widget', async () => {
      const { $, box } = await open();
      const $box = $(box);
      expect($box[name]('instance')).to.equal(undefined);
      expect($([])[name]('instance')).to.equal(undefined);
      expect($box[name]()).to.equal($box);
      const instance = $box[name]('instance');
      expect(instance).to.be.instanceOf($.ui[name]);
      expect($box[name]('widget')[0]).to.equal(box);
      expect($box[name]({ scope: 'a' })[name]('instance')).to.equal(instance);
      expect(instance.options.scope).to.equal('a');
      for (const method of ['disable', 'enable', 'destroy'])
        expect($box[name](method)).to.equal($box);
      expect($box[name]('instance')).to.equal(undefined);
    });

    it('disable, enable and destroy keep the classes right', async () => {
      const { $, box } = await open();
      const style = box.style.cssText;
      $(box)
        .addClass('own')
        [name]({ classes: { [`ui-${name}-disabled`]: 'grey' } });
      $(box)[name]('disable');
      expect([...box.classList]).to.include.members([`ui-${name}-disabled`, 'grey']);
      expect($(box)[name]('option', 'disabled')).to.equal(true);
      $(box)[name]('enable');
      expect(box.className).not.to.match(/disabled|grey/);
      $(box)[name]('destroy');
      expect([box.className, box.style.cssText]).to.eql(['own', style]);
    });

    it('option gets and sets by name, path and object, and hands out copies', async () => {
      const { $, box, zone } = await open();
      const classes = { a: 'b' };
      const option = (...args) => $(box)[name]('option', ...args);
      $([box, zone])[name]({ classes, scope: undefined }, { disabled: true });
      option('classes.c', 'd');
      option().classes.a = 'changed';
      expect(option('classes')).to.eql({ a: 'b', c: 'd' });
      expect(classes).to.eql({ a: 'b' });
      expect($(zone)[name]('option', 'classes')).to.eql({ a: 'b' });
      expect([option('scope'), option('disabled')]).to.eql(['default', true]);
      expect([option('none'), option('classes.none')]).to.eql([null, null]);
      option({ scope: 'x' });
      expect(option('scope')).to.equal('x');
    });

    it('option leaves prototypes alone', async () => {
      const { $, view, box } = await open();
      $(box)[name](view.JSON.parse('{"classes": {"__proto__": {"one": 1}}}'));
      $(box)[name]('option', 'classes.__proto__.two', 2);
      expect(Object.keys(view.Object.prototype)).to.eql([]);
    });

    it('takes defaults and methods from the prototype in $.ui', async () => {
      const { $, box } = await open();
      $.ui[name].prototype.options.scope = 'mine';
      $.ui[name].prototype.getScope = function () {
        return this.options.scope;
      };
      expect($(box)[name]()[name]('getScope')).to.equal('mine');
    });

    it('throw before initialization, and for an unknown or inner name', async () => {
      const { $, box } = await open();
      expect(() => $(box)[name]('enable')).to.throw(`on ${name} prior to initialization`);
      $(box)[name]();
      for (const method of ['fly', 'tearDown', 'constructor'])
        expect(() => $(box)[name](method)).to.throw(`no such method '${method}'`);
    });

    if (!isJQuery) return;

    it('jQuery finds the instance, and destroys it with its element', async () => {
      const { $, box, area } = await open();
      const instance = $(box)[name]()[name]('instance');
      expect($(box).data(`ui-${name}`)).to.equal(instance);
      expect($(`:ui-${name}`).get()).to.eql([box]);
      $(box).detach().appendTo(area);
      expect($(box)[name]('instance')).to.equal(instance);
      $(area).empty();
      expect([$(box)[name]('instance'), box.className]).to.eql([undefined, '']);
    });
  });
}

onEveryHost('jQuery UI drop-in: bad input', (open) => {
  it('warns once of connectToSortable without a sortable, and still drags', async () => {
    const { $, box } = await open();
    $(box).draggable({ connectToSortable: 'ul' }).draggable('option', 'connectToSortable', 'ol');
    drag(box, 20, 10);
    expectAt(box, [170, 140]);
    expect(world.warnings).to.eql([
      "Tugkit draggable: connectToSortable needs jQuery UI's sortable, which the page lacks",
    ]);
  });

  it('warns of values that it cannot use, and drags without them', async () => {
    const { $, box, zone } = await open();
    $(box).draggable({ axis: true, grid: 20, cancel: {}, containment: '#none', mine: 1 });
    $(zone).droppable({ tolerance: 'near', hoverClass: 'fine' });
    drag(box, 23, 11);
    expectAt(box, [173, 141]);
    expect(world.warnings.map((text) => text.replace(/^Tugkit \w+: /, ''))).to.have.members([
      'option "axis" cannot be true; it takes "x" or "y"',
      'option "grid" cannot be 20; it takes [x, y]',
      'option "cancel" cannot be {}; it takes a selector',
      'containment "#none" matches no element',
      'unknown option "mine" is kept, and does nothing',
      'option "tolerance" cannot be "near"; it takes "fit" or "intersect" or "pointer" or "touch"',
    ]);
  });

  it('names a helper that cannot be made, and recovers', async () => {
    const { $, box, events } = await open();
    drag($(box).draggable({ helper: () => undefined })[0], 20, 0);
    drag($(box).draggable({ helper: 'clone', appendTo: '#none' })[0], 20, 0);
    expect(takeErrors()).to.eql([
      'Tugkit draggable: the helper function gave undefined, not an element',
      'Tugkit draggable: appendTo "#none" matches no element',
    ]);
    expect(events).to.eql([]);
    drag($(box).draggable({ helper: 'original' })[0], 20, 0);
    expectAt(box, [170, 130]);
  });

  it('throws for an invalid handle, and leaves the element as it was', async () => {
    const { $, box } = await open();
    expect(() => $(box).draggable({ handle: '##' })).to.throw();
    expect([$(box).draggable('instance'), box.className]).to.eql([undefined, '']);
  });
});

describe('jQuery UI drop-in: loading', () => {
  for (const backCompat of [undefined, true]) {
    it(`has jQuery UI's defaults, with uiBackCompat ${backCompat}`, async () => {
      const defaultsOf = async (library) => {
        const view = await openFrame('', [HOSTS['jQuery 3']]);
        view.$.uiBackCompat = backCompat;
        await loadScript(view, library);
        return [view.$.ui.draggable.prototype.options, view.$.ui.droppable.prototype.options];
      };
      expect(await defaultsOf(DROP_IN)).to.eql(await defaultsOf(ORIGINAL));
    });
  }

  it("serves jQuery and cash on one page, and drops from one on the other's zones", async () => {
    const view = await openFrame(stage(), [HOSTS.cash, HOSTS['jQuery 4'], DROP_IN]);
    const dropped = [];
    view.jQuery('#box').draggable();
    view.cash('#zone').droppable({ drop: (_event, ui) => dropped.push(ui.draggable[0]) });
    drag(view.box, 200, 120);
    expect(dropped).to.eql([view.box]);
  });

  it('takes over the widgets and the defaults that jQuery UI had by then', async () => {
    const view = await openFrame(stage(), [HOSTS['jQuery 3'], ORIGINAL]);
    const { $, box, zone } = view;
    let drops = 0;
    $.ui.draggable.prototype.options.distance = 3;
    $(box).draggable({ grid: [100, 100] });
    $(zone).droppable({ drop: () => drops++ });
    await loadScript(view, DROP_IN);
    drag(box, 190, 120);
    expectAt(box, [350, 230]);
    expect([drops, $.ui.draggable.prototype.options.distance]).to.eql([1, 3]);
  });

  it('runs what $.ui.plugin.add has added for an option', async () => {
    const { $, box } = await openFrame(stage(), [HOSTS['jQuery 3'], ORIGINAL, DROP_IN]);
    $.ui.plugin.add('draggable', 'floor', {
      drag(_event, ui, instance) {
        ui.position.top = instance.options.floor;
      },
    });
    drag($(box).draggable({ floor: 200 })[0], 20, 20);
    expectAt(box, [170, 300]);
  });

  it('install takes a host that is no global, and nothing else', async () => {
    const view = await openFrame(stage(), [HOSTS['jQuery 4']]);
    const $ = view.jQuery.noConflict(true);
    install($);
    drag($('#box').draggable({ axis: 'x' })[0], 20, 20);
    expectAt(view.box, [170, 130]);
    expect(() => install({})).to.throw(TypeError, 'it takes jQuery or cash');
  });

  it('blurs through $.ui.safeBlur where an older jQuery UI has brought one', async () => {
    const { $, box, field } = await openFrame(stage({ after: '<input id="field">' }), [
      HOSTS['jQuery 3'],
      DROP_IN,
    ]);
    const blurred = [];
    $.ui.safeBlur = (element) => blurred.push(element);
    field.focus();
    drag($(box).draggable()[0], 20, 0);
    expect(blurred).to.eql([field]);
  });

  it('says so when the page has neither jQuery nor cash', async () => {
    const view = await openFrame('');
    const errors = [];
    view.console.error = (text) => errors.push(text);
    await loadScript(view, DROP_IN);
    await until(() => errors.length);
    expect(errors[0]).to.contain('no jQuery or cash');
  });
});

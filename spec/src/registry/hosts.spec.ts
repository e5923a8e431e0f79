import { expect } from 'chai';
import { cornerOf, expectAt, loadScript, openFrame } from '../../support/page.js';
import { drag } from '../../support/pointer.js';

const HOSTS = {
  cash: 'node_modules/cash-dom/dist/cash.js',
  'jQuery 1': 'node_modules/jquery1/dist/jquery.js',
  'jQuery 3': 'node_modules/jquery/dist/jquery.js',
  'jQuery 4': 'node_modules/jquery4/dist/jquery.js',
};
const TUGKIT = 'dist/tugkit.min.js';
const PAGE = `<div id="area"><div class="a" id="box" style="width:60px;height:60px"></div></div>
  <div class="a" data-opt="step: 5"></div>`;

const COUNTER = {
  name: 'counter',
  defaults: { step: 1 },
  create(_element, options) {
    let count = 0;
    return {
      add() {
        count += options.step;
      },
      count: () => count,
    };
  },
};

function listenToConsole(view, level) {
  const messages = [];
  view.console[level] = (message) => messages.push(message);
  return messages;
}

describe('the script on each host', () => {
  for (const [name, path] of Object.entries(HOSTS)) {
    describe(name, () => {
      it('chains both method forms', async () => {
        const { $, Tugkit } = await openFrame(PAGE, [path, TUGKIT]);
        Tugkit.install($, Tugkit.definePlugin(COUNTER));
        expect($('.a').counter({ step: 2 }).counter.add().counter('add').counter('count')).to.equal(
          4,
        );
        const all = $('.a');
        expect(all.counter.add()).to.equal(all);
        expect(all.deinit()).to.equal(all);
        expect($('.a').last().counter().counter.add().counter.count()).to.equal(5);
        expect($('.none').counter().counter.add().counter('deinit').length).to.equal(0);
      });

      for (const how of ['direct', 'delegated']) {
        const listen = ($, type, handler) =>
          how === 'direct' ? $('#box').on(type, handler) : $('#area').on(type, '#box', handler);

        it(`gives ${how} handlers the fields, and takes newPoint back`, async () => {
          const { $, box } = await openFrame(PAGE, [path, TUGKIT]);
          const seen = [];
          $(box).draggable();
          listen($, 'draggablestart', (event) => void seen.push({ ...event.dragPoint }));
          listen($, 'draggablemove', (event) => {
            event.newPoint = { left: event.newPoint.left, top: event.elemRect.height };
          });
          listen($, 'draggablemove', (event) => {
            event.newPoint.left += 5;
          });
          listen($, 'draggableend', (event) => void seen.push(event.cancelled, event.revert));
          drag(box, 100, 200);
          expectAt(box, [105, 60]);
          expect(seen.slice(0, 2)).to.eql([{ left: 30, top: 30 }, false]);
          seen[2]();
          expectAt(box, [0, 0]);
        });

        it(`lets ${how} handlers cancel by preventDefault and by false`, async () => {
          const { $, box } = await openFrame(PAGE, [path, TUGKIT]);
          $(box).draggable();
          for (const type of ['draggablestart', 'draggablemove']) {
            for (const handler of [(event) => event.preventDefault(), () => false]) {
              listen($, type, handler);
              drag(box, 100, 100);
              expectAt(box, [0, 0]);
              $('#box, #area').off(type);
            }
          }
          drag(box, 100, 100);
          expectAt(box, [100, 100]);
        });
      }
    });
  }

  it('shares instances between jQuery and cash on one page', async () => {
    const { jQuery, cash, box } = await openFrame(PAGE, [HOSTS['jQuery 3'], HOSTS.cash, TUGKIT]);
    jQuery(box).draggable({ axis: 'x' });
    expect(cash(box).draggable('option', 'axis')).to.equal('x');
    cash(box).deinit();
    drag(box, 50, 0);
    expectAt(box, [0, 0]);
  });

  it('works after noConflict, before or after loading', async () => {
    const view = await openFrame(PAGE, [HOSTS['jQuery 1']]);
    view.jQuery.noConflict();
    await loadScript(view, TUGKIT);
    expect(view.$).to.equal(undefined);
    const hidden = view.jQuery.noConflict(true);
    hidden(view.box)
      .draggable()
      .on('draggablemove', (event) => {
        event.newPoint = { left: 7, top: 9 };
      });
    drag(view.box, 50, 50);
    expectAt(view.box, [7, 9]);
  });

  it('says in one error that the page has no host, and can be installed later', async () => {
    const view = await openFrame(PAGE);
    const errors = listenToConsole(view, 'error');
    await loadScript(view, TUGKIT);
    expect(errors).to.have.length(1);
    expect(errors[0]).to.match(/no jQuery or cash/);
    await loadScript(view, HOSTS.cash);
    view.Tugkit.install(view.$, view.Tugkit.draggable);
    drag(view.$(view.box).draggable()[0], 50, 0);
    expectAt(view.box, [50, 0]);
  });

  it('replaces another draggable with one warning, and yields to a later one', async () => {
    const view = await openFrame(PAGE, [HOSTS['jQuery 3']]);
    const warnings = listenToConsole(view, 'warn');
    view.$.fn.draggable = () => 'earlier';
    await loadScript(view, TUGKIT);
    expect(warnings).to.eql(['Tugkit draggable: replaced the existing $.fn.draggable']);
    expect(view.$('#box').draggable().length).to.equal(1);
    view.$.fn.draggable = () => 'later';
    expect(view.$('#box').draggable()).to.equal('later');
  });

  it('tugkit.all brings cash as $, but only where the page has none', async () => {
    const bare = await openFrame(PAGE, ['dist/tugkit.all.min.js']);
    expect(bare.$.fn).to.include.keys('draggable', 'slider', 'droppable');
    const legacy = await openFrame(PAGE, [HOSTS['jQuery 3'], 'dist/tugkit.all.min.js']);
    expect(legacy.$).to.equal(legacy.jQuery);
    expect(legacy.$.fn).to.include.keys('draggable', 'slider', 'droppable');
  });

  it('tugkit.all leaves selectable and align to a library that has them', async () => {
    const page = await openFrame(PAGE, [HOSTS['jQuery 3']]);
    const theirs = () => {};
    Object.assign(page.$.fn, { selectable: theirs, align: theirs });
    await loadScript(page, 'dist/tugkit.all.min.js');
    expect([page.$.fn.selectable, page.$.fn.align]).to.eql([theirs, theirs]);
    expect(page.cash.fn.align.defaults).to.equal(page.Tugkit.align.defaults);
    await loadScript(page, 'dist/plugins/selectable.min.js');
    expect(page.$.fn.selectable.defaults).to.equal(page.Tugkit.selectable.defaults);
  });

  for (const [engine, plugin] of [
    ['.min', '.min'],
    ['', '.min'],
    ['.min', ''],
  ]) {
    it(`plugins/*${plugin}.js share the engine of tugkit${engine}.js`, async () => {
      const { $, box, zone, track, knob } = await openFrame(
        `${PAGE}<div id="zone" style="height:100px"></div>
        <div id="track" style="width:220px"><div id="knob" class="handle" style="width:20px;height:20px"></div></div>`,
        [
          HOSTS.cash,
          `dist/tugkit${engine}.js`,
          `dist/plugins/droppable${plugin}.js`,
          `dist/plugins/slider${plugin}.js`,
        ],
      );
      const dropped = [];
      $(box).draggable();
      $(zone)
        .droppable()
        .on('droppabledrop', (event) => dropped.push(event.draggable));
      drag(box, 0, 80);
      expect(dropped).to.eql([box]);
      $(track).slider({ steps: 5, snap: true });
      drag(knob, 60, 0);
      expect($(track).slider('value')).to.equal(0.25);
      expect(cornerOf(knob)[0]).to.equal(50);
      $([box, zone, track]).deinit();
      expect(knob.hasAttribute('role')).to.equal(false);
    });
  }

  it('a plugin script without tugkit.js names what is missing', async () => {
    const view = await openFrame(PAGE, [HOSTS.cash]);
    const errors = [];
    view.onerror = (message) => errors.push(message) > 0;
    await loadScript(view, 'dist/plugins/slider.min.js');
    expect(errors.join()).to.match(/load tugkit.min.js before/);
  });
});

import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { definePlugin, install } from '../../../src/registry/index.js';
import { mount, on } from '../../support/page.js';
import { world } from '../../support/world.js';

const log = [];

install(
  $,
  definePlugin({
    name: 'probe',
    defaults: { size: 1, lineColour: 'red', fails: false },
    create(element, options, context) {
      log.push(`create ${element.id}`);
      context.listen(element, 'click', () => log.push('click'));
      context.onDeinit(() => log.push('clean-up'));
      context.onOptions((names) => log.push(`options ${names}`));
      if (options.fails) throw new Error('no good');
      return {
        id: () => element.id,
        zero: () => 0,
        ping: () => context.emit('ping', { size: options.size }, true).defaultPrevented,
        deinit: () => void log.push('deinit'),
      };
    },
  }),
);

describe('the registry', () => {
  const mountTwo = () => mount('<p id="one"></p><p id="two"></p>');
  beforeEach(() => log.splice(0));

  it("gives the first element's result, even a falsy one", () => {
    const both = $(mountTwo().root.children).probe();
    expect(both.probe.id()).to.equal('one');
    expect(both.probe('zero')).to.equal(0);
  });

  it('updates options on a second call, and binds nothing twice', () => {
    const { one } = mountTwo();
    $(one).probe({ size: 2 }).probe({ lineColour: 'blue' });
    one.click();
    expect(log).to.eql(['create one', 'options lineColour', 'click']);
    expect($(one).probe('option')).to.eql({ size: 2, lineColour: 'blue', fails: false });
  });

  it('reads and sets options in every form', () => {
    const probe = $(mountTwo().one).probe();
    expect(probe.probe.option('size', 3).probe('option', 'size')).to.equal(3);
    expect(probe.probe('option', { size: 4 }).probe.option('size')).to.equal(4);
  });

  it('ranks defaults, data-opt, data-opt-NAME and the argument', () => {
    const { root } = mount(`<p></p><p data-opt="size: 3"></p>
      <p data-opt-size="4" data-opt="size: 3"></p><p data-opt-size="4"></p>`);
    $.fn.probe.defaults.size = 2;
    world.cleanUps.push(() => Object.assign($.fn.probe.defaults, { size: 1 }));
    const sizes = [...root.children].map((each, index) =>
      $(each)
        .probe(index === 3 ? { size: 5 } : {})
        .probe.option('size'),
    );
    expect(sizes).to.eql([2, 3, 4, 5]);
  });

  it('emits bubbling, cancelable DOM events', () => {
    const { root, one } = mountTwo();
    on(root, 'probeping', (event) => event.size === 7 && event.preventDefault());
    expect($(one).probe({ size: 7 }).probe.ping()).to.equal(true);
    expect($(one).probe({ size: 8 }).probe.ping()).to.equal(false);
  });

  it('runs deinit and the clean-ups once', () => {
    const { one, two } = mountTwo();
    $(one).probe().probe.deinit().probe('deinit').deinit();
    $(two).probe.deinit();
    one.click();
    expect(log).to.eql(['create one', 'deinit', 'clean-up']);
  });

  it('cleans up after a create that throws', () => {
    const { one } = mountTwo();
    expect(() => $(one).probe({ fails: true })).to.throw('no good');
    one.click();
    expect(log).to.eql(['create one', 'clean-up']);
  });

  it('rejects a wrong value before anything changes', () => {
    const { one, two } = mountTwo();
    $(one).draggable({ axis: 'x' });
    expect(() => $([one, two]).draggable({ grid: 5, axis: 'z' })).to.throw(
      TypeError,
      'Tugkit draggable: option "axis" cannot be "z"; it takes "x" or "y" or false',
    );
    expect($(one).draggable('option')).to.include({ axis: 'x', grid: null });
    expect(two.hasAttribute('style')).to.equal(false);
    expect(() => $(one).probe({ size: '2' })).to.throw(TypeError, /probe.*size.*"2".*a number/);
  });

  it('sets up no element when a later one has a wrong attribute', () => {
    const { root } = mount('<p></p><p data-opt="size: big"></p>');
    expect(() => $(root.children).probe()).to.throw(TypeError, /size.*"big"/);
    expect(log).to.eql([]);
  });

  it('warns once of an unknown option, with the nearest name', () => {
    $(mountTwo().root.children).probe({ lineColor: 'blue' }).probe({ lineColor: 'blue' });
    expect(world.warnings).to.eql([
      'Tugkit probe: unknown option "lineColor"; did you mean "lineColour"?',
    ]);
  });

  for (const [plugin, name, hint] of [
    ['draggable', 'gird', '; did you mean "grid"?'],
    ['draggable', 'treshold', '; did you mean "threshold"?'],
    ['draggable', 'containement', '; did you mean "containment"?'],
    ['draggable', 'colour', ''],
    ['draggable', 'toString', ''],
    ['draggable', 'zIndex', '; use "dragStyle"'],
    ['draggable', 'helper', '; use "ghost"'],
    ['draggable', 'snapMode', '; the jQuery UI drop-in, compat/jquery-ui, has it'],
    ['droppable', 'drop', '; use "droppabledrop"'],
  ]) {
    it(`answers ${plugin}'s unknown option ${name} with ${hint || 'no guess'}`, () => {
      $(mountTwo().one)[plugin]({ [name]: 1 });
      expect(world.warnings).to.eql([`Tugkit ${plugin}: unknown option "${name}"${hint}`]);
    });
  }

  it('points from destroy to deinit', () => {
    const box = $(mountTwo().one).draggable();
    expect(() => box.draggable('destroy')).to.throw('no method "destroy"; use "deinit"');
  });

  it('throws for an unknown method, and for a method before set-up', () => {
    const { one, two } = mountTwo();
    expect(() => $(one).probe().probe('fly')).to.throw(/no method "fly"/);
    expect(() => $(one).probe.fly()).to.throw(/no method "fly"/);
    expect(() => $(one).probe('constructor')).to.throw(/no method/);
    expect(() => $(two).probe('id')).to.throw(/call .probe\(\) on the element before "id"/);
  });

  it('names the cause of a wrong definition or host', () => {
    expect(() => definePlugin({ name: 'x' })).to.throw(TypeError, /takes \{name, create\}/);
    expect(() => install({}, definePlugin({ name: 'x', create() {} }))).to.throw(/jQuery or cash/);
    expect(() => install($, { name: 'x' })).to.throw(/what definePlugin returns/);
  });

  for (const [name, value] of [
    ['grid', [0, 10]],
    ['grid', [10]],
    ['handle', '>>'],
    ['handle', 5],
    ['containment', { left: 9, top: 0, right: 0, bottom: 9 }],
    ['threshold', -1],
    ['overshoot', 2],
    ['speed', Number.NaN],
    ['padding', [1, 2, 3]],
    ['throw', { friction: 1.5 }],
    ['throw', { frcition: 0.5 }],
    ['throw', { collision: 'stick' }],
    ['snap', { x: 'a' }],
    ['ease', { mass: 0 }],
    ['dragCursor', 'hand-made'],
    ['positioning', 'fixed'],
    ['disabled', 'yes'],
  ]) {
    it(`draggable rejects ${name}: ${JSON.stringify(value)}`, () => {
      const setUp = () => $(mountTwo().one).draggable({ [name]: value });
      expect(setUp).to.throw(
        TypeError,
        new RegExp(`draggable: option "${name}" cannot be .+; it takes .+`),
      );
    });
  }
});

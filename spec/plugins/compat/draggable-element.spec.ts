import { expect } from 'chai';
import Default, { DraggableElement } from '../../../plugins/compat/draggable-element/index.js';
import { expectAt, mount, mountBox, openFrame } from '../../support/page.js';
import { drag, flick, press } from '../../support/pointer.js';
import { settle, world } from '../../support/world.js';
import { attach, CALLBACKS, setUp } from './draggable-element.support.js';

const UNBOUNDED = [-Infinity, -Infinity, Infinity, Infinity];

describe('DraggableElement: making and destroying', () => {
  for (const [form, make, gives] of [
    ['new', (box) => new DraggableElement(box, { doY: false }), (box) => box.draggableElement],
    ['a call', (box) => DraggableElement(box, { doY: false }), (box) => box.draggableElement],
    ['the method', (box) => box.draggableElement({ doY: false }), (box) => box],
  ]) {
    it(`is made by ${form}`, () => {
      const { box } = mountBox();
      expect(DraggableElement.isInstance(box)).to.equal(false);
      expect(make(box)).to.equal(gives(box));
      expect(DraggableElement.isInstance(box)).to.equal(true);
      expect(box.draggableElement).to.be.instanceOf(DraggableElement);
      expect(box.draggableElement.constructor).to.equal(DraggableElement);
      expect(box.draggableElement.element).to.equal(box);
      drag(box, 40, 20);
      expectAt(box, [190, 150]);
      box.draggableElement.destroy();
    });
  }

  it('is the default export, and the one global of its script', async () => {
    expect(Default).to.equal(DraggableElement);
    const before = Object.keys(await openFrame(''));
    const view = await openFrame('<p>text', ['dist/compat/draggable-element.min.js']);
    expect(Object.keys(view).filter((name) => !before.includes(name))).to.eql(['DraggableElement']);
    const text = view.document.querySelector('p').draggableElement();
    expect(view.DraggableElement.isInstance(text)).to.equal(true);
  });

  it('takes HTML elements only', () => {
    const { shape } = mount('<svg id="shape"></svg>');
    for (const wrong of [undefined, null, 'box', {}, shape]) {
      expect(() => DraggableElement(wrong)).to.throw(TypeError, 'is not an HTML element');
      expect(DraggableElement.isInstance(wrong)).to.equal(false);
    }
  });

  it('positions a static element without moving it, and marks it for style sheets', () => {
    const { box } = setUp({ doY: false }, { box: 'position:static' });
    const marks = () => box.getAttributeNames().filter((name) => name.startsWith('data-'));
    expect(box.style.position).to.equal('relative');
    expectAt(box, [100, 100]);
    const pointer = press(box);
    expect(marks()).to.have.members(
      ['', '-axis-x', '-being-dragged'].map((end) => `data-draggable-element${end}`),
    );
    pointer.release();
    expect(marks()).to.eql(['data-draggable-element']);
    box.draggableElement.destroy();
    expect(marks()).to.eql([]);
  });

  it('destroy gives the element, which can be made draggable again', () => {
    const { box, instance } = setUp();
    expect(instance.destroy()).to.equal(box);
    expect(DraggableElement.isInstance(box)).to.equal(false);
    drag(box, 40, 20);
    expectAt(box, [150, 150]);
    box.draggableElement();
    instance.destroy();
    drag(box, 40, 20);
    expectAt(box, [190, 170]);
    box.draggableElement.destroy();
  });

  it('a second instance replaces the first', () => {
    const { box, names } = setUp();
    attach(box, { doX: false });
    drag(box, 40, 20);
    expectAt(box, [150, 170]);
    expect(names()).to.eql(['init']);
  });

  CALLBACKS.forEach((name, index) => {
    it(`destroy inside ${name} is the last that the page hears`, () => {
      const { box, names } = setUp({
        inertia: true,
        css: { opacity: 0.5 },
        [name]: ({ target }) => target.draggableElement.destroy(),
      });
      flick(box, 100, 0);
      settle();
      expect(names()).to.eql(CALLBACKS.slice(0, index + 1));
      expect([box.style.opacity, box.style.cursor, box.style.touchAction]).to.eql(['', '', '']);
      expect(document.documentElement.style.cursor).to.equal('');
    });
  });
});

describe('DraggableElement: config', () => {
  function plainConfig(options?) {
    const page = mountBox();
    const { config } = new DraggableElement(page.box, options);
    world.cleanUps.push(() => page.box.draggableElement.destroy());
    return { ...page, config };
  }

  it('shows the defaults, and no unknown key', () => {
    expect({ ...plainConfig({ dox: false, cursor: undefined }).config }).to.eql({
      bounds: UNBOUNDED,
      css: {},
      cursor: 'move',
      dependents: [],
      doX: true,
      doY: true,
      inertia: false,
      inertiaCollision: 'bounce',
      inertiaResistance: 1,
      inertiaThreshold: 5,
      keepSelection: false,
      ...Object.fromEntries(CALLBACKS.map((name) => [name, null])),
    });
    expect(world.warnings).to.eql([]);
  });

  for (const [name, given, kept] of [
    ['inertia', '1', true],
    ['doX', 0, false],
    ['doY', '', false],
    ['keepSelection', 1, true],
    ['inertiaResistance', '10', 2.5],
    ['inertiaResistance', -1, 0],
    ['inertiaThreshold', '12', 12],
    ['inertiaThreshold', -4, 0],
    ['inertiaCollision', 'slide', 'slide'],
    ['bounds', ['300', 400, 10, 20], [10, 20, 300, 400]],
    ['bounds', 'Parent', [100, 100, 500, 400]],
    ['bounds', null, UNBOUNDED],
    ['cursor', true, 'move'],
    ['cursor', false, false],
    ['dependents', [document.body, 'text'], [document.body]],
    ['move', false, null],
  ]) {
    it(`coerces ${name}: ${JSON.stringify(given)}, as an option and when assigned`, () => {
      expect(plainConfig({ [name]: given }).config[name]).to.eql(kept);
      world.cleanUps
        .splice(0)
        .reverse()
        .map((cleanUp) => cleanUp());
      const { config } = plainConfig();
      config[name] = given;
      expect(config[name]).to.eql(kept);
    });
  }

  for (const [name, good, ...wrongs] of [
    ['inertiaResistance', 2, 'much', null, ''],
    ['inertiaThreshold', 9, Number.NaN, {}],
    ['inertiaCollision', 'stop', 'explode', 'toString'],
    ['bounds', [0, 0, 9, 9], [1, 2], 'window', [0, 0, 'wide', 9]],
    ['css', { color: 'red' }, 'color: blue'],
    ['cursor', 'grab', 3],
    ['dependents', [document.body], '#box'],
    ['done', () => 0, 'finish()'],
  ]) {
    it(`keeps ${name} when given nonsense, and warns`, () => {
      const { config } = plainConfig({ [name]: good });
      for (const wrong of wrongs) {
        config[name] = wrong;
        expect(config[name]).to.eql(good);
        expect(world.warnings.pop()).to.include(`${name} cannot be`);
      }
    });
  }

  it('applies a change to the next drag, and to the one under way', () => {
    const { box, config } = plainConfig();
    config.doX = false;
    expect(config.cursor).to.equal('ns-resize');
    const pointer = press(box).by(40, 20);
    expectAt(box, [150, 170]);
    config.bounds = [0, 0, 900, 260];
    pointer.by(0, 200).release();
    expectAt(box, [150, 200]);
  });
});

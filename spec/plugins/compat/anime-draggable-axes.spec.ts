import { expect } from 'chai';
import { utils } from '../../../plugins/compat/anime-draggable/index.js';
import { expectAt, expectNear, mount, mountBox } from '../../support/page.js';
import { drag, flick } from '../../support/pointer.js';
import { settle, takeErrors } from '../../support/world.js';
import { create, restOf, setUp } from './anime-draggable-support.js';

describe('anime-draggable: axes', () => {
  it('moves by `transform`, and keeps the other functions in it', () => {
    const { box } = setUp({}, { box: 'transform:rotate(90deg) translateX(5px)' });
    drag(box, 30, 20);
    expect(box.style.transform).to.equal('translate(35px, 20px) rotate(90deg)');
    expect([box.style.left, box.style.translate]).to.eql(['50px', '']);
  });

  it('x, y: false switches an axis off, and leaves it to the page', () => {
    expectNear(restOf({ x: false }, flick, 30, 20), [0, 50]);
    expect(restOf({ x: true, y: false }, drag, 30, 20)).to.eql([30, 0]);
    expect(restOf({ x: false, y: false }, drag, 30, 20)).to.eql([0, 0]);
    const actions = [{}, { x: false }, { y: false }].map(
      (each) => setUp(each).box.style.touchAction,
    );
    expect(actions).to.eql(['none', 'pan-x', 'pan-y']);
  });

  it('x, y: the page may go on setting the property of an axis that is off', () => {
    const { box } = setUp({ y: false }, { box: 'transform:translateY(-50%)' });
    drag(box, 30, 20);
    expect(box.style.transform).to.equal('translate(30px, -50%)');
    utils.set(box, { y: '8px' });
    drag(box, 30, 20);
    expect(box.style.transform).to.equal('translate(60px, 8px)');
  });

  it('snap: a step, a list or a function, and an axis wins', () => {
    expect(restOf({ snap: 56 }, drag, 70, 90)).to.eql([56, 112]);
    expect(restOf({ snap: 56, x: { snap: [0, 200] } }, drag, 110, 30)).to.eql([200, 56]);
    expect(restOf({ snap: () => 40, y: { snap: 0 } }, drag, 70, 33)).to.eql([80, 33]);
    expect(restOf({ snap: 100 }, flick, 100, 0)).to.eql([300, 0]);
    expect(restOf({ snap: 100, container: [0, 70, 0, 0] }, drag, 65, 0)).to.eql([70, 0]);
  });

  it('modifier: for both axes or for one', () => {
    const parameters = { modifier: utils.wrap(-32, 32), x: { modifier: utils.wrap(-128, 128) } };
    expect(restOf(parameters, drag, 150, 40)).to.eql([-106, -24]);
  });

  it('modifier: is not applied to its own result', () => {
    const { box } = setUp({ modifier: (value) => value * 2 });
    drag(box, 10, 0);
    drag(box, 10, 0);
    settle();
    expectAt(box, [190, 150]);
  });

  it('modifier: a result that is no number is reported, and left out', () => {
    const { box, draggable } = setUp({ x: { modifier: (value) => (value ? undefined : 0) } });
    draggable.setX(10);
    expect(takeErrors()[0]).to.include("a modifier's result cannot be undefined");
    expectAt(box, [160, 150]);
  });

  it('mapTo: transforms, starting from their present values', () => {
    const { box } = mountBox();
    utils.set('#box', { z: 100 });
    const draggable = create('#box', { x: { mapTo: 'rotateY' }, y: { mapTo: 'z' } });
    drag(box, 30, 20);
    expect(box.style.transform).to.equal('translateZ(120px) rotateY(30deg)');
    expect([draggable.xProp, draggable.yProp, draggable.y]).to.eql(['rotateY', 'z', 120]);
    draggable.revert();
    expect(box.style.transform).to.equal('translateZ(100px)');
  });

  it('mapTo: styles, variables, attributes and the fields of a plain object', () => {
    const { box, area } = setUp({ x: { mapTo: 'width' }, y: { mapTo: '--depth' } });
    drag(box, 30, 20);
    expect([box.style.width, box.style.getPropertyValue('--depth')]).to.eql(['90px', '20']);
    const { dot } = mount('<svg><circle id="dot" cx="20" cy="20" r="9"/></svg>');
    create(dot, { x: { mapTo: 'cx' }, y: false });
    drag(dot, 30, 0);
    expect(dot.getAttribute('cx')).to.equal('50');
    const model = { turn: 5 };
    create(model, { trigger: area, x: { mapTo: 'turn' } });
    drag(area, 30, 20);
    expect(model).to.eql({ turn: 35 });
  });
});

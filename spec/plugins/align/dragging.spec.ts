import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { cornerOf, expectAt, expectNear, mount, on } from '../../support/page.js';
import { drag, flick, key, press } from '../../support/pointer.js';
import { settle, world } from '../../support/world.js';
import { block, guideAxes, guides, placeOf, setUp } from './set-up.js';

describe('align: a dragged box', () => {
  for (const [what, way, place] of [
    ['its left edge to a left edge', [154, 0], [200, 50]],
    ['its right edge to a left edge', [85, 0], [140, 50]],
    ['its centre to a centre', [167, 0], [220, 50]],
    ['its top to a bottom', [0, 196], [50, 240]],
    ['along both axes at once', [253, 88], [300, 140]],
    ['to nothing that is further than the distance', [257, 0], [307, 50]],
  ]) {
    it(`clings ${what}`, () => {
      const { box } = setUp();
      drag(box, ...way);
      expectNear(placeOf(box), place);
    });
  }

  it('takes the nearest line, and lets go of it again', () => {
    const { box } = setUp({ distance: 10 }, { after: block('a', 200, 200) + block('b', 207, 0) });
    const pointer = press(box).by(155, 12);
    expectAt(box, [307, 162]);
    pointer.by(-3, 0);
    expectAt(box, [300, 162]);
    pointer.by(-25, 0);
    expectAt(box, [277, 162]);
  });

  for (const [zoom, area] of [
    [0.5, 'scale:.5;transform-origin:0 0'],
    [2, 'scale:2;transform-origin:0 0'],
  ]) {
    it(`counts the distance on the screen at a zoom of ${zoom}`, () => {
      const { box, other } = setUp({}, { area });
      const pointer = press(box).by(250 * zoom + 7, 0);
      expectNear([cornerOf(box)[0]], [cornerOf(other)[0] + 100 * zoom + 7]);
      pointer.by(-2, 0).pause().release();
      expectNear(placeOf(box), [300, 50]);
    });
  }

  it('reads `to` at each drag, and leaves out what is hidden or inside the box', () => {
    const { box, area } = setUp(
      { to: '.block' },
      { inside: block('inner', 20, 20, 10, 10), after: block('gone', 73, 0) },
    );
    area.lastElementChild.hidden = true;
    drag(box, 22, 0);
    expectNear(placeOf(box), [72, 50]);
    area.insertAdjacentHTML('beforeend', block('new', 200, 200));
    drag(box, 125, 0);
    expectNear(placeOf(box), [200, 50]);
  });

  it('clings to the edges and centre of its canvas, if `to` names that', () => {
    const { box } = setUp({ to: '#area' });
    drag(box, 117, -46);
    expectNear(placeOf(box), [170, 0]);
  });

  it('clings to a rule that has no width, in right-to-left text', () => {
    const { box } = setUp({}, { area: 'direction:rtl', after: block('rule', 200, 0, 0, 290) });
    press(box).by(153, 0);
    expectAt(box, [300, 150]);
    expectNear(guides().x, [300, 100, 1, 290]);
  });

  it('clings among the shapes of a drawing', () => {
    const { shape } =
      mount(`<svg width="400" height="400" viewBox="0 0 200 200" style="display:block">
      <title>Shapes</title><rect id="shape" x="10" y="10" width="20" height="20"/>
      <circle cx="100" cy="100" r="30"/></svg>`);
    $(shape).draggable().align();
    drag(shape, 157, 0);
    expectAt(shape, [180, 20]);
  });

  it('leaves out dependents, also those that a start handler has chosen', () => {
    const { box, mate, $box } = setUp(
      {},
      { after: block('mate', 80, 120) + block('other', 200, 200) },
    );
    on(box, 'draggablestart', () => $box.draggable({ dependents: mate }));
    const pointer = press(box).by(33, 0);
    expectAt(box, [183, 150]);
    pointer.by(120, 0).pause().release();
    expectNear([...placeOf(box), ...placeOf(mate)], [200, 50, 230, 120]);
  });

  it('clings by the size of its ghost, and neither to that nor to itself', () => {
    const ghost = () => $(block('', 0, 0, 20, 20));
    const { box } = setUp({ to: '#box,.block', draggable: { ghost } });
    const pointer = press(box).by(0, 63);
    const body = document.querySelector('.block:not(#other)');
    expect(guideAxes()).to.equal('');
    pointer.by(296 - cornerOf(body)[0] - 20, 0);
    expectNear([body.getBoundingClientRect().right], [300]);
  });

  it('stays on its axis, and shows no guide for the other one', () => {
    const { box } = setUp(
      { draggable: { axis: 'x' } },
      { after: block('near', 200, 53) + block('level', 350, 50) },
    );
    press(box).by(88, 9);
    expectAt(box, [240, 150]);
    expect(guideAxes()).to.equal('x');
  });

  it('passes over a line beyond its walls for one inside them', () => {
    const { box } = setUp(
      { draggable: { containment: 'parent' } },
      { after: block('outside', 402, 200) + block('inside', 395, 250) },
    );
    drag(box, 300, 0);
    expectNear(placeOf(box), [335, 50]);
  });

  it('stays on its grid, and shows only lines that lie on it', () => {
    const { box } = setUp(
      { draggable: { grid: 10 } },
      { after: block('off', 143, 200) + block('on', 300, 200) },
    );
    const pointer = press(box).by(92, 0);
    expectAt(box, [240, 150]);
    expect(guideAxes()).to.equal('');
    pointer.by(160, 0);
    expectAt(box, [400, 150]);
    expect(guideAxes()).to.equal('x');
  });

  it('leaves keys, scripts and throws alone', () => {
    const { box, $box } = setUp(
      { distance: 500, draggable: { keyboard: true, throw: true } },
      { after: block('other', 123, 200) },
    );
    key(box, 'ArrowRight');
    expectNear(placeOf(box), [60, 50]);
    $box.draggable.moveTo({ left: 165 });
    expectNear(placeOf(box), [65, 50]);
    flick(box, 50, 0);
    const [released] = cornerOf(box);
    world.clock.advance(16);
    expect(cornerOf(box)[0] - released).to.be.within(1, 9);
    expect(guideAxes()).to.equal('');
    settle();
  });

  it('ignores the moves of a draggable inside it', () => {
    const { inner } = setUp({}, { inside: block('inner', 20, 20, 20, 20) });
    $(inner).draggable();
    drag(inner, 133, 0);
    expectNear(placeOf(inner), [153, 20]);
  });

  it('tells the handlers of the page where it clings, whenever they were added', () => {
    const { box } = mount(`${block('box', 50, 50)}${block('other', 200, 200)}`);
    const heard = [];
    on(box, 'draggablemove', ({ newPoint }) => heard.push(newPoint.left));
    $(box).align().draggable();
    drag(box, 153, 0);
    expectNear(heard.slice(-1), [200]);
  });

  it('follows its options in mid-drag, and refuses bad ones', () => {
    const { box, $box } = setUp();
    const pointer = press(box).by(255, 0);
    $box.align({ distance: 2 });
    pointer.by(-1, 0, { steps: 1 });
    expectAt(box, [404, 150]);
    for (const bad of [{ distance: -1 }, { to: 5 }, { to: '>>' }, { guides: 1 }])
      expect(() => $box.align(bad)).to.throw(TypeError, Object.keys(bad)[0]);
  });
});

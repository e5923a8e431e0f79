import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { BOX, expectAt, expectNear, mountBox, on, record } from '../../support/page.js';
import { drag, flick, key, press } from '../../support/pointer.js';
import { settle } from '../../support/world.js';

function setUp(options?, markup?) {
  const page = mountBox(markup);
  const log = record(page.box);
  return { ...page, log, last: () => log.of('move').at(-1), $box: $(page.box).draggable(options) };
}

describe('the fields of draggablemove', () => {
  it('pointer is on the page, also where the element cannot follow it', () => {
    const { box, last } = setUp({ axis: 'x' }, { area: 'height:3000px' });
    scrollTo(0, 100);
    drag(box, 40, 30);
    expect(last().pointer).to.eql({ left: 220, top: 210 });
  });

  it('pointer is the middle of the new place for keys and scripts', () => {
    const { box, $box, last } = setUp({ keyboard: true });
    key(box, 'ArrowRight');
    expectNear(Object.values(last().pointer), [190, 180]);
    $box.draggable.moveTo({ top: 200 });
    expectNear(Object.values(last().pointer), [190, 230]);
  });

  it('heldBy tells a pointer from keys, a throw and a script', () => {
    const { box, $box, last } = setUp({ keyboard: true, throw: true });
    const heard = [];
    const note = () => heard.push(last().heldBy);
    flick(box, 50, 0);
    note();
    settle();
    note();
    key(box, 'ArrowDown');
    note();
    $box.draggable.moveTo({ top: 200 });
    note();
    expect(heard).to.eql(['pointer', null, 'keys', null]);
  });

  it('moving and rectAt are about the ghost and the dependents', () => {
    const ghost = document.createElement('div');
    ghost.style.cssText = 'width:30px;height:20px';
    const { box, other, last } = setUp(
      { ghost: () => ghost, dependents: '#other' },
      { after: `<div id="other" style="${BOX}"></div>` },
    );
    press(box).by(20, 0);
    expect(last().moving).to.have.ordered.members([ghost, other]);
    const { left, top, right, bottom } = last().rectAt({ left: 5, top: 7 });
    expectNear([left, top, right, bottom], [5, 7, 35, 27]);
  });

  it('constrain keeps a changed point on the axis and the grid, and inside the walls', () => {
    const { box } = setUp(
      { axis: 'x', grid: 50, containment: 'parent' },
      { area: 'scale:2;transform-origin:0 0' },
    );
    on(box, 'draggablemove', (event) => {
      event.newPoint = event.constrain({ left: 5000, top: 0 });
    });
    drag(box, 20, 0);
    expectAt(box, [700, 200]);
  });
});

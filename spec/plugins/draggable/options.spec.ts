import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import {
  BOX,
  centreOf,
  expectAt,
  expectNear,
  mount,
  mountBox,
  record,
} from '../../support/page.js';
import { drag, press } from '../../support/pointer.js';
import { world } from '../../support/world.js';

function setUp(options, markup?) {
  const elements = mountBox(markup);
  $(elements.box).draggable(options);
  return elements;
}

describe('draggable options', () => {
  it('moves by translate, and rests in left and top', () => {
    const { box } = setUp();
    const pointer = press(box).by(40, 20);
    expect([box.style.left, box.style.translate]).to.eql(['50px', '40px 20px']);
    pointer.release();
    expect([box.style.left, box.style.top, box.style.translate]).to.eql(['90px', '70px', '']);
  });

  it('makes a static element relative, but not by a mere press', () => {
    const { box } = setUp({}, { box: 'position:static' });
    press(box).release();
    expect(box.style.position).to.equal('static');
    drag(box, 40, 20);
    expect([box.style.position, box.style.left, box.style.top]).to.eql([
      'relative',
      '40px',
      '20px',
    ]);
  });

  it('keeps the width of text that would wrap anew, and leaves its height free', () => {
    const { box } = setUp(
      {},
      { box: 'width:auto;height:auto', inside: 'some words that could wrap' },
    );
    const { offsetWidth, offsetHeight } = box;
    drag(box, 300, 0);
    expect([box.offsetWidth, box.style.left]).to.eql([offsetWidth, '350px']);
    box.append(document.createElement('br'), 'more');
    expect(box.offsetHeight).to.be.above(offsetHeight);
  });

  it('positioning forces left and top, or translate', () => {
    const { box } = setUp({ positioning: 'offset' });
    const pointer = press(box).by(40, 20);
    expect([box.style.left, box.style.translate]).to.eql(['90px', '']);
    pointer.release();
    drag($(box).draggable({ positioning: 'translate' })[0], 10, 10);
    expect([box.style.left, box.style.translate]).to.eql(['90px', '10px 10px']);
  });

  for (const [options, pointerType, needed] of [
    [{}, 'mouse', 4],
    [{}, 'pen', 4],
    [{}, 'touch', 8],
    [{ threshold: 20 }, 'touch', 20],
    [{ threshold: 0 }, 'mouse', 1],
  ]) {
    it(`a ${pointerType} starts after ${needed} px and catches up, with ${JSON.stringify(options)}`, () => {
      const { box } = setUp(options);
      const pointer = press(box, { pointerType }).by(needed - 1, 0, { steps: 1 });
      expectAt(box, [150, 150]);
      pointer.by(1, 0, { steps: 1 });
      expectAt(box, [150 + needed, 150]);
    });
  }

  it('axis keeps to one line, and leaves the other way to a finger', () => {
    const { box } = setUp({ axis: 'x' });
    drag(box, 40, 20);
    expectAt(box, [190, 150]);
    expect(box.style.touchAction).to.match(/^pan-y/);
    drag($(box).draggable({ axis: 'y' })[0], 40, 20);
    expectAt(box, [190, 170]);
  });

  const PARTS = {
    inside:
      '<p id="grip" class="grip" style="margin:0"><b id="no">x</b> y</p><input id="field" size="1">',
    after: '<i id="outside">z</i>',
  };
  const forms = {
    selector: (element) => `#${element.id}`,
    element: (element) => element,
    array: (element) => [element],
    NodeList: (element) => document.querySelectorAll(`#${element.id}`),
    Set: (element) => new Set([element]),
    cash: (element) => $(element),
  };
  for (const [name, form] of Object.entries(forms)) {
    it(`handle and cancel take a ${name}`, () => {
      const { box, grip, no } = mountBox(PARTS);
      $(box).draggable({ handle: form(grip), cancel: form(no) });
      drag(box, 10, 0);
      drag(no, 10, 0);
      expectAt(box, [150, 150]);
      drag(grip, 10, 0);
      expectAt(box, [160, 150]);
    });
  }

  it('a handle may be added later, or lie outside', () => {
    const { box, outside } = setUp({ handle: '.late' }, PARTS);
    drag($('<u class="late">w</u>').appendTo(box)[0], 10, 0);
    $(box).draggable({ handle: outside });
    drag(outside, 10, 0);
    expectAt(box, [170, 150]);
  });

  it('a field starts no drag, unless it is the handle or the element', () => {
    const { box, field, grip, no } = setUp({}, PARTS);
    grip.contentEditable = 'true';
    drag(field, 10, 0);
    drag(no, 10, 0);
    expectAt(box, [150, 150]);
    drag($(box).draggable({ handle: 'input' }).find('input')[0], 10, 0);
    expectAt(box, [160, 150]);
    drag($(field).draggable()[0], 10, 0);
    expect(field.style.left).to.equal('10px');
  });

  it('catchElement centres the element at the press, and goes on dragging', () => {
    const { box, area } = setUp({ catchElement: '#area' });
    const log = record(box);
    const pointer = press(area, { at: [400, 300] });
    expectNear(centreOf(box), [400, 300]);
    pointer.by(1, 1, { steps: 1 }).release();
    expectNear(centreOf(box), [401, 301]);
    expect(log.names()).to.eql(['start', 'move', 'end', 'settle']);
  });

  it('a shared catchElement gets its own touch-action back with the last deinit', () => {
    const { box, other, area } = mountBox({ area: 'touch-action:pan-x', after: '<p id="other">' });
    $([box, other]).draggable({ catchElement: area });
    $(box).deinit();
    expect(area.style.touchAction).to.equal('none');
    $(other).deinit();
    expect(area.style.touchAction).to.equal('pan-x');
  });

  it('grid is aligned to the parent, in its own pixels', () => {
    const { box } = setUp({ grid: [40, 25] }, { area: 'scale:.5;transform-origin:0 0' });
    drag(box, 18, 14);
    expect([box.style.left, box.style.top]).to.eql(['80px', '75px']);
  });

  it('stack brings the dragged one to the front, without ever higher numbers', () => {
    const { root, a, b } = mount(
      ['a', 'b', 'c']
        .map(
          (id) =>
            `<div id="${id}" style="${BOX}position:absolute;top:0;z-index:${id === 'c' ? 5 : 'auto'}"></div>`,
        )
        .join(''),
    );
    $(root.children).draggable({ stack: root.children });
    for (const element of [a, b, a, b, a]) {
      drag(element, 5, 0);
      expect(document.elementFromPoint(30, 30)).to.equal(element);
    }
    expect(Number(a.style.zIndex)).to.be.below(8);
  });

  it('dragClass, dragCursor and dragStyle last for the drag', () => {
    const { box } = setUp(
      {
        dragClass: ['own', 'a b'],
        dragCursor: 'move',
        dragStyle: { opacity: 0.5, borderRadius: 4 },
      },
      { box: 'opacity:.9' },
    );
    box.className = 'own';
    const looks = () => [
      box.className,
      box.style.cursor,
      box.style.opacity,
      box.style.borderRadius,
    ];
    const pointer = press(box);
    expect(looks()).to.eql(['own', '', '0.9', '']);
    pointer.by(20, 0);
    expect(looks()).to.eql(['own a b', 'move', '0.5', '4px']);
    pointer.release();
    expect(looks()).to.eql(['own', '', '0.9', '']);
  });

  it('disabled drags nothing, and gives touch back to the page', () => {
    const { box } = setUp({ disabled: true });
    drag(box, 20, 0);
    expect(box.style.touchAction).to.equal('');
    drag($(box).draggable.enable()[0], 20, 0);
    drag($(box).draggable.disable()[0], 20, 0);
    expectAt(box, [170, 150]);
  });

  it('speed scales and inverts', () => {
    const { box } = setUp({ speed: -0.5 });
    drag(box, 40, 20);
    expectAt(box, [130, 140]);
  });

  it('delay waits for a mouse, and lets an early finger go', () => {
    const { box } = setUp({ delay: 300 });
    const mouse = press(box).by(20, 0);
    expectAt(box, [150, 150]);
    world.clock.advance(300);
    expectAt(box, [170, 150]);
    mouse.release();
    press(box, { pointerType: 'touch' }).by(20, 0).pause().pause().by(20, 0).release();
    expectAt(box, [170, 150]);
    press(box, { pointerType: 'touch' }).pause().pause().by(20, 0).release();
    expectAt(box, [190, 150]);
  });

  it('dependents move by the same amount on the page, and revert too', () => {
    const { box, other } = setUp(
      { dependents: '#other, #box' },
      {
        after: `<div style="scale:2;transform-origin:0 0"><div id="other" style="${BOX}"></div></div>`,
      },
    );
    const log = record(box);
    drag(box, 40, 20);
    expectAt(box, [190, 170]);
    expectAt(other, [140, 120]);
    expect(other.style.left).to.equal('20px');
    log.of('end')[0].revert();
    expectAt(other, [100, 100]);
  });

  it('render replaces placement, and its offsets add up over drags', () => {
    const offsets = [];
    const { box } = setUp({ render: (element, { x, y }) => offsets.push([element.id, x, y]) });
    const style = box.style.cssText;
    drag(box, 40, 20);
    drag(box, 8, 4);
    expect(offsets.at(-1)).to.eql(['box', 48, 24]);
    expect(box.style.cssText).to.equal(style);
    $(box).draggable.reset();
    expect(offsets.at(-1)).to.eql(['box', 0, 0]);
  });

  for (const options of [{}, { grid: 1 }]) {
    it(`render counts the pointer's way across the parent, with ${JSON.stringify(options)}`, () => {
      let last = {};
      const render = (element, offset) => {
        last = offset;
        element.style.rotate = `${offset.x}deg`;
      };
      const markup = {
        area: 'overflow:auto;margin-bottom:3000px',
        after: '<p style="height:900px">',
      };
      const { box, area } = setUp({ ...options, render }, markup);
      drag(box, 30, 0);
      const pointer = press(box).by(20, 0);
      scrollTo(0, 10);
      area.scrollTop = 5;
      pointer.pause();
      expectNear([last.x, last.y], [50, 15]);
    });
  }

  it('render may scroll the parent, as in drag-to-scroll', () => {
    const render = ({ parentNode }, { y }) => parentNode.scrollTo(0, -y);
    const { box, area } = setUp({ render }, { area: 'overflow:auto', box: 'height:900px' });
    drag(box, 0, -80);
    expect(area.scrollTop).to.equal(80);
  });

  it('render is contained, whatever it does with the offset', () => {
    const { box } = setUp({
      containment: 'parent',
      render: ({ style }, { x, y }) => style.setProperty('transform', `translate(${x}px,${y}px)`),
    });
    drag(box, 100, 100);
    drag(box, 500, 500);
    expectAt(box, [440, 340]);
  });
});

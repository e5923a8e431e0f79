import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { LAYOUTS } from '../../support/layouts.js';
import { cornerOf, expectAt, expectNear, mount, mountBox, sizeOf } from '../../support/page.js';
import { drag, flick, key, press } from '../../support/pointer.js';
import { settle, takeErrors, world } from '../../support/world.js';

/** Starts a drag, and gives the element that it has added. */
function lift(box, x = 40, y = 20) {
  const all = () => [...box.getRootNode().querySelectorAll('*')];
  const before = all();
  const pointer = press(box).by(x, y);
  return { pointer, ghost: all().find((child) => !before.includes(child)) };
}

describe('a ghost', () => {
  for (const [name, { body, prepare }] of Object.entries(LAYOUTS)) {
    it(`moves in place of the original, which follows on release: ${name}`, () => {
      const elements = mount(body);
      const box = prepare?.() ?? elements.box;
      world.cleanUps.push(() => $(box).deinit());
      const [x, y] = cornerOf($(box).draggable({ ghost: true })[0]);
      const { pointer, ghost } = lift(box);
      expectAt(box, [x, y]);
      expectAt(ghost, [x + 40, y + 20], 1);
      expectNear(sizeOf(ghost), sizeOf(box), 1.5, 'size');
      pointer.release();
      expectAt(box, [x + 40, y + 20], 1);
      expect(ghost.isConnected).to.equal(false);
    });
  }

  it('doubles no id, unchecks no radio button, and shifts no layout', () => {
    const { box, radio, next, form } = mount(`<form id="form" style="display:flex;gap:9px">
      <p id="box"><input id="radio" type="radio" name="pick" checked>one</p><p id="next">two</p></form>`);
    const corner = cornerOf(next);
    lift($(box).draggable({ ghost: true })[0]);
    expect(document.querySelectorAll('#box, #radio')).to.have.length(2);
    expect([radio.checked, [...new FormData(form)].length]).to.eql([true, 1]);
    expectAt(next, corner);
  });

  it("leaves an only child's margins alone, and shows choices and drawings", () => {
    const { box, next, pick, canvas } = mount(`<style>p:not(:last-child){margin-bottom:40px}</style>
      <div><p id="box"><select id="pick"><option>a<option>b</select><canvas id="canvas"></canvas></p></div>
      <div id="next">next</div>`);
    pick.value = 'b';
    canvas.getContext('2d').fillRect(0, 0, 9, 9);
    const corner = cornerOf(next);
    const { ghost, pointer } = lift($(box).draggable({ ghost: true })[0]);
    expectAt(next, corner);
    const [, , , alpha] = ghost.lastChild.getContext('2d').getImageData(1, 1, 1, 1).data;
    expect([ghost.firstChild.value, alpha]).to.eql(['b', 255]);
    pointer.release();
    expect(box.style.margin).to.equal('');
  });

  it('may come from a function', () => {
    const { box } = mountBox();
    $(box).draggable({ ghost: (element) => $(`<b>${element.id}</b>`) });
    const { ghost, pointer } = lift(box);
    expect(ghost.textContent).to.equal('box');
    expectAt(ghost, [190, 170], 0.5);
    pointer.release();
    expectAt(box, [190, 170], 0.5);
  });

  it('gives way to the original, with a clear error, if the function gives none', () => {
    const { box } = mountBox();
    drag($(box).draggable({ ghost: () => 'text' })[0], 40, 20);
    expectAt(box, [190, 170]);
    expect(takeErrors().join()).to.match(/ghost function gave "text"/);
  });

  for (const [name, end] of Object.entries({
    Escape: () => key(document.body, 'Escape'),
    pointercancel: (_box, pointer) => pointer.cancel(),
    deinit: (box) => $(box).deinit(),
    'a release after the original is gone': (box, pointer) => [box.remove(), pointer.release()],
  })) {
    it(`is removed by ${name}`, () => {
      const { box } = mountBox();
      const { ghost, pointer } = lift($(box).draggable({ ghost: true })[0]);
      end(box, pointer);
      settle();
      expect(ghost.isConnected).to.equal(false);
    });
  }

  it('is contained, and hands a throw to the original', () => {
    const { box } = mountBox();
    $(box).draggable({ ghost: true, containment: 'parent', throw: { collision: 'slide' } });
    const { ghost, pointer } = lift(box, 0, 900);
    expectAt(ghost, [150, 340]);
    pointer.pause().release();
    flick(box, 100, 0);
    settle();
    expectAt(box, [440, 340]);
  });

  it('makes the trip home itself on revert', () => {
    const { box } = mountBox();
    const { ghost, pointer } = lift($(box).draggable({ ghost: true, revert: true })[0], 100, 0);
    pointer.pause().release();
    world.clock.advance(80);
    expectAt(box, [150, 150]);
    expect(cornerOf(ghost)[0]).to.be.within(160, 245);
    settle();
    expect([ghost.isConnected, box.style.left]).to.eql([false, '50px']);
  });
});

import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { Drag } from '../../../src/drag/index.js';
import { containment, ghost } from '../../../src/features/index.js';
import { centreOf, cornerOf, expectAt, expectNear, mount, record } from '../../support/page.js';
import { key, press } from '../../support/pointer.js';
import { settle, world } from '../../support/world.js';

const badge = () => $('<b style="display:block;width:80px;height:20px">3</b>');
const shown = () => document.querySelector('[data-tugkit-ghost]');

/** A 500 px `#row` at (200, 100), in an 800 px `#app` that has a `#folder` at each end. */
function mail(options, appStyle = '') {
  const page = mount(`<style>#app>*{position:absolute;height:40px}</style>
    <div id="app" style="position:relative;width:800px;height:400px;transform-origin:0 0;${appStyle}">
      <div id="folder" style="left:0;top:200px;width:100px"></div>
      <div id="bin" style="left:700px;top:200px;width:100px"></div>
      <div id="row" style="left:200px;top:100px;width:500px"></div>
      <div id="other" style="left:200px;top:300px;width:50px"></div>
    </div>`);
  $(page.row).draggable({ ghost: badge, ghostAt: { left: 10, top: 5 }, ...options });
  return page;
}

const hold = (row, x, y) => press(row, { at: [600, 120] }).to(x, y);

describe('ghostAt', () => {
  it('puts that point of the ghost under the pointer, and the original lands on its corner', () => {
    const { row } = mail();
    const heard = record(row);
    const pointer = hold(row, 300, 250);
    expectAt(shown(), [290, 245]);
    expect(heard.of('move').at(-1).newPoint).to.eql({ left: 290, top: 245 });
    expect(shown().hasAttribute('data-tugkit-part')).to.equal(true);
    pointer.pause().release();
    expectAt(row, [290, 245]);
  });

  it("keeps a ghost's centre there while it grows", () => {
    const pointer = hold(mail({ ghostAt: 'center' }).row, 300, 250);
    expectAt(shown(), [260, 240]);
    shown().style.width = '120px';
    pointer.by(10, 0);
    expectNear(centreOf(shown()), [310, 250]);
  });

  it("counts in the ghost's own pixels under a scale, and on a scrolled page", () => {
    const { row } = mail({ ghostAt: { left: 40, top: 20 } }, 'scale:0.5;margin-bottom:2000px');
    scrollTo(0, 30);
    const pointer = press(row).to(200, 100);
    expectAt(shown(), [180, 120]);
    pointer.pause().release();
    expectAt(row, [180, 120]);
  });

  it('comes to the press on a locked axis too, which the original and its dependents keep', () => {
    const { row, other } = mail({ axis: 'y', dependents: '#other' });
    const pointer = hold(row, 500, 155);
    expectAt(shown(), [590, 150]);
    pointer.pause().release();
    expectAt(row, [200, 150]);
    expectAt(other, [200, 350]);
  });

  for (const tolerance of ['intersect', 'pointer', 'fit']) {
    it(`drops on the zone that the ghost was over, by ${tolerance}, inside walls`, () => {
      const { row, bin, folder } = mail({ containment: 'parent' });
      $([bin, folder]).droppable({ tolerance });
      const heard = record(bin, 'droppable', 'over out drop');
      hold(row, 720, 215).pause().release();
      expect(heard.names()).to.eql(['over', 'drop']);
      expectAt(row, [300, 210]);
    });
  }

  it('glides home from where it was let go', () => {
    const { row } = mail({ containment: 'parent', revert: true });
    hold(row, 720, 215).pause().release();
    expectAt(shown(), [710, 210]);
    expectAt(row, [200, 100]);
    settle();
    expect([shown(), row.style.left]).to.eql([null, '200px']);
  });

  it('leaves everything where it was after Escape', () => {
    const { row, other } = mail({ dependents: '#other' });
    hold(row, 300, 250);
    key(document.body, 'Escape');
    expect([cornerOf(row), cornerOf(other)].flat()).to.eql([200, 100, 200, 300]);
  });

  it('means nothing to keys', () => {
    const { row } = mail({ keyboard: true });
    key(row, 'ArrowDown');
    expectAt(shown(), [200, 110]);
    key(row, 'Enter');
    expectAt(row, [200, 110]);
  });

  it('refuses half a point', () => {
    expect(() => mail({ ghostAt: { left: 3 } })).to.throw(TypeError, /ghostAt.*\{left, top\}/);
  });
});

describe('a ghost that the page removes', () => {
  it('comes back under a pointer', () => {
    const { row } = mail();
    const pointer = hold(row, 300, 250);
    shown().remove();
    pointer.pause().by(10, 0);
    expectAt(shown(), [300, 245]);
  });

  it('comes back for keys', () => {
    const { row } = mail({ keyboard: true });
    key(row, 'ArrowDown');
    shown().remove();
    world.clock.advance(20);
    key(row, 'ArrowDown');
    expectAt(shown(), [200, 120]);
  });
});

describe('a ghost that leaves its original', () => {
  it('carries on inside its walls when the original is replaced', () => {
    const { row, app } = mail({ disabled: true });
    const ends = [];
    const options = { ghost: true, ghostAt: 'center', leavesOriginal: true, containment: app };
    const hooks = { end: ({ cancelled }) => ends.push(cancelled) };
    const drag = new Drag(row, options, hooks, [containment, ghost]);
    world.cleanUps.push(() => drag.destroy());
    drag.update();
    const pointer = hold(row, 400, 200);
    row.replaceWith(row.cloneNode());
    pointer.pause().to(400, 600);
    expectAt(shown(), [150, 360]);
    pointer.pause().release();
    expect([ends, shown()]).to.eql([[false], null]);
  });
});

import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import {
  BOX,
  centreOf,
  expectAt,
  expectNear,
  mountBox,
  on,
  openFrame,
  record,
} from '../../support/page.js';
import { drag, key, press } from '../../support/pointer.js';
import { settle, takeErrors, world } from '../../support/world.js';

const WHOLE = ['start', 'move', 'end', 'settle'];

function setUp(options?, markup?) {
  const elements = mountBox(markup);
  $(elements.box).draggable(options);
  return { ...elements, log: record(elements.box) };
}

describe('draggable, whatever happens', () => {
  it('of nested draggables, the innermost moves', () => {
    const { box, area } = setUp();
    drag($(area).draggable().children()[0], 20, 20);
    expectAt(area, [100, 100]);
    expectAt(box, [170, 170]);
  });

  it('only the primary button drags', () => {
    const { box } = setUp();
    drag(box, 20, 20, { button: 2 });
    expectAt(box, [150, 150]);
  });

  for (const [name, cancel] of Object.entries({
    Escape: () => key(document.body, 'Escape'),
    pointercancel: (pointer) => pointer.cancel(),
    'the loss of focus': () => dispatchEvent(new Event('blur')),
  })) {
    it(`${name} cancels, and puts the element back`, () => {
      const { box, log } = setUp({ throw: true });
      const pointer = press(box).by(40, 40);
      cancel(pointer);
      pointer.by(10, 10).release();
      settle();
      expectAt(box, [150, 150]);
      expect([log.names(), log.of('end')[0].cancelled]).to.eql([WHOLE, true]);
    });
  }

  it('a release that was never seen ends the drag at the next move, with no throw', () => {
    const { box, log } = setUp({ throw: true });
    press(box).by(40, 0).hover();
    settle();
    expectAt(box, [190, 150]);
    expect(log.names()).to.eql(WHOLE);
  });

  it('a new press after an unseen release starts afresh', () => {
    const { box, log } = setUp();
    press(box).by(40, 0);
    drag(box, 10, 0);
    expectAt(box, [200, 150]);
    expect(log.names()).to.eql([...WHOLE, ...WHOLE]);
  });

  for (const [name, change] of Object.entries({
    'the page scrolls': () => scrollTo(0, 90),
    'the pane scrolls': (area) => area.scrollTo(0, 70),
    'an ancestor moves': (area) => area.style.setProperty('margin-left', '30px'),
    'an ancestor zooms': (area) => area.style.setProperty('zoom', '1.25'),
    'an ancestor turns and scales': (area) =>
      area.style.setProperty('transform', 'rotate(50deg) scale(.7)'),
    'an ancestor is mirrored about the element': (area) =>
      area.style.setProperty('transform', 'translate(-160px, -60px) scale(-1) translate(0, 40px)'),
    'the element is re-appended': (area, box) => area.after(box),
    'a script rewrites its style': (_area, box) =>
      box.setAttribute('style', `${BOX}position:absolute;left:9px;top:9px`),
  })) {
    it(`stays under a resting pointer when ${name}`, () => {
      const { box, area } = setUp(
        {},
        { area: 'overflow:auto;margin-bottom:3000px', after: '<div style="height:900px"></div>' },
      );
      const pointer = press(box).by(40, 20);
      change(area, box);
      pointer.pause();
      expectNear(centreOf(box), pointer.point, 1);
      pointer.by(15, 25);
      expectNear(centreOf(box), pointer.point, 1);
      pointer.release();
      expectNear(centreOf(box), pointer.point, 1);
    });
  }

  it('keeps the grabbed point, not the centre, when an ancestor zooms', () => {
    const { box, area } = setUp();
    const pointer = press(box, { at: [160, 170] }).by(40, 20);
    area.style.scale = '2';
    pointer.by(4, 4);
    expectAt(box, [204 - 20, 194 - 40], 0.5);
  });

  it('goes on after being hidden for a while', () => {
    const { box, log } = setUp();
    const pointer = press(box).by(20, 0);
    box.hidden = true;
    pointer.by(20, 0);
    box.hidden = false;
    pointer.by(20, 0).release();
    expectAt(box, [210, 150]);
    expect(log.names()).to.eql(WHOLE);
  });

  it('released while hidden, it stays where it was last seen', () => {
    const { box, log } = setUp({ throw: true });
    const pointer = press(box).by(20, 0);
    box.hidden = true;
    pointer.by(20, 0).release();
    settle();
    box.hidden = false;
    expectAt(box, [170, 150]);
    expect(log.names()).to.eql(WHOLE);
  });

  it('ends once when the element is removed', () => {
    const { box, log } = setUp();
    const pointer = press(box).by(20, 0);
    box.remove();
    pointer.by(20, 0).release();
    expect([log.names(), log.of('end')[0].cancelled]).to.eql([WHOLE, true]);
  });

  it('works when it was hidden at set-up', () => {
    const { box, area } = setUp({ containment: 'parent', grid: 10 }, { area: 'display:none' });
    area.style.display = '';
    drag(box, 900, 22);
    expectAt(box, [440, 170]);
  });

  it('starts from where a script has put it', () => {
    const { box } = setUp();
    drag(box, 20, 20);
    Object.assign(box.style, { left: '200px', top: '10%' });
    drag(box, 20, 20);
    expectAt(box, [320, 150]);
  });

  it('drags in an iframe from the script of the outer page', async () => {
    const { box } = await openFrame(`<div id="box" style="${BOX}"></div>`, [], 'scale:.5');
    world.cleanUps.push(() => $(box).deinit());
    drag($(box).draggable({ containment: 'viewport' })[0], 40, 900);
    expectAt(box, [40, 90]);
  });

  it('survives handlers that throw', () => {
    const { box, log } = setUp();
    on(box, 'draggablestart draggablemove draggableend', () => {
      throw new Error('broken');
    });
    press(box).by(20, 0, { steps: 1 }).release();
    expectAt(box, [170, 150]);
    expect([log.names(), takeErrors()]).to.eql([WHOLE, ['broken', 'broken', 'broken']]);
  });

  for (const option of ['containment', 'snap', 'ease', 'revert', 'render', 'ghost']) {
    it(`survives a function for ${option} that throws`, () => {
      const { box, log } = setUp({
        snap: 50,
        [option]: () => {
          throw new Error('broken');
        },
      });
      drag(box, 20, 0);
      settle();
      expect(log.names().filter((name) => name !== 'move')).to.eql(['start', 'end', 'settle']);
      expect(takeErrors()).to.include('broken');
    });
  }

  it('takes new options in mid-drag', () => {
    const { box } = setUp();
    on(box, 'draggablemove', () =>
      $(box).draggable('option', { containment: 'parent', axis: 'x' }),
    );
    drag(box, 900, 0);
    expectAt(box, [440, 150]);
  });

  for (const newPoint of [
    { left: Number.NaN, top: 0 },
    { left: 0, top: Infinity },
    { left: 5 },
    null,
  ]) {
    it(`stays, with one clear error, for a newPoint of ${JSON.stringify(newPoint)}`, () => {
      const { box } = setUp();
      on(box, 'draggablemove', (event) => Object.assign(event, { newPoint }));
      drag(box, 40, 40);
      expectAt(box, [150, 150]);
      const errors = takeErrors();
      expect(errors).to.have.length(1);
      expect(errors[0]).to.match(/newPoint cannot be .*finite/);
    });
  }

  it('auto-scroll goes on while the pointer rests, to the end of the pane and no further', () => {
    const { box, area } = setUp(
      { scroll: true },
      { area: 'overflow:auto', after: '<div style="height:900px"></div>' },
    );
    const pointer = press(box).to(180, 395);
    settle();
    expect(area.scrollTop).to.equal(600);
    expectNear(centreOf(box), pointer.point, 1);
    pointer.to(180, 105).pause().release();
    const { scrollTop } = area;
    settle();
    expect(area.scrollTop).to.equal(scrollTop).and.within(1, 599);
  });

  it('auto-scroll moves the window, and only when asked', () => {
    const { box } = setUp({}, { area: 'height:2000px' });
    press(box).to(180, 690).pause().cancel();
    expect(scrollY).to.equal(0);
    const pointer = press($(box).draggable({ scroll: true })[0]).to(180, 690);
    settle();
    expect(scrollY).to.equal(1500);
    expectNear(centreOf(box), pointer.point, 1);
  });
});

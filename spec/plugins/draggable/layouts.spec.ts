import { expect } from 'chai';
import $ from '../../../plugins/entries/index.js';
import { LAYOUTS } from '../../support/layouts.js';
import { centreOf, cornerOf, expectAt, expectNear, mount, on, sizeOf } from '../../support/page.js';
import { drag, press } from '../../support/pointer.js';
import { world } from '../../support/world.js';

const plus = ([x, y], byX, byY) => [x + byX, y + byY];

describe('draggable in any layout', () => {
  for (const [name, { body, prepare }] of Object.entries(LAYOUTS)) {
    describe(name, () => {
      function setUp(options?) {
        const elements = mount(body);
        const box = prepare?.() ?? elements.box;
        $(box).draggable(options);
        world.cleanUps.push(() => $(box).deinit());
        return { box, start: cornerOf(box), size: sizeOf(box) };
      }

      for (const positioning of ['auto', 'offset', 'translate']) {
        it(`follows two drags, positioned by ${positioning}`, () => {
          const { box, start, size } = setUp({ positioning });
          const pointer = press(box);
          expectAt(box, start);
          pointer.by(90, 40);
          expectAt(box, plus(start, 90, 40), 1);
          pointer.release();
          expectAt(box, plus(start, 90, 40), 1);
          expectNear(sizeOf(box), size, 0.5, 'size');
          drag(box, -50, 30);
          expectAt(box, plus(start, 40, 70), 1);
          expectNear(sizeOf(box), size, 0.5, 'size');
        });
      }

      it('obeys newPoint, and reverts to its own styles', () => {
        const { box, start } = setUp();
        const style = [...box.style].sort().map((property) => box.style.getPropertyValue(property));
        let revert: () => void;
        on(box, 'draggablemove', (event) => {
          event.newPoint = { left: start[0] + 33, top: start[1] + 21 };
        });
        on(box, 'draggableend', (event) => {
          revert = event.revert;
        });
        drag(box, 80, 80);
        expectAt(box, plus(start, 33, 21), 1);
        revert();
        expectAt(box, start);
        expect(
          [...box.style].sort().map((property) => box.style.getPropertyValue(property)),
        ).to.eql(style);
      });

      it('stops at the edges of a containment', () => {
        const { box, start, size } = setUp();
        const [left, top] = plus(start, -20, -10);
        const [right, bottom] = plus(start, size[0] + 30, size[1] + 40);
        $(box).draggable({ containment: { left, top, right, bottom } });
        drag(box, 100, 100);
        expectAt(box, plus(start, 30, 40), 1);
        drag(box, -100, -100);
        expectAt(box, [left, top], 1);
      });

      it('comes to a press on its catchElement', () => {
        const { box } = setUp();
        const { catcher } = mount('<div id="catcher" style="position:fixed;inset:0"></div>');
        $(box).draggable({ catchElement: catcher });
        press(catcher, { at: [300, 260] }).release();
        expectNear(centreOf(box), [300, 260], 1);
      });
    });
  }
});

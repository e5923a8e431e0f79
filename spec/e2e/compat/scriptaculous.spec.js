import { expect } from 'chai';
import { openPage, spec } from '../support/tab.js';
import { expectIdle, itDragsAnywhere } from './draggable-element.support.js';

const SCRIPT = 'dist/compat/scriptaculous.min.js';

/** A 60 px `#dragMe` at (100, 100), in the corner of a 300 by 200 `#pane`. */
const open = ({ pane = '', inside = '', after = '' } = {}) =>
  openPage(
    `<div id="pane" style="position:absolute;left:100px;top:100px;width:300px;height:200px;${pane}">
      <div id="dragMe" style="width:60px;height:60px;background:teal">${inside}</div>${after}
    </div>`,
    { scripts: [SCRIPT] },
  );

/** The built-ins that Prototype.js replaces, with what its versions do differently. */
function actLikePrototype() {
  const refuse = (name) => () => {
    throw new Error(`${name} is not the standard one`);
  };
  Object.assign(HTMLElement.prototype, { remove: refuse('remove'), scrollTo: refuse('scrollTo') });
  Array.from = (list) => Array.prototype.slice.call(list);
  Array.prototype.entries = refuse('entries');
  window.$ = refuse('$');
  Element.getDimensions = (node) => ({ width: node.offsetWidth, height: node.offsetHeight });
}

describe('Draggable with real input', () => {
  itDragsAnywhere(SCRIPT, 'new Draggable(box)');

  for (const pointer of ['mouse', 'finger']) {
    spec(
      `the ${pointer} moves a ghost that snap keeps in its parent, beside Prototype`,
      async () => {
        const tab = await open();
        await tab.run(actLikePrototype);
        await tab.run(() => {
          const snap = (x, y, { element }) => {
            const [own, room] = [element, element.parentNode].map(Element.getDimensions);
            const fence = (value, most) => Math.max(0, Math.min(most, value - (value % 10)));
            return [fence(x, room.width - own.width), fence(y, room.height - own.height)];
          };
          new Draggable('dragMe', { revert: true, ghosting: true, snap });
        });
        await expectIdle(tab);
        await tab[pointer].press('#dragMe');
        await tab[pointer].by(500, 77);
        await tab.expectAt('[inert]', [340, 170]);
        await tab.expectAt('#dragMe', [100, 100]);
        await tab[pointer].release();
        await tab.until(() => !document.querySelector('[inert]'));
        await tab.expectAt('#dragMe', [100, 100]);
        await expectIdle(tab);
      },
    );
  }

  spec('scrolls its pane while the pointer rests, beside Prototype', async () => {
    const tab = await open({ pane: 'overflow:auto', after: '<div style="height:240px"></div>' });
    await tab.run(actLikePrototype);
    await tab.run(() => void new Draggable('dragMe', { scroll: 'pane' }));
    await tab.mouse.press('#dragMe');
    await tab.mouse.by(0, 168);
    await tab.until(() => pane.scrollTop === 100);
    await tab.mouse.release();
    await tab.expectAt('#dragMe', [100, 268]);
  });

  spec('snaps in its own pixels under a scaled, turned ancestor', async () => {
    const tab = await open({ pane: 'margin:200px;scale:2;rotate:90deg' });
    await tab.run(() => void new Draggable('dragMe', { snap: [25, 50] }));
    await tab.mouse.drag('#dragMe', -110, 140);
    expect(await tab.run(() => [dragMe.style.left, dragMe.style.top])).to.eql(['75px', '50px']);
  });

  spec('a link inside takes a shaky click and a tap, but not the end of a drag', async () => {
    const inside = '<a href="#" onclick="clicks++" style="display:block">link</a>';
    const tab = await open({ inside });
    await tab.run(() => {
      window.clicks = 0;
      new Draggable('dragMe');
    });
    await tab.finger.tap('a');
    await tab.until(() => clicks === 1);
    await tab.mouse.drag('a', 2, 0, { steps: 1 });
    await tab.mouse.drag('a', 60, 0);
    expect(await tab.run(() => clicks)).to.equal(2);
    await tab.expectAt('#dragMe', [162, 100]);
  });
});

it('the scriptaculous drop-in loads without a DOM, and sets no global', async () => {
  await import(`../../../${SCRIPT}`);
  expect(globalThis.Draggable).to.equal(undefined);
});

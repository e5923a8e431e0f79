import { Draggable } from '../../../plugins/compat/scriptaculous/index.js';
import { mountBox } from '../../support/page.js';
import { world } from '../../support/world.js';

/** A draggable `#box` at (150, 150) of the page, whose `left` and `top` are 50px. */
export function setUp(options?, layout?) {
  const page = mountBox(layout);
  const draggable = new Draggable('box', options);
  world.cleanUps.push(() => draggable.destroy());
  return { ...page, draggable };
}

export const ghostOf = (box) => box.ownerDocument.querySelector('[inert]');

/** Options that log their calls. `names()` gives them in order. */
export function spies(...wanted) {
  const calls = [];
  const spy = (name) => [name, (...given) => void calls.push({ name, given })];
  return {
    options: Object.fromEntries(wanted.map(spy)),
    names: () => calls.map(({ name }) => name),
    given: (name) => calls.findLast((call) => call.name === name)?.given,
  };
}

import { DraggableElement } from '../../../plugins/compat/draggable-element/index.js';
import { mountBox } from '../../support/page.js';
import { world } from '../../support/world.js';

export const CALLBACKS = ['init', 'start', 'move', 'end', 'frame', 'done'];

/** Makes an element draggable for one spec, and logs its callbacks before passing them on. */
export function attach(element, options = {}) {
  const calls = [];
  const logged = CALLBACKS.map((name) => [
    name,
    function (...given) {
      calls.push({ name, self: this, given });
      options[name]?.apply(this, given);
    },
  ]);
  const instance = new DraggableElement(element, { ...options, ...Object.fromEntries(logged) });
  world.cleanUps.push(() => instance.destroy());
  return {
    instance,
    config: instance.config,
    calls,
    events: (wanted) => calls.filter(({ name }) => name === wanted).map(({ given }) => given[0]),
    /** In order, with repeats as one. */
    names: () => calls.map(({ name }) => name).filter((name, at, all) => name !== all[at - 1]),
  };
}

/** `#box` at (150, 150), in an `#area` from (100, 100) to (500, 400). */
export function setUp(options?, layout?) {
  const page = mountBox(layout);
  return { ...page, ...attach(page.box, options) };
}

export { pair } from '../../support/page.js';

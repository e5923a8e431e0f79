import { createDraggable } from '../../../plugins/compat/anime-draggable/index.js';
import { mountBox } from '../../support/page.js';
import { settle, world } from '../../support/world.js';

const NAMES = ['Grab', 'Drag', 'Update', 'Release', 'Snap', 'Settle', 'Resize', 'AfterResize'];

/** A draggable for one spec. */
export function create(target, parameters?) {
  const draggable = createDraggable(target, parameters);
  world.cleanUps.push(() => draggable.revert());
  return draggable;
}

/** `mountBox` with a draggable, and `log` with the names of its callbacks as they were called. */
export function setUp(parameters = {}, layout?) {
  const page = mountBox(layout);
  const log = [];
  const callbacks = NAMES.map((name) => [
    `on${name}`,
    (self) => {
      log.push(name);
      parameters[`on${name}`]?.(self);
    },
  ]);
  const draggable = create(page.box, { ...parameters, ...Object.fromEntries(callbacks) });
  return { ...page, draggable, log, at: () => [draggable.x, draggable.y] };
}

/** A pane of 400 by 300 over 1000 by 1000. */
export const PANE = {
  area: 'overflow:auto;scrollbar-width:none',
  after: '<div style="width:1000px;height:1000px"></div>',
};

/** Where a gesture leaves a fresh draggable. */
export function restOf(parameters, gesture, x, y) {
  const { box, at } = setUp(parameters);
  gesture(box, x, y);
  settle();
  return at();
}

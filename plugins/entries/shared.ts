// What dist/plugins/*.js take from tugkit.js at run time, in place of bundling a second copy.
// Everything that they use and that holds state must be listed here.

export {
  announce,
  announceMessage,
  probeMatrix,
  SizeWatch,
  sharesTabStop,
  useAnnouncer,
  useTabStop,
} from '../../src/dom/index.js';
export { Drag, placementOf } from '../../src/drag/index.js';
export {
  autoScroll,
  cloneOf,
  coasting,
  containment,
  ghost,
  looks,
  scrollAtEdges,
} from '../../src/features/index.js';
export { PressListener } from '../../src/input/index.js';
export { bridgeToJQuery, hosts, installOnPage } from '../../src/registry/index.js';
export { now, onFrame, play } from '../../src/throw/index.js';
export { Tracker } from '../../src/track/index.js';
export { dropLink } from '../../src/zones/index.js';

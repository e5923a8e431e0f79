// What dist/plugins/*.js take from tugkit.js at run time, in place of bundling a second copy.
// Everything that they use and that holds state must be listed here.

export { Drag, dropLink, probeMatrix } from '../../src/drag/index.js';
export { installOnPage } from '../../src/registry/index.js';

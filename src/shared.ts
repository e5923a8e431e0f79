// What dist/plugins/*.js take from tugkit.js at run time, in place of bundling a second copy.
// Plugins import everything that holds state, or moves elements, through this file.

export { Drag } from './drag/drag.js';
export { dropLink } from './drag/drop-link.js';
export { probeMatrix } from './drag/placement.js';
export { installOnPage } from './registry/page-hosts.js';

// What dist/plugins/*.js take from tugkit.js at run time, in place of bundling a second copy.
// Plugins import everything that holds state through this file.

export { ancestorsOf, findInPage, isElement, toElements, windowOf } from './dom/elements.js';
export { listen, undoAll } from './dom/listen.js';
export { addClasses } from './dom/style.js';
export { Drag } from './drag/drag.js';
export { dropLink } from './drag/drop-link.js';
export { demand } from './registry/options.js';
export { installOnPage } from './registry/page-hosts.js';
export { definePlugin } from './registry/plugin.js';
export { attempt } from './report.js';

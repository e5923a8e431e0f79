export { isElement } from './is-element.js';
export { listen, type Undo, undoAll } from './listen.js';
export { attempt, describe, warnOnce } from './report.js';

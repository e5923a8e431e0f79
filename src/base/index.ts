export { isElement } from './is-element.js';
export { listen, type Undo, undoAll } from './listen.js';
export { makeEvent } from './make-event.js';
export { native } from './native.js';
export { attempt, describe, warnOnce } from './report.js';
export { toArray } from './to-array.js';
export { WeakList } from './weak-list.js';

export { idOf, joinIds } from './ids.js';
export { hasFocus, RovingStop, restoreTabIndex } from './roving-stop.js';
export { itemSelector } from './selector.js';

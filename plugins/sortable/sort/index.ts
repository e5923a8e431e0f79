export { move } from './move.js';
export { current, type Guide, makeWay, Sort } from './sort.js';

export { cloneOf } from './clone.js';
export { type GhostAt, type GhostOptions, ghost, ghostAtCheck } from './ghost.js';
export type { Ghost } from './stand-in.js';

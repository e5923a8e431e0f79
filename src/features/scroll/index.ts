export { type AutoScrollOptions, autoScroll } from './auto-scroll.js';
export { type EdgeScroll, scrollAtEdges, scrollOneStep } from './edge-scroll.js';
export { shownPartOf } from './pressure.js';

export { type AutoScrollOptions, autoScroll } from './auto-scroll.js';
export { type CoastingOptions, coasting } from './coasting.js';
export { type ContainmentOptions, containment } from './containment.js';
export { containmentCheck } from './containment-check.js';
export { cursorCheck } from './cursor-check.js';
export { type DependentsOptions, dependents } from './dependents.js';
export { type EdgeScroll, scrollAtEdges, scrollOneStep } from './edge-scroll.js';
export {
  cloneOf,
  type Ghost,
  type GhostAt,
  type GhostOptions,
  ghost,
  ghostAtCheck,
} from './ghost/index.js';
export { grid } from './grid.js';
export { type LooksOptions, looks } from './looks.js';
export { refit } from './refit.js';
export { stacking } from './stacking.js';
export {
  type Container,
  type Containment,
  directParent,
  measureLimits,
  type Padding,
  resolveContainer,
} from './walls.js';

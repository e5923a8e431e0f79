export { type CoastingOptions, coasting } from './coasting.js';
export { type ContainmentOptions, containment } from './containment.js';
export { containmentCheck } from './containment-check.js';
export { cursorCheck } from './cursor-check.js';
export { type DependentsOptions, dependents } from './dependents.js';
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
export {
  type AutoScrollOptions,
  autoScroll,
  type EdgeScroll,
  scrollAtEdges,
  scrollOneStep,
  shownPartOf,
} from './scroll/index.js';
export { stacking } from './stacking.js';
export {
  type Container,
  type Containment,
  directParent,
  measureLimits,
  type Padding,
  resolveContainer,
} from './walls.js';

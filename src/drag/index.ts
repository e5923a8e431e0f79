export { Drag, type Feature, type FeatureEntry } from './drag.js';
export type { DragHooks, MoveProposal, Release } from './hooks.js';
export { readInsets } from './insets.js';
export { type Marks, Mover } from './mover.js';
export type { DragOptions } from './options.js';
export { Placement, placementOf } from './placement.js';
export { Space } from './space.js';
export type { Run } from './state.js';
export type { Steps } from './steps.js';

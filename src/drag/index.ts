export { snapOffset } from './coast.js';
export {
  type Container,
  type Containment,
  isEdges,
  measureLimits,
  type Padding,
} from './containment.js';
export { Drag } from './drag.js';
export { type DropSession, dropLink } from './drop-link.js';
export { readInsets } from './insets.js';
export { type Marks, Mover } from './mover.js';
export type { DragHooks, DragOptions, MoveProposal, Release } from './options.js';
export { Placement, probeMatrix } from './placement.js';
export { Run } from './run.js';
export { Space } from './space.js';

export { headingOf } from './arrows.js';
export { GapCopy } from './gap-copy.js';
export { type Aim, Preview, type Steps } from './preview.js';
export { DURATION, finishReturns, type Shifts, shiftOf } from './slides.js';
export { SlotPreview } from './slot-preview.js';
export { SLACK, type Slot, Slots, type Stretch, spacing } from './slots.js';
export { takeOutOfFlow, tryOut } from './trial.js';

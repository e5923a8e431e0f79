export { type TrackDragOptions, type TrackedDrag, trackDrag } from '../../src/track/index.js';

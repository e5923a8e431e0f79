export { type TrackDragOptions, trackDrag } from './track-drag.js';
export { type TrackedDrag, Tracker, type TrackerHooks, type TrackerOptions } from './tracker.js';
export { travelFrom } from './travel.js';
export { type PageWatch, watchPage } from './watch-page.js';

export type { Gesture } from './gesture.js';
export { arrowDirection, isKeyFor } from './keyboard.js';
export { CLICK_SLACK, PointerGesture, type PointerSettings, TAP_SLACK } from './pointer.js';
export type { PressAreaSettings } from './press-area.js';
export { PressListener } from './press-listener.js';
export { timeOf, VelocityTracker } from './velocity.js';

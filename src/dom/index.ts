export { announce, useAnnouncer } from './announce.js';
export {
  ancestorsOf,
  detach,
  type Elements,
  findAround,
  findInPage,
  isShape,
  isWithin,
  lineOf,
  matches,
  parentOf,
  rootOf,
  toElements,
  windowOf,
} from './elements.js';
export { hasBox, layoutSize, pageBox, pageScroll } from './read-box.js';
export { type Area, areaInFrame, boxInFrame, ownTransform } from './read-extent.js';
export { pageScroller, scrollOffset, scrollRange, viewportBox } from './read-scroller.js';
export { SizeWatch } from './resize.js';
export { excludeFromScrollAnchoring } from './scroll-anchor.js';
export {
  addClasses,
  type ClassNames,
  dropIfEmpty,
  isValidStyle,
  type Styles,
  saveStyle,
  setStyle,
  styleOf,
} from './style.js';
export { suspendTransitions } from './transitions.js';
